package dev.sluice.ui.editors.source;

import dev.sluice.application.background.WorkState;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.language.DocumentAnalysis;
import dev.sluice.language.assist.ExtractRefactoring;
import dev.sluice.language.assist.HoverProvider;
import dev.sluice.language.assist.ReferenceSearch;
import dev.sluice.language.assist.RenameRefactoring;
import dev.sluice.language.edit.CommentToggler;
import dev.sluice.language.edit.RefactoringRefused;
import dev.sluice.language.edit.XmlFormatter;
import dev.sluice.language.edit.XmlStructure;
import dev.sluice.language.schema.ElementModel;
import dev.sluice.syntax.TextEdit;
import dev.sluice.syntax.xml.XmlTree;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.widgets.ViewSupport;
import dev.sluice.ui.workspace.EditorOpener;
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
    private static final SupersedingJob WORKING =
            ViewSupport.shownByPointer(new SupersedingJob("Analysing a document"));

    @FunctionalInterface
    private interface Work<A, T> {
        T on(A given) throws RefactoringRefused;
    }

    @FunctionalInterface
    interface Extraction {
        List<TextEdit> of(ExtractRefactoring extract, String name) throws RefactoringRefused;
    }

    Range selection() {
        Point selected = editor.viewer().getSelectedRange();
        return new Range(selected.x, selected.x + selected.y);
    }

    /** @param work gives what is then to be done on the UI thread */
    private void run(String title, Work<DocumentAnalysis, Runnable> work) {
        long stamp = editor.document().stamp();
        editor.document()
                .now()
                .ifPresent(now -> WORKING.start(
                        _ -> {
                            try {
                                return work.on(now.analyse()
                                        .orElseThrow(() ->
                                                new RefactoringRefused("This document is no longer in its project.")));
                            } catch (RefactoringRefused declined) {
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

    private Optional<EditorOpener> editors() {
        return editor.document()
                .project()
                .map(project -> new EditorOpener(editor.getSite().getPage(), project));
    }

    /** Opens the declaration of the name at the caret. An output element is declared in its schema. */
    void openDeclaration(int offset) {
        run("Go to Declaration", analysis -> {
            Optional<ReferenceSearch.Match> declaration = ReferenceSearch.declarationAt(analysis, offset);
            if (declaration.isEmpty()) {
                ElementModel rule = HoverProvider.modelAt(analysis, offset)
                        .orElseThrow(() -> new RefactoringRefused(
                                "Put the caret on a name, or on an element that a schema declares."));
                return () -> SchemaView.reveal(rule);
            }
            ReferenceSearch.Match found = declaration.get();
            return () -> editors().ifPresent(editors -> editors.open(found.place(), found.length()));
        });
    }

    void findReferences() {
        int offset = selection().start();
        run("Find References", analysis -> {
            List<ReferenceSearch.Match> all = ReferenceSearch.at(analysis, offset);
            return () -> editor.document().project().ifPresent(project -> ReferencesView.show(project, all));
        });
    }

    void goToMatchingTag() {
        int offset = selection().start();
        run("Go to Matching Tag", analysis -> {
            List<Range> names = XmlStructure.matchingNames(analysis.tree(), offset);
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
            RenameRefactoring rename = new RenameRefactoring(analysis, offset);
            return () -> ask(
                            "Rename",
                            "&New name for the " + rename.symbol().kind().words() + ", which occurs "
                                    + MessageText.count(rename.occurrences().size(), "time") + ":",
                            rename.symbol().local(),
                            name -> {
                                Map<Document, List<TextEdit>> changes = rename.to(name);
                                for (Document changed : changes.keySet()) {
                                    if (editor.document()
                                            .project()
                                            .filter(project -> project.owns(changed))
                                            .isEmpty()) {
                                        throw new RefactoringRefused("It is also in " + changed.name()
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
            ExtractRefactoring extract = new ExtractRefactoring(analysis, selected);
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
            } catch (RefactoringRefused declined) {
                return name.isEmpty() ? " " : declined.getMessage();
            }
        });
        return dialog.open() == Window.OK ? latest.stream().findFirst() : Optional.empty();
    }

    void toggleComment() {
        apply(CommentToggler.toggle(new XmlTree(editor.document().text().get()), selection()));
    }

    void format() {
        run("Format", analysis -> {
            if (analysis.stylesheet().document().type().equals(DocumentType.TEXT_CONVERTER)
                    && !analysis.tree().root().local().equals("dataSplitter")) {
                throw new RefactoringRefused(
                        "A wrapper's white space is part of what it gives, so it is not formatted.");
            }
            List<TextEdit> edits = XmlFormatter.format(analysis.tree());
            return () -> apply(edits);
        });
    }

    private void apply(List<TextEdit> edits) {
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
