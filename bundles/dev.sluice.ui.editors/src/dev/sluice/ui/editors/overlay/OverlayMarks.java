package dev.sluice.ui.editors.overlay;

import static java.util.stream.Collectors.toMap;

import dev.sluice.core.Range;
import dev.sluice.syntax.xml.XmlTree;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.ViewSupport;
import dev.sluice.ui.editors.EditorOverlays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IEditorPart;

/** Shows the overlays in one editor, and tells them of its caret. */
public final class OverlayMarks {
    /** A remark that can be read by hovering. */
    public static final class Mark extends Annotation {
        private final EditorOverlays.Remark remark;

        Mark(EditorOverlays.Kind kind, EditorOverlays.Remark remark) {
            super(kind.annotationType, false, remark.text());
            this.remark = remark;
        }

        public Optional<IAction> action() {
            return remark.action();
        }
    }

    private final ProjectionViewer viewer;
    private final String document;
    private final EditorOverlays overlays;
    private final Map<EditorOverlays.Kind, AnnotationSet> marks = new EnumMap<>(EditorOverlays.Kind.class);
    private final Map<EditorOverlays.Kind, Optional<EditorOverlays.Layer>> shown =
            new EnumMap<>(EditorOverlays.Kind.class);
    private final Map<EditorOverlays.Kind, SupersedingJob> placing = new EnumMap<>(EditorOverlays.Kind.class);
    private final CountColumn counts;

    /** @param document its UUID */
    public OverlayMarks(IEditorPart editor, ProjectionViewer viewer, CompositeRuler ruler, String document) {
        this.viewer = viewer;
        this.document = document;
        overlays = editor.getSite().getService(EditorOverlays.class);
        counts = new CountColumn(viewer, ruler);
        viewer.getTextWidget().addDisposeListener(_ -> placing.values().forEach(SupersedingJob::cancel));
        viewer.addPostSelectionChangedListener(_ -> {
            if (editor.getSite().getPage().getActivePart() == editor) {
                overlays.moveCaret(
                        new EditorOverlays.Caret(document, viewer.getDocument().get(), viewer.getSelectedRange().x));
            }
        });
        WidgetListeners.follow(
                overlays.listeners(),
                viewer.getTextWidget(),
                () -> Stream.of(EditorOverlays.Kind.values()).forEach(this::update));
    }

    private void update(EditorOverlays.Kind kind) {
        Optional<EditorOverlays.Layer> layer = overlays.layer(kind);
        if (layer.equals(shown.getOrDefault(kind, Optional.empty()))) {
            return;
        }
        shown.put(kind, layer);
        SupersedingJob work = placing.computeIfAbsent(kind, _ -> new SupersedingJob("Marking the code"));
        if (layer.isEmpty()) {
            work.cancel();
            show(kind, Map.of());
            return;
        }
        String text = viewer.getDocument().get();
        work.start(
                _ -> place(layer.get(), text),
                placed -> show(kind, text.equals(viewer.getDocument().get()) ? placed : Map.of()),
                reasons -> {
                    show(kind, Map.of());
                    ViewSupport.showFailure(work, reasons);
                });
    }

    private void show(EditorOverlays.Kind kind, Map<EditorOverlays.Remark, Range> placed) {
        if (kind == EditorOverlays.Kind.COUNT) {
            counts.show(placed);
            return;
        }
        marks.computeIfAbsent(kind, _ -> new AnnotationSet(viewer))
                .show(placed.keySet().stream().collect(toMap(remark -> new Mark(kind, remark), placed::get)));
        if (kind == EditorOverlays.Kind.WRITER || kind == EditorOverlays.Kind.STOP) {
            placed.values().stream().findFirst().ifPresent(range -> {
                viewer.exposeModelRange(new Region(range.start(), range.length()));
                StyledText text = viewer.getTextWidget();
                int line = text.getLineAtOffset(viewer.modelOffset2WidgetOffset(range.start()));
                int room = text.getClientArea().height / text.getLineHeight();
                if (line <= text.getTopIndex() || line >= text.getTopIndex() + room - 1) {
                    viewer.setTopIndex(viewer.widgetLine2ModelLine(Math.max(line - room / 3, 0)));
                }
            });
        }
    }

    /** The start tags of a layer's remarks, unless the text has changed since they were made. */
    private Map<EditorOverlays.Remark, Range> place(EditorOverlays.Layer layer, String text) {
        List<EditorOverlays.Remark> own = layer.remarks().stream()
                .filter(remark -> document.equals(remark.place().document()))
                .toList();

        Map<EditorOverlays.Remark, Range> placed = new LinkedHashMap<>();
        if (!own.isEmpty()
                && layer.documents()
                        .find(document)
                        .filter(source -> source.text().equals(text))
                        .isPresent()) {
            XmlTree tree = new XmlTree(text);
            own.forEach(remark -> tree.elementAt(remark.place().position(), "")
                    .ifPresent(node -> placed.put(remark, node.startTag().whole())));
        }
        return placed;
    }
}
