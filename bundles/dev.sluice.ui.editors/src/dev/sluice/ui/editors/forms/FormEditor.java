package dev.sluice.ui.editors.forms;

import dev.sluice.application.background.ChangeListeners;
import dev.sluice.content.Document;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.Json;
import dev.sluice.project.EditedFile;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.UiThread;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.ControlSupport;
import dev.sluice.ui.common.widgets.MessageBanner;
import dev.sluice.ui.editors.source.DocumentEditor;
import dev.sluice.ui.workspace.EditorFiles;
import dev.sluice.ui.workspace.EditorOpener;
import dev.sluice.ui.workspace.LibraryInput;
import dev.sluice.ui.workspace.OpenProject;
import dev.sluice.ui.workspace.OpenProjects;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.statushandlers.StatusManager;

/** A form, and the text that it changes. The text is the only model, so undo, saving and reruns work the same for both. */
abstract class FormEditor extends MultiPageEditorPart {
    private final DocumentEditor source = new DocumentEditor();
    private final ChangeListeners changes = new ChangeListeners();
    private final EditorFiles files = new EditorFiles(this);

    /** The document's {@code .meta}, where that is another file than the one being edited. */
    private Optional<IDocument> metaText = Optional.empty();

    private Snapshot documents = Snapshot.of(List.of());

    private JsonDocument meta = new JsonDocument(new org.eclipse.jface.text.Document());

    abstract void createForm(Composite page);

    /** What the two tabs are called. */
    abstract List<String> tabs();

    /** Why the form cannot be used, or what is amiss in what it holds. */
    abstract Optional<String> fault();

    abstract boolean isReadable();

    final IDocument text() {
        return source.getDocumentProvider().getDocument(getEditorInput());
    }

    final JsonDocument meta() {
        return meta;
    }

    final ChangeListeners changes() {
        return changes;
    }

    final boolean isEditable() {
        return source.isEditable();
    }

    final Optional<OpenProject> project() {
        return projects().projectOf(getEditorInput());
    }

    final OpenProjects projects() {
        return getSite().getService(OpenProjects.class);
    }

    /** As they were at the last change. */
    final Snapshot documents() {
        return documents;
    }

    private void readDocuments() {
        documents = project()
                .flatMap(OpenProject::saved)
                .map(saved -> saved.with(projects().edits()).snapshot())
                .orElseGet(() -> Snapshot.of(List.of()));
    }

    /** What is amiss with a {@code .meta} that has no tab of its own. */
    final Optional<String> metaFault() {
        return meta.fault().map(fault -> "Its .meta file is broken. " + fault);
    }

    @Override
    @NonNullByDefault({})
    public final void init(IEditorSite site, IEditorInput input) throws PartInitException {
        super.init(site, input);
        Optional<EditedFile> file = EditorOpener.fileOf(input);
        if (file.isPresent()) {
            files.hold(file.get(), input);
            if (file.get().owner().isPresent() && !file.get().suffix().equals(Document.META)) {
                metaText = Optional.of(files.hold(file.get().sibling(Document.META), input));
            }
        }
    }

    @Override
    protected final Composite createPageContainer(Composite parent) {
        return files.createBanner(parent);
    }

    /** A sample goes by its folder's name. */
    private void showName() {
        setPartName(EditorOpener.fileOf(getEditorInput())
                .filter(file -> file.owner().isEmpty())
                .map(file -> String.valueOf(file.path().getParent().getFileName()))
                .orElseGet(getEditorInput()::getName));
    }

    final Optional<Document> document() {
        return EditorOpener.documentOf(getEditorInput())
                .flatMap(ref -> documents().find(ref.uuid()));
    }

    @Override
    protected final void createPages() {
        showName();
        try {
            addPage(source, getEditorInput());
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
            return;
        }
        meta = new JsonDocument(metaText.orElseGet(() -> getEditorInput() instanceof LibraryInput library
                ? new org.eclipse.jface.text.Document(
                        Json.pretty(library.document().meta()))
                : text()));
        Composite page = new Composite(getContainer(), SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        MessageBanner banner = new MessageBanner(page);
        Composite form = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(form);
        WidgetListeners.follow(changes, page, this::readDocuments);
        createForm(form);
        addPage(0, page);
        IntStream.range(0, 2).forEach(index -> setPageText(index, tabs().get(index)));
        setActivePage(0);
        WidgetListeners.follow(changes, page, () -> {
            fault().ifPresentOrElse(words -> banner.show(Icon.ERROR, words), banner::hide);
            ControlSupport.setVisible(form, isReadable());
        });
        WidgetListeners.follow(projects().listeners(), page, changes::fire);
        watch(text(), page);
        metaText.ifPresent(text -> watch(text, page));
        files.follow(page, () -> {
            showName();
            firePropertyChange(PROP_DIRTY);
        });
        shareUndo(page);
    }

    private void watch(IDocument text, Control owner) {
        IDocumentListener listener = new IDocumentListener() {
            @Override
            public void documentAboutToBeChanged(DocumentEvent event) {}

            @Override
            public void documentChanged(DocumentEvent event) {
                UiThread.later(changes::fire);
            }
        };
        text.addDocumentListener(listener);
        owner.addDisposeListener(_ -> text.removeDocumentListener(listener));
    }

    /** Changes to both files are undone in one order, from either tab. */
    private void shareUndo(Control owner) {
        IUndoContext context =
                DocumentUndoManagerRegistry.getDocumentUndoManager(text()).getUndoContext();
        metaText.ifPresent(text -> {
            DocumentUndoManagerRegistry.connect(text);
            IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(text);
            undo.connect(this);
            ((ObjectUndoContext) context).addMatch(undo.getUndoContext());
            owner.addDisposeListener(_ -> {
                undo.disconnect(this);
                DocumentUndoManagerRegistry.disconnect(text);
            });
        });
        IHandlerService handlers = getSite().getService(IHandlerService.class);
        handlers.activateHandler(
                IWorkbenchCommandConstants.EDIT_UNDO, new ActionHandler(new UndoActionHandler(getSite(), context)));
        handlers.activateHandler(
                IWorkbenchCommandConstants.EDIT_REDO, new ActionHandler(new RedoActionHandler(getSite(), context)));
    }

    @Override
    public final boolean isDirty() {
        return files.isDirty();
    }

    @Override
    public final void doSave(@Nullable IProgressMonitor monitor) {
        files.save(monitor);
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

        return type == EditorOpener.Tabbed.class
                ? type.cast((EditorOpener.Tabbed) () -> {
                    setActiveEditor(source);
                    return source;
                })
                : super.getAdapter(type);
    }

    @Override
    public final void dispose() {
        super.dispose();
        files.release();
    }
}
