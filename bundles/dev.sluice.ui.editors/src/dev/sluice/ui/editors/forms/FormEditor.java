package dev.sluice.ui.editors.forms;

import dev.sluice.content.Document;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.Json;
import dev.sluice.content.pack.MetaFile;
import dev.sluice.language.Edit;
import dev.sluice.project.Sample;
import dev.sluice.ui.editors.DocumentEditor;
import dev.sluice.ui.editors.TextEdits;
import dev.sluice.ui.project.DocumentInput;
import dev.sluice.ui.project.Editors;
import dev.sluice.ui.project.Icon;
import dev.sluice.ui.project.LibraryInput;
import dev.sluice.ui.project.Listeners;
import dev.sluice.ui.project.OpenProject;
import dev.sluice.ui.project.Projects;
import dev.sluice.ui.project.UiThread;
import dev.sluice.ui.project.widgets.Banner;
import dev.sluice.ui.project.widgets.Cells;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.util.SafeRunnable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.statushandlers.StatusManager;

/** A form, and the text that it changes. The text has the last word, so undo, saving and reruns work the same for both. */
public abstract class FormEditor extends MultiPageEditorPart {
    private final DocumentEditor source = new DocumentEditor();
    private final Listeners changes = new Listeners();
    /** The document's {@code .meta}, where that is another file than the one being edited. */
    private Optional<IPath> metaPath = Optional.empty();

    private JsonText meta = new JsonText(new org.eclipse.jface.text.Document());

    abstract void createForm(Composite page);

    /** What the two tabs are called. */
    abstract List<String> tabs();

    /** Why the form cannot be used, or what is amiss in what it holds. */
    abstract Optional<String> fault();

    abstract boolean isReadable();

    final IDocument text() {
        return source.getDocumentProvider().getDocument(getEditorInput());
    }

    final JsonText meta() {
        return meta;
    }

    final Listeners changes() {
        return changes;
    }

    final boolean isEditable() {
        return source.isEditable();
    }

    final Optional<OpenProject> project() {
        return Editors.projectOf(getEditorInput());
    }

    final Snapshot documents() {
        return project()
                .flatMap(OpenProject::saved)
                .map(saved -> saved.with(Projects.get().edits()).snapshot())
                .orElseGet(() -> Snapshot.of(List.of()));
    }

    final Optional<Document> document() {
        return Editors.documentOf(getEditorInput()).flatMap(ref -> documents().find(ref.uuid()));
    }

