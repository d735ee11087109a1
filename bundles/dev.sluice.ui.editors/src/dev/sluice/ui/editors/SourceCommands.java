package dev.sluice.ui.editors;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.language.Declined;
import dev.sluice.language.Edit;
import dev.sluice.language.assist.Extract;
import dev.sluice.language.assist.Hover;
import dev.sluice.language.assist.Rename;
import dev.sluice.language.schema.Rule;
import dev.sluice.language.xml.Comments;
import dev.sluice.language.xml.Layout;
import dev.sluice.language.xml.Structure;
import dev.sluice.language.xml.XmlTree;
import dev.sluice.language.xslt.Analysis;
import dev.sluice.language.xslt.Occurrence;
import dev.sluice.language.xslt.Symbols;
import dev.sluice.ui.editors.views.ReferencesView;
import dev.sluice.ui.editors.views.SchemaView;
import dev.sluice.ui.project.Editors;
import dev.sluice.ui.project.Latest;
import dev.sluice.ui.project.WorkState;
import dev.sluice.ui.project.widgets.Views;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Point;

/** What the Source menu does in one editor. Each works in a job, and is dropped if the text changes meanwhile. */
record SourceCommands(DocumentEditor editor) {
    private static final Latest WORKING = Views.shownByPointer(new Latest("Analysing a document"));

    @FunctionalInterface
    private interface Work<A, T> {
        T on(A given) throws Declined;
    }

    @FunctionalInterface
    interface Extraction {
        List<Edit> of(Extract extract, String name) throws Declined;
    }

    Range selection() {
        Point selected = editor.viewer().getSelectedRange();
        return new Range(selected.x, selected.x + selected.y);
    }

    /** @param work gives what is then to be done on the UI thread */
    private void run(String title, Work<Analysis, Runnable> work) {
        long stamp = editor.document().stamp();
        editor.document()
                .now()
                .ifPresent(now -> WORKING.start(
                        _ -> {
                            try {
                                return work.on(now.analyse()
                                        .orElseThrow(() -> new Declined("This document is no longer in its project.")));
                            } catch (Declined declined) {
                                return (Runnable) () -> MessageDialog.openInformation(
                                        editor.getSite().getShell(),
                                        title,
                                        LegacyActionTools.escapeMnemonics(declined.getMessage()));
                            }
                        },
                        then -> {
                            if (editor.getDocumentProvider() != null
                                    && stamp == editor.document().stamp()) {
                                then.run();
                            }
                        },
                        reasons -> {
                            if (WorkState.after(reasons) instanceof WorkState.Failed) {
                                MessageDialog.openError(
                                        null,
                                        title,
                                        LegacyActionTools.escapeMnemonics(
                                                reasons.getFirst().message()));
                            }
                        }));
    }

    private Optional<Editors> editors() {
        return editor.document()
                .project()
                .map(project -> new Editors(editor.getSite().getPage(), project));
    }

    /** That of an output element is in its schema. */
    void openDeclaration(int offset) {
        run("Go to Declaration", analysis -> {
            Symbols symbols = new Symbols(analysis);
            Optional<Occurrence> name = symbols.at(offset);
            if (name.isEmpty()) {
                Rule rule = Hover.ruleAt(analysis, offset)
                        .orElseThrow(() ->
                                new Declined("Put the caret on a name, or on an element that a schema declares."));
                return () -> SchemaView.reveal(rule);
            }
            Occurrence found = symbols.declarationOf(name.get())
                    .orElseThrow(() -> new Declined(name.get().name() + " is not declared anywhere."));
            return () -> editors()
                    .ifPresent(
                            editors -> editors.open(found.place(), found.range().length()));
        });
    }

