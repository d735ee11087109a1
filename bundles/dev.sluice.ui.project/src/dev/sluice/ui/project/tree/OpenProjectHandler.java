package dev.sluice.ui.project.tree;

import dev.sluice.project.Project;
import dev.sluice.project.UserHome;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.widgets.ViewSupport;
import dev.sluice.ui.workspace.OpenProjects;
import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;

/** Asks for a folder, and opens it if it holds anything to open. */
public final class OpenProjectHandler extends AbstractHandler {

    private final SupersedingJob check = ViewSupport.shownByPointer(new SupersedingJob("Reading a project"));

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        Shell shell = HandlerUtil.getActiveShellChecked(event);
        OpenProjects projects =
                HandlerUtil.getActiveWorkbenchWindowChecked(event).getService(OpenProjects.class);
        DirectoryDialog dialog = new DirectoryDialog(shell);
        dialog.setText("Open a Project, or a Folder of Stroom Content");
        dialog.openDialog()
                .map(Path::of)
                .ifPresent(folder -> check.start(
                        _ -> UserHome.ofUser().open(Project.enclosing(folder).orElse(folder)),
                        project -> projects.open(project.folder()),
                        reasons -> MessageDialog.openError(
                                shell, "Open Project", reasons.getFirst().message())));
        return null;
    }
}
