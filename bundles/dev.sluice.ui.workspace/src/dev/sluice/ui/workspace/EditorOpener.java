package dev.sluice.ui.workspace;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.project.EditedFile;
import dev.sluice.project.Sample;
import dev.sluice.ui.workspace.resources.AtomicFileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;

/** Opens documents and files. */
public final class EditorOpener {
    /** The editors bundle declares them. Those that are forms end in the name of what they edit. */
    private static final String EDITORS = "dev.sluice.ui.editors.";

    /** An editor whose text is on a tab of its own adapts to this. */
    @FunctionalInterface
    public interface Tabbed {
        ITextEditor showText();
    }
    /** An editor holds all of its text in memory, several times over. */
    private static final long LARGEST_FILE = 20L << 20;

    private final OpenProjects projects;
    private final IWorkbenchPage page;
    private final OpenProject project;

    public EditorOpener(IWorkbenchPage page, OpenProject project) {
        projects = page.getWorkbenchWindow().getService(OpenProjects.class);
        this.page = page;
        this.project = project;
    }

    public static Optional<DocumentRef> documentOf(IEditorInput input) {
        return switch (input) {
            case DocumentInput own -> Optional.of(own.document());
            case LibraryInput library -> Optional.of(library.document().ref());
            default -> Optional.empty();
        };
    }

    /** Empty for a library's document. */
    public static Optional<EditedFile> fileOf(IEditorInput input) {
        return switch (input) {
            case ProjectInput own -> Optional.of(own.file());
            case IURIEditorInput file ->
                Optional.ofNullable(file.getURI())
                        .map(uri -> new EditedFile(AtomicFileSystem.pathOf(uri), Optional.empty()));
            default -> Optional.empty();
        };
    }

    /** @param activate whether the editor takes the focus, or is only brought to the front */
    public Optional<IEditorPart> open(Document document, boolean activate) {
        return project.owns(document)
                        && project.contains(Path.of(document.body().location()))
                ? edit(
                        new DocumentInput(
                                project, new EditedFile(Path.of(document.body().location()), Optional.of(document))),
                        activate)
                : show(page, new LibraryInput(document), activate);
    }

    public Optional<IEditorPart> open(Path file) {
        return canOpen(file)
                ? edit(inputOf(file, Optional.of(project)), true)
                : refuse(
                        page,
                        String.valueOf(file.getFileName()),
                        "Only a plain file of up to 20 MB can be edited. The Input view shows any part of a bigger one.");
    }

    /** Opens whichever editor shows a text, though its file may have gone. */
    static void open(IWorkbenchPage page, WorkingCopy copy) {
        EditedFile file = copy.file();
        Optional<EditedFile> body = file.owner()
                .filter(owner -> owner.type().bodySuffixes().contains(file.suffix())
                        || file.suffix().equals(Document.META)
                                && hasForm(owner.type().name()))
                .map(owner -> file.suffix().equals(Document.META)
                                && !owner.bodySuffix().isEmpty()
                        ? file.sibling(owner.bodySuffix())
                        : file);
        show(
                page,
                body.isPresent() && copy.project().isPresent()
                        ? new DocumentInput(copy.project().get(), body.get())
                        : inputOf(file.path(), copy.project()),
                true);
    }

    private static IEditorInput inputOf(Path file, Optional<OpenProject> project) {
        return project.filter(open -> open.contains(file))
                .<IEditorInput>map(open -> new PlainFileInput(open, file))
                .orElseGet(
                        () -> new FileStoreEditorInput(EFS.getLocalFileSystem().fromLocalFile(file.toFile())));
    }

    /** The file is read first, so that one which cannot be leaves no broken editor behind. */
    private Optional<IEditorPart> edit(IEditorInput input, boolean activate) {
        UnsavedEdits unsaved = projects.unsaved();
        try {
            WorkingCopy copy = unsaved.hold(
                    fileOf(input).orElseThrow(), projects.projectOf(input).or(() -> Optional.of(project)));
            try {
                return show(page, input, activate);
            } finally {
                unsaved.release(copy);
            }
        } catch (Refusal refusal) {
            return refuse(page, input.getName(), refusal.reasons().getFirst().message());
        }
    }

    public static boolean canOpen(Path file) {
        return Files.isRegularFile(file) && file.toFile().length() <= LARGEST_FILE;
    }

    /** Opens a document or file, and selects the line. */
    public void open(SourceLocation place) {
        open(place, 0);
    }

    /** @param length how much to select from its column; with none, the line is selected */
    public void open(SourceLocation place, int length) {
        String uuid = place.document();
        Optional<Document> document = uuid == null ? Optional.empty() : project.find(uuid);
        Optional<IEditorPart> editor = document.isPresent() ? open(document.get(), true) : open(Path.of(place.file()));
        editor.filter(_ -> place.position().isKnown())
                .flatMap(part -> Adapters.of(part, Tabbed.class)
                        .map(Tabbed::showText)
                        .or(() -> Adapters.of(part, ITextEditor.class)))
                .ifPresent(text -> select(text, place.position(), length));
    }

    private static void select(ITextEditor editor, Position position, int wanted) {
        IDocument text = editor.getDocumentProvider().getDocument(editor.getEditorInput());
        try {
            IRegion line = text.getLineInformation(Math.min(position.line(), text.getNumberOfLines()) - 1);
            int rest = wanted > 0
                    ? Math.max(line.getLength() - position.column() + 1, 0)
                    : text.get(line.getOffset(), line.getLength())
                            .stripLeading()
                            .length();
            editor.selectAndReveal(
                    line.getOffset() + line.getLength() - rest, wanted > 0 ? Math.min(wanted, rest) : rest);
            // Showing the end of a long line would hide the start of all the others.
            if (wanted == 0 && editor.getAdapter(Control.class) instanceof StyledText widget) {
                widget.setHorizontalPixel(0);
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException("The line was within the text", e);
        }
    }

    private static Optional<IEditorPart> show(IWorkbenchPage page, IEditorInput input, boolean activate) {
        String form = documentOf(input)
                .map(ref -> ref.type().name())
                .orElse(input instanceof PlainFileInput && input.getName().equals(Sample.FILE) ? "Sample" : "");
        try {
            return Optional.ofNullable(page.openEditor(input, EDITORS + (hasForm(form) ? form : "document"), activate));
        } catch (PartInitException e) {
            return refuse(page, input.getName(), e.getStatus().getMessage());
        }
    }

    private static boolean hasForm(String subject) {
        return PlatformUI.getWorkbench().getEditorRegistry().findEditor(EDITORS + subject) != null;
    }

    /** The editors of a project's own files. */
    public List<IEditorReference> all() {
        List<IEditorReference> own = new ArrayList<>();
        for (IEditorReference editor : page.getEditorReferences()) {
            SafeRunner.run(() -> {
                IEditorInput input = editor.getEditorInput();
                if (fileOf(input).isPresent() && projects.projectOf(input).equals(Optional.of(project))) {
                    own.add(editor);
                }
            });
        }
        return own;
    }

    private static Optional<IEditorPart> refuse(IWorkbenchPage page, String name, String reason) {
        MessageDialog.openError(page.getWorkbenchWindow().getShell(), "Open", name + " cannot be opened. " + reason);
        return Optional.empty();
    }
}
