package dev.sluice.ui.project;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.statushandlers.StatusManager;

/** A command that works on one project, and so is disabled while none is open. */
public abstract class ProjectHandler extends AbstractHandler {
    protected abstract void execute(OpenProject project, IWorkbenchWindow window) throws CoreException;

    @Override
    public final void setEnabled(Object context) {
        setBaseEnabled(!Projects.get().all().isEmpty());
    }

    @Override
    public final @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        Optional<OpenProject> project = Commands.projectOf(event);
        try {
            if (project.isPresent()) {
                execute(project.get(), HandlerUtil.getActiveWorkbenchWindowChecked(event));
            }
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
        return null;
    }
}
