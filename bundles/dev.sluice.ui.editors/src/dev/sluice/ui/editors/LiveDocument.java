package dev.sluice.ui.editors;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.Snapshot;
import dev.sluice.language.snippet.Snippets;
import dev.sluice.language.xslt.Analysis;
import dev.sluice.language.xslt.Evidence;
import dev.sluice.project.Edits;
import dev.sluice.project.Project;
import dev.sluice.ui.project.Editors;
import dev.sluice.ui.project.OpenProject;
import dev.sluice.ui.project.Projects;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.ui.texteditor.ITextEditor;

/** A document as it stands in an editor, among the others of its project. */
final class LiveDocument {
    /** All that an analysis needs, taken at one moment so that any thread can use it. */
    record Moment(Project project, Edits edits, Evidence evidence, String uuid, String text) {
        Optional<Analysis> analyse() {
            Snapshot documents = project.with(edits).snapshot();
            return documents
                    .find(uuid)
                    .map(document -> Knowledge.analyser(project).analyse(document.withText(text), documents, evidence));
        }
    }

    private final ITextEditor editor;
    private final DocumentRef ref;

    LiveDocument(ITextEditor editor, DocumentRef ref) {
        this.editor = editor;
        this.ref = ref;
    }

    DocumentRef ref() {
        return ref;
    }

    IDocument text() {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    /** Changes with every edit. */
    long stamp() {
        return ((IDocumentExtension4) text()).getModificationStamp();
    }

    Optional<OpenProject> project() {
        return Editors.projectOf(editor.getEditorInput());
    }

    /** As it was when last saved. */
    Optional<Document> saved() {
        return project().flatMap(open -> open.find(ref.uuid()));
    }

    Optional<Moment> now() {
        return project()
                .flatMap(open -> open.saved()
                        .map(saved -> new Moment(
                                saved,
                                Projects.get().edits(),
                                Knowledge.get().evidenceFor(open),
                                ref.uuid(),
                                text().get())));
    }

    Snippets snippets() {
        return saved().map(document -> Snippets.of(
                        document,
                        audience -> project()
                                .flatMap(OpenProject::saved)
                                .map(project -> project.snippets().of(audience))
                                .orElse(List.of())))
                .orElse(new Snippets(List.of()));
    }
}