    void findReferences() {
        int offset = selection().start();
        run("Find References", analysis -> {
            Symbols symbols = new Symbols(analysis);
            List<Occurrence> all = symbols.allOf(symbols.at(offset)
                    .orElseThrow(
                            () -> new Declined(
                                    "Put the caret on the name of a variable, parameter, template, function, mode, key or import."))
                    .symbol());
            return () -> editor.document().project().ifPresent(project -> ReferencesView.show(project, all));
        });
    }

    void goToMatchingTag() {
        int offset = selection().start();
        run("Go to Matching Tag", analysis -> {
            List<Range> names = Structure.matchingNames(analysis.tree(), offset);
            Range target =
                    names.isEmpty() ? analysis.tree().nodeAt(offset).startTag().name() : names.getLast();
            return () -> editor.selectAndReveal(target.start(), 0);
        });
    }

    void fold(int operation) {
        editor.viewer().doOperation(operation);
    }

    /** Each stylesheet that changes is opened and left unsaved, so that it can be read and undone. */
    void rename() {
        int offset = selection().start();
        run("Rename", analysis -> {
            Rename rename = new Rename(analysis, offset);
            return () -> ask(
                            "Rename",
                            "&New name for the " + rename.symbol().kind().words() + ", which occurs "
                                    + Words.count(rename.occurrences().size(), "time") + ":",
                            rename.symbol().local(),
                            name -> {
                                Map<Document, List<Edit>> changes = rename.to(name);
                                for (Document changed : changes.keySet()) {
                                    if (editor.document()
                                            .project()
                                            .filter(project -> project.owns(changed))
                                            .isEmpty()) {
                                        throw new Declined("It is also in " + changed.name()
                                                + ", which belongs to a library and cannot be changed.");
                                    }
                                }
                                return changes;
                            })
                    .ifPresent(changes -> {
                        changes.forEach((document, edits) -> editors()
                                .flatMap(editors -> editors.open(document, false))
                                .ifPresent(opened -> TextEdits.apply(
                                        ((DocumentEditor) opened).document().text(), edits)));
                        editor.getSite().getPage().activate(editor);
                    });
        });
    }

    void extract(String kind, Extraction extraction) {
        Range selected = selection();
        run("Extract " + kind, analysis -> {
            Extract extract = new Extract(analysis, selected);
            // A selection that cannot be extracted under any name is refused before one is asked for.
            extraction.of(extract, "n" + UUID.randomUUID());
            return () -> ask("Extract " + kind, "&Name:", "", name -> extraction.of(extract, name))
                    .ifPresent(this::apply);
        });
    }

    private <T> Optional<T> ask(String title, String prompt, String initial, Work<String, T> use) {
        List<T> latest = new ArrayList<>();
        InputDialog dialog = new InputDialog(editor.getSite().getShell(), title, prompt, initial, name -> {
            try {
                latest.addFirst(use.on(name.strip()));
                return null;
            } catch (Declined declined) {
                return name.isEmpty() ? " " : declined.getMessage();
            }
        });
        return dialog.open() == Window.OK ? latest.stream().findFirst() : Optional.empty();
    }

    void toggleComment() {
        apply(Comments.toggle(new XmlTree(editor.document().text().get()), selection()));
    }

    void format() {
        run("Format", analysis -> {
            if (analysis.sheet().document().type().equals(DocumentType.TEXT_CONVERTER)
                    && !analysis.tree().root().local().equals("dataSplitter")) {
                throw new Declined("A wrapper's white space is part of what it gives, so it is not formatted.");
            }
            List<Edit> edits = Layout.format(analysis.tree());
            return () -> apply(edits);
        });
    }

    private void apply(List<Edit> edits) {
        int caret = TextEdits.shift(selection().start(), edits);
        int top = editor.viewer().getTopIndex();
        TextEdits.apply(editor.document().text(), edits);
        editor.viewer().setTopIndex(top);
        editor.selectAndReveal(caret, 0);
    }

    void toggleBreakpoint() {
        editor.toggleBreakpoint(((ITextSelection) editor.getSelectionProvider().getSelection()).getStartLine());
    }
}
