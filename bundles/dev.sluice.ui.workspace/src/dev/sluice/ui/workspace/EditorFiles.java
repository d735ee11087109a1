package dev.sluice.ui.workspace;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.EditedFile;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.UiThread;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.MessageBanner;
import dev.sluice.ui.common.widgets.PromptDialogs;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.IDocumentProvider;

/** The files that one editor holds and saves together. A library's document has none. */
public final class EditorFiles {

    private final IEditorPart editor;
    private final List<WorkingCopy> copies = new ArrayList<>();
    private final List<Runnable> releases = new ArrayList<>();

    public EditorFiles(IEditorPart editor) {
        this.editor = editor;
    }

    /** Holds a file, and gives its text. The editor is named after the first that it holds. */
    public IDocument hold(EditedFile file, IEditorInput input) throws PartInitException {
        return copyOf(file, input).document();
    }

    /** Holds a file in the same way, for a text editor. */
    public IDocumentProvider provide(EditedFile file, IEditorInput input) throws PartInitException {
        return new WorkingCopyProvider(copyOf(file, input), this);
    }

    private WorkingCopy copyOf(EditedFile file, IEditorInput input) throws PartInitException {
        try {
            UnsavedEdits unsaved = projects().unsaved();
            WorkingCopy copy = unsaved.hold(file, projects().projectOf(input));
            copies.add(copy);
            releases.add(() -> unsaved.release(copy));
            return copy;
        } catch (Refusal refusal) {
            throw new PartInitException(refusal.reasons().getFirst().message());
        }
    }

    private OpenProjects projects() {
        return editor.getSite().getService(OpenProjects.class);
    }

    public void release() {
        releases.forEach(Runnable::run);
        releases.clear();
        copies.clear();
    }

    public boolean isDirty() {
        return copies.stream().anyMatch(WorkingCopy::isDirty);
    }

    public void save(@Nullable IProgressMonitor monitor) {
        if (isDirty()) {
            new EditorSave(projects(), editor.getSite().getShell(), List.copyOf(copies)).run(monitor);
        }
    }

    /** Calls a listener now, and whenever a file may have changed its name or its state. */
    public void follow(Control owner, Runnable listener) {
        copies.forEach(copy -> WidgetListeners.follow(copy.listeners(), owner, listener));
    }

    /**
     * Makes the banner that says what has become of the files.
     *
     * @return the room below it, for the editor itself
     */
    public Composite createBanner(Composite parent) {
        Composite all = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(all);
        MessageBanner banner = new MessageBanner(all);
        Composite rest = new Composite(all, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(rest);
        rest.setLayout(new FillLayout());
        follow(all, () -> {
            explain(banner);
            if (isAbandoned()) {
                OpenProjects projects = projects();
                UiThread.later(() -> projects.afterReading(this::closeIfAbandoned));
            }
        });
        return rest;
    }

    private void explain(MessageBanner banner) {
        if (isDirty() && any(WorkingCopy.State.DELETED)) {
            banner.show(
                    Icon.WARNING,
                    "This has been deleted, but your edits are kept.",
                    "Restore it or save a copy…",
                    () -> editor.getSite().getPage().saveEditor(editor, false));
        } else if (any(WorkingCopy.State.OUTDATED)) {
            banner.show(
                    Icon.WARNING,
                    "This has changed on disk since you began to edit it.",
                    "Discard your edits…",
                    this::discard);
        } else if (any(WorkingCopy.State.RECOVERED)) {
            banner.show(Icon.INFO, "Your unsaved edits have been recovered.", "Discard them…", this::discard);
        } else if (!copies.getFirst().isEditable()) {
            banner.show(
                    Icon.INFO,
                    "This cannot be edited as " + copies.getFirst().charset()
                            + ". Give its feed an encoding that names the byte order, such as UTF-16LE.");
        } else {
            banner.hide();
        }
    }

    private boolean any(WorkingCopy.State state) {
        return copies.stream().anyMatch(copy -> copy.state() == state);
    }

    private void discard() {
        if (PromptDialogs.confirm(
                editor.getSite().getShell(),
                "Discard Edits",
                "Discard your unsaved edits of " + MessageText.quote(editor.getTitle()) + ", and show what is on disk?",
                "&Discard Edits")) {
            copies.forEach(WorkingCopy::discardEdits);
        }
    }

    /** Whether the file has gone, and there is nothing to keep. */
    private boolean isAbandoned() {
        return any(WorkingCopy.State.DELETED) && !isDirty();
    }

    private void closeIfAbandoned() {
        if (isAbandoned()) {
            editor.getSite().getPage().closeEditor(editor, true);
        }
    }
}
