package dev.sluice.ui.editors.source;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.Snapshot;
import dev.sluice.language.DocumentAnalysis;
import dev.sluice.language.SampleFacts;
import dev.sluice.language.snippet.SnippetCatalogue;
import dev.sluice.language.snippet.TeamSnippets;
import dev.sluice.project.Project;
import dev.sluice.project.UnsavedFiles;
import dev.sluice.ui.editors.EditorContext;
import dev.sluice.ui.workspace.OpenProject;
import dev.sluice.ui.workspace.OpenProjects;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.ui.texteditor.ITextEditor;

/** A document as it stands in an editor, among the others of its project. */
final class LiveDocument {
    /** All that an analysis needs, taken at one moment so that any thread can use it. */
    record Moment(
            EditorContext context,
            Project project,
            UnsavedFiles edits,
            SampleFacts evidence,
            String uuid,
            String text) {
        Optional<DocumentAnalysis> analyse() {
            Snapshot documents = project.with(edits).snapshot();
            return documents
                    .find(uuid)
                    .map(document -> context.analyser(project).analyse(document.withText(text), documents, evidence));
        }
    }

    private final ITextEditor editor;
    private final DocumentRef ref;
    private final OpenProjects projects;
    private final EditorContext context;

    LiveDocument(ITextEditor editor, DocumentRef ref) {
        this.editor = editor;
        this.ref = ref;
        projects = editor.getSite().getService(OpenProjects.class);
        context = editor.getSite().getService(EditorContext.class);
    }

    OpenProjects projects() {
        return projects;
    }

    EditorContext context() {
        return context;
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
        return projects.projectOf(editor.getEditorInput());
    }

    /** As it was when last saved. */
    Optional<Document> saved() {
        return project().flatMap(open -> open.find(ref.uuid()));
    }

    Optional<Moment> now() {
        return project()
                .flatMap(open -> open.saved()
                        .map(saved -> new Moment(
                                context,
                                saved,
                                projects.edits(),
                                context.evidenceFor(open),
                                ref.uuid(),
                                text().get())));
    }

    SnippetCatalogue snippets() {
        return saved().map(document -> SnippetCatalogue.of(
                        document,
                        audience -> project()
                                .flatMap(OpenProject::saved)
                                .map(project -> TeamSnippets.of(project).of(audience))
                                .orElse(List.of())))
                .orElse(new SnippetCatalogue(List.of()));
    }
}
