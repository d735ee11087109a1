package dev.sluice.ui.editors;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.pack.MetaFile;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.io.AtomicFile;
import dev.sluice.language.snippet.Snippets;
import dev.sluice.project.Project;
import dev.sluice.ui.project.DocumentInput;
import dev.sluice.ui.project.Icon;
import dev.sluice.ui.project.LibraryInput;
import dev.sluice.ui.project.OpenProject;
import dev.sluice.ui.project.Projects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;

/** Edits a document's body, with colouring, snippets and problems as it is typed; or any other file, as plain text. */
public final class DocumentEditor extends TextEditor {
    private static final List<String> CONTEXT_MENU = List.of(
            ITextEditorActionConstants.UNDO,
            ITextEditorActionConstants.REDO,
            "",
            ITextEditorActionConstants.CUT,
            ITextEditorActionConstants.COPY,
            ITextEditorActionConstants.PASTE,
            "",
            ITextEditorActionConstants.CONTENT_ASSIST,
            ITextEditorActionConstants.FIND,
            "",
            ITextEditorActionConstants.SAVE);

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        Optional<DocumentType> type = refOf(input).map(DocumentRef::type);
        setSourceViewerConfiguration(new EditorConfiguration(getPreferenceStore(), type, this::snippets));
        super.init(site, input);
        setTitleImage(type.map(Icon::of).orElse(Icon.FILE).image());
    }

    private static Optional<DocumentRef> refOf(IEditorInput input) {
        return switch (input) {
            case DocumentInput own -> Optional.of(own.document());
            case LibraryInput library -> Optional.of(library.document().ref());
            default -> Optional.empty();
        };
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        ISourceViewer viewer = getSourceViewer();
        ((ITextViewerExtension) viewer).prependVerifyKeyListener(new SnippetTrigger(viewer, this::snippets));
        if (getEditorInput() instanceof DocumentInput input) {
            ProblemMarks marks = new ProblemMarks(viewer);
            Projects.get()
                    .listeners()
                    .follow(
                            viewer.getTextWidget(),
                            () -> project().ifPresent(project -> marks.check(project, input.document())));
        }
    }

    private Optional<Project> project() {
        return getEditorInput() instanceof DocumentInput input
                        && input.getFile().getLocation() != null
                ? Projects.get().containing(input.getPath().toPath()).flatMap(OpenProject::saved)
                : Optional.empty();
    }

    /** As it was when last saved. */
    private Optional<Document> document() {
        return refOf(getEditorInput())
                .flatMap(ref -> project().flatMap(project -> project.snapshot().find(ref.uuid())));
    }

    private Snippets snippets() {
        return document().map(Snippets::of).orElse(new Snippets(List.of()));
    }

    /** Stroom gives a document a new version whenever it is saved, and goes by that when it imports one. */
    @Override
    protected void editorSaved() {
        super.editorSaved();
        document()
                .filter(document -> !document.bodySuffix().isEmpty())
                .ifPresent(document -> document.file(Document.META)
                        .ifPresent(meta -> Job.create("Saving " + document.name(), _ -> {
                                    Path file = Path.of(meta.location());
                                    try {
                                        AtomicFile.write(
                                                file,
                                                MetaFile.withNewVersion(document, Files.readString(file))
                                                        .getBytes(UTF_8));
                                        return Status.OK_STATUS;
                                    } catch (IOException e) {
                                        return Status.error(
                                                FileFaults.unwritable(file, e).message());
                                    }
                                })
                                .schedule()));
    }

    /** A copy under another name would be no document, for want of a UUID. */
    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    protected void editorContextMenuAboutToShow(IMenuManager menu) {
        for (String action : CONTEXT_MENU) {
            if (action.isEmpty()) {
                menu.add(new Separator());
            } else {
                addAction(menu, action);
            }
        }
    }

    @Override
    protected void rulerContextMenuAboutToShow(IMenuManager menu) {
        addAction(menu, ITextEditorActionConstants.LINENUMBERS_TOGGLE);
    }

    /** Keeps out what the platform contributes to every text editor's menus: tasks, bookmarks and the like. */
    @Override
    protected void initializeEditor() {
        super.initializeEditor();
        setEditorContextMenuId("#DocumentEditorContext");
        setRulerContextMenuId("#DocumentRulerContext");
    }

    @Override
    protected void createActions() {
        super.createActions();
        setAction(ITextEditorActionConstants.RULER_DOUBLE_CLICK, null);
        getAction(ITextEditorActionConstants.CONTENT_ASSIST).setText("Insert Snippet…");
    }
}
