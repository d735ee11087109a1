package dev.sluice.ui.project;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.core.diagnostic.Place;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.project.Sample;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;

/** Opens documents and files. */
public final class Editors {
    /** The editors bundle declares them. Those that are forms end in the name of what they edit. */
    private static final String EDITORS = "dev.sluice.ui.editors.";

    /** An editor whose text is on a tab of its own adapts to this. */
    @FunctionalInterface
    public interface Tabbed {
        ITextEditor showText();
    }
    /** An editor holds all of its text in memory, several times over. */
    private static final long LARGEST_FILE = 20L << 20;

    private final IWorkbenchPage page;
    private final OpenProject project;

    public Editors(IWorkbenchPage page, OpenProject project) {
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

    /** For a library's document, the first project that has it. */
    public static Optional<OpenProject> projectOf(IEditorInput input) {
        if (input instanceof IFileEditorInput file && file.getFile().getLocation() != null) {
            return Projects.get().containing(file.getFile().getLocation().toPath());
        }
        return documentOf(input)
                .flatMap(ref -> Projects.get().all().stream()
                        .filter(open -> open.saved()
                                .flatMap(saved -> saved.snapshot().find(ref.uuid()))
                                .isPresent())
                        .findFirst());
    }

    /** @param activate whether the editor takes the focus, or is only brought to the front */
    public Optional<IEditorPart> open(Document document, boolean activate) {
        Optional<IFile> body =
                project.owns(document) ? project.fileAt(Path.of(document.body().location())) : Optional.empty();
        try {
            if (body.isEmpty()) {
                return show(new LibraryInput(document), activate);
            }
            body.get().refreshLocal(IResource.DEPTH_ZERO, null);
            if (!body.get().exists()) {
                // Stroom exports no file for a body that is empty.
                body.get().create(new byte[0], IResource.NONE, null);
            }
            return show(new DocumentInput(body.get(), document.ref()), activate);
        } catch (CoreException e) {
            return refuse(document.name(), e.getStatus().getMessage());
        }
    }

    public Optional<IEditorPart> open(Path file) {
        String name = String.valueOf(file.getFileName());
        if (!canOpen(file)) {
            return refuse(
                    name,
                    "Only a plain file of up to 20 MB can be edited. The Input view shows any part of a bigger one.");
        }
        try {
            Optional<IFile> inProject = project.fileAt(file);
            if (inProject.isEmpty()) {
                return show(new FileStoreEditorInput(EFS.getStore(AtomicFileSystem.uriOf(file))), true);
            }
            inProject.get().refreshLocal(IResource.DEPTH_ZERO, null);
            return show(new FileEditorInput(inProject.get()), true);
        } catch (CoreException e) {
            return refuse(name, e.getStatus().getMessage());
        }
    }

    public static boolean canOpen(Path file) {
        return Files.isRegularFile(file) && file.toFile().length() <= LARGEST_FILE;
    }

    /** Opens a document or file, and selects the line. */
    public void open(Place place) {
        open(place, 0);
    }

    /** @param length how much to select from its column; with none, the line is selected */
    public void open(Place place, int length) {
        String uuid = place.document();
        Optional<Document> document = uuid == null
                ? Optional.empty()
                : project.saved().flatMap(saved -> saved.snapshot().find(uuid));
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

    private Optional<IEditorPart> show(IEditorInput input, boolean activate) throws PartInitException {
        String form = EDITORS
                + documentOf(input)
                        .map(ref -> ref.type().name())
                        .orElse(
                                input instanceof IFileEditorInput
                                                && input.getName().equals(Sample.FILE)
                                        ? "Sample"
                                        : "");
        boolean hasForm =
                page.getWorkbenchWindow().getWorkbench().getEditorRegistry().findEditor(form) != null;
        return Optional.ofNullable(page.openEditor(input, hasForm ? form : EDITORS + "document", activate));
    }

    private Optional<IEditorPart> refuse(String name, String reason) {
        MessageDialog.openError(page.getWorkbenchWindow().getShell(), "Open", name + " cannot be opened. " + reason);
        return Optional.empty();
    }
}
