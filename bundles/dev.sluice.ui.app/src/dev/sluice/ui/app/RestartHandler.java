package dev.sluice.ui.app;

import dev.sluice.core.diagnostic.FileFaults;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** Restarts the workbench, in another workspace if {@code plugin.xml} says so after the class's name. */
public final class RestartHandler extends AbstractHandler implements IExecutableExtension {

    private static final String TITLE = "Switch Workspace";

    private boolean switching;

    @Override
    public void setInitializationData(IConfigurationElement declaration, String attribute, @Nullable Object name) {
        switching = "SWITCH".equals(name);
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Shell shell = HandlerUtil.getActiveShell(event);
        Path before = WorkspaceChooser.current();
        Optional<Path> next = switching ? ask(shell, before) : Optional.of(before);
        try {
            if (next.isPresent()) {
                WorkspaceChooser.choose(next.get());
                if (!PlatformUI.getWorkbench().restart()) {
                    WorkspaceChooser.choose(before);
                }
            }
        } catch (IOException e) {
            MessageDialog.openError(
                    shell, TITLE, FileFaults.unwritable(next.get(), e).message());
        }
        return null;
    }

    private static Optional<Path> ask(Shell shell, Path current) {
        InputDialog dialog = new InputDialog(
                shell,
                TITLE,
                "A workspace remembers your open projects, layout and preferences.\nSluice will restart with this &folder, which is made if need be:",
                current.toString(),
                text -> new File(text).isAbsolute() ? null : "Give the folder's whole path.");
        return dialog.open() == Window.OK ? Optional.of(Path.of(dialog.getValue())) : Optional.empty();
    }
}
