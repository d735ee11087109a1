package dev.sluice.ui.project.wizards;

import dev.sluice.application.AuthoringActions;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.Project;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.UiThread;
import dev.sluice.ui.common.widgets.ViewSupport;
import dev.sluice.ui.workspace.OpenProjects;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchWindow;

/** Takes a file that is dropped on the window: a project to open, a pack to import, or else a log to translate. */
public final class FileDropHandler extends DropTargetAdapter {
    private final IWorkbenchWindow window;
    private final SupersedingJob looking = ViewSupport.shownByPointer(new SupersedingJob("Looking at a file"));

    public FileDropHandler(IWorkbenchWindow window) {
        this.window = window;
    }

    public void listenOn(Control control) {
        DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(this);
    }

    /** A move would let the file manager delete the user's file. */
    @Override
    public void dragEnter(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
    }

    @Override
    public void dragOperationChanged(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
    }

    @Override
    public void drop(DropTargetEvent event) {
        if (event.data instanceof String[] files && files.length > 0) {
            // The program that it came from waits until this returns.
            UiThread.later(() -> take(Path.of(files[0])));
        }
    }

    /** Even to look at a file can take long on a network's drive. */
    public void take(Path file) {
        looking.start(
                _ -> actionFor(file),
                Runnable::run,
                reasons -> MessageDialog.openError(
                        window.getShell(),
                        "Open",
                        LegacyActionTools.escapeMnemonics(reasons.getFirst().message())));
    }

    private Runnable actionFor(Path file) throws Refusal {
        if (Files.isRegularFile(file.resolve(Project.FILE))) {
            return () -> window.getService(OpenProjects.class).show(file, Optional.empty());
        }
        if (!AuthoringActions.isLog(file)) {
            return () -> new ImportPage(
                            window,
                            Optional.of(file),
                            window.getService(OpenProjects.class).all().stream().findFirst())
                    .open();
        }
        return () -> new TranslationPage(window, Optional.of(file)).open();
    }
}