    @Override
    protected final void createPages() {
        setPartName(
                getEditorInput().getName().equals(Sample.FILE) && getEditorInput() instanceof IFileEditorInput file
                        ? file.getFile().getParent().getName()
                        : getEditorInput().getName());
        try {
            addPage(source, getEditorInput());
            // The text editor itself says why a file cannot be read.
            if (source.getDocumentProvider().getDocument(getEditorInput()) == null) {
                return;
            }
            connectMeta();
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
            return;
        }
        Composite page = new Composite(getContainer(), SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        Banner banner = new Banner(page);
        Composite form = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(form);
        createForm(form);
        addPage(0, page);
        IntStream.range(0, 2).forEach(index -> setPageText(index, tabs().get(index)));
        setActivePage(0);
        changes.follow(page, () -> {
            fault().ifPresentOrElse(words -> banner.show(Icon.ERROR, words), banner::hide);
            Cells.setVisible(form, isReadable());
        });
        Projects.get().listeners().follow(page, changes::fire);
        watch(text(), page);
        metaBuffer().ifPresent(buffer -> watch(buffer.getDocument(), page));
        shareUndo();
    }

    private void connectMeta() throws CoreException {
        if (getEditorInput() instanceof DocumentInput input
                && !input.document().type().bodySuffixes().isEmpty()) {
            IPath path = input.getFile().getFullPath().removeFileExtension().addFileExtension("meta");
            // A buffer for a file that the workspace has yet to see, or to see again, could never be saved.
            input.getFile().getWorkspace().getRoot().getFile(path).refreshLocal(IResource.DEPTH_ZERO, null);
            FileBuffers.getTextFileBufferManager().connect(path, LocationKind.IFILE, null);
            metaPath = Optional.of(path);
            DocumentUndoManagerRegistry.connect(metaBuffer().orElseThrow().getDocument());
            DocumentUndoManagerRegistry.getDocumentUndoManager(
                            metaBuffer().orElseThrow().getDocument())
                    .connect(this);
        }
        meta = new JsonText(metaBuffer()
                .map(ITextFileBuffer::getDocument)
                .orElseGet(() -> getEditorInput() instanceof LibraryInput library
                        ? new org.eclipse.jface.text.Document(
                                Json.pretty(library.document().meta()))
                        : text()));
    }

    private Optional<ITextFileBuffer> metaBuffer() {
        return metaPath.map(path -> FileBuffers.getTextFileBufferManager().getTextFileBuffer(path, LocationKind.IFILE));
    }

    private void watch(IDocument text, Control owner) {
        IDocumentListener listener = new IDocumentListener() {
            @Override
            public void documentAboutToBeChanged(DocumentEvent event) {}

            @Override
            public void documentChanged(DocumentEvent event) {
                UiThread.later(() -> {
                    changes.fire();
                    firePropertyChange(PROP_DIRTY);
                });
            }
        };
        text.addDocumentListener(listener);
        owner.addDisposeListener(_ -> text.removeDocumentListener(listener));
    }

    /** Changes to both files are undone in one order, from either tab. */
    private void shareUndo() {
        IUndoContext context =
                DocumentUndoManagerRegistry.getDocumentUndoManager(text()).getUndoContext();
        metaBuffer()
                .ifPresent(buffer -> ((ObjectUndoContext) context)
                        .addMatch(DocumentUndoManagerRegistry.getDocumentUndoManager(buffer.getDocument())
                                .getUndoContext()));
        IHandlerService handlers = getSite().getService(IHandlerService.class);
        handlers.activateHandler(
                IWorkbenchCommandConstants.EDIT_UNDO, new ActionHandler(new UndoActionHandler(getSite(), context)));
        handlers.activateHandler(
                IWorkbenchCommandConstants.EDIT_REDO, new ActionHandler(new RedoActionHandler(getSite(), context)));
    }

    @Override
    public final boolean isDirty() {
        return super.isDirty() || metaBuffer().filter(ITextFileBuffer::isDirty).isPresent();
    }

    /** Stroom gives a document a new version whenever it is saved. */
    @Override
    public final void doSave(IProgressMonitor monitor) {
        if (getEditorInput() instanceof DocumentInput) {
            IDocument fields = metaBuffer().map(ITextFileBuffer::getDocument).orElse(text());
            TextEdits.apply(fields, List.of(Edit.between(fields.get(), MetaFile.withNewVersion(fields.get()))));
        }
        source.doSave(monitor);
        metaBuffer()
                .filter(buffer -> buffer.isDirty() && !source.isDirty())
                .ifPresent(buffer -> SafeRunnable.run(() -> buffer.commit(null, false)));
        firePropertyChange(PROP_DIRTY);
    }

    @Override
    public final boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public final void doSaveAs() {
        throw new UnsupportedOperationException("It is not allowed");
    }

    @Override
    @NonNullByDefault({})
    public final <T> T getAdapter(Class<T> type) {

        return type == Editors.Tabbed.class
                ? type.cast((Editors.Tabbed) () -> {
                    setActiveEditor(source);
                    return source;
                })
                : super.getAdapter(type);
    }

    @Override
    public final void dispose() {
        metaBuffer().ifPresent(buffer -> {
            DocumentUndoManagerRegistry.getDocumentUndoManager(buffer.getDocument())
                    .disconnect(this);
            DocumentUndoManagerRegistry.disconnect(buffer.getDocument());
            SafeRunnable.run(() -> FileBuffers.getTextFileBufferManager()
                    .disconnect(metaPath.orElseThrow(), LocationKind.IFILE, null));
        });
        super.dispose();
    }
}
