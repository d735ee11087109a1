package dev.sluice.ui.editors.source;

import dev.sluice.language.edit.XmlStructure;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.TreeContent;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.dialogs.FilteredTree;
import org.eclipse.ui.dialogs.PatternFilter;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** The elements of a document, under a field that filters them. Choosing one shows it. */
final class OutlinePage extends Page implements IContentOutlinePage {
    /** Rows are equal if they have the same place in the tree, so what is expanded stays so through an edit. */
    private record Row(String place, XmlStructure.Entry entry) {
        static Object[] of(String parent, List<XmlStructure.Entry> entries) {
            return IntStream.range(0, entries.size())
                    .mapToObj(index -> new Row(parent + "/" + index, entries.get(index)))
                    .toArray();
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Row row && place.equals(row.place);
        }

        @Override
        public int hashCode() {
            return place.hashCode();
        }
    }

    private final ITextEditor editor;
    private final StructureMarks structure;
    private @Nullable FilteredTree tree;

    OutlinePage(ITextEditor editor, StructureMarks structure) {
        this.editor = editor;
        this.structure = structure;
    }

    @Override
    public void createControl(Composite parent) {
        PatternFilter filter = new PatternFilter();
        filter.setIncludeLeadingWildcard(true);
        FilteredTree made = new FilteredTree(parent, SWT.SINGLE, filter, true, true);
        tree = made;
        // An initial text would be put in the field itself, and then be taken for a pattern.
        made.setInitialText("");
        made.getFilterControl().setMessage("Filter");
        TreeViewer viewer = made.getViewer();
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new TreeContent<>(
                Row.class,
                () -> List.of(Row.of("", structure.outline())),
                row -> List.of(Row.of(row.place, row.entry.children()))));
        viewer.setLabelProvider(LabelProvider.createTextImageProvider(
                row -> labelOf(((Row) row).entry),
                row -> (((Row) row).entry.instruction() ? Icon.XSLT : Icon.ELEMENT).image()));
        viewer.getTree().addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof Row row) {
                editor.selectAndReveal(
                        row.entry.nameRange().start(), row.entry.nameRange().length());
            }
        });
        viewer.addOpenListener(_ -> editor.getSite().getPage().activate(editor));
        // Setting the input again also makes the filter forget its answers.
        WidgetListeners.follow(structure.listeners(), made, () -> {
            Object[] expanded = viewer.getExpandedElements();
            filter.setPattern(made.getFilterControl().getText());
            if (viewer.getInput() == null) {
                viewer.setInput(structure);
            }
            viewer.refresh();
            viewer.setExpandedElements(expanded);
        });
    }

    private static String labelOf(XmlStructure.Entry entry) {
        return (entry.name() + " " + entry.detail()).strip();
    }

    @Override
    public @Nullable Control getControl() {
        return tree;
    }

    @Override
    public void setFocus() {
        if (tree != null) {
            tree.getFilterControl().setFocus();
        }
    }

    /** No other part has a use for what is selected here. */
    @Override
    public ISelection getSelection() {
        return StructuredSelection.EMPTY;
    }

    @Override
    public void setSelection(ISelection selection) {}

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {}

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {}
}
