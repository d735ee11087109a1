package dev.sluice.ui.project;

import dev.sluice.ui.common.CommandSupport;
import dev.sluice.ui.workspace.EditorOpener;
import dev.sluice.ui.workspace.OpenProject;
import dev.sluice.ui.workspace.OpenProjects;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Finds the project on which a command acts. */
public final class CurrentProject {
    private CurrentProject() {}

    /** Whether any project is open, for the context that a handler's {@code setEnabled} is given. */
    public static boolean existsIn(Object context) {
        return HandlerUtil.getVariable(context, ISources.ACTIVE_WORKBENCH_WINDOW_NAME)
                        instanceof IWorkbenchWindow window
                && !window.getService(OpenProjects.class).all().isEmpty();
    }

    /** The project of the selected row, or else of the active editor, or else the first that is open. */
    public static Optional<OpenProject> of(ExecutionEvent event) throws ExecutionException {
        OpenProjects projects =
                HandlerUtil.getActiveWorkbenchWindowChecked(event).getService(OpenProjects.class);
        Optional<OpenProject> selected = CommandSupport.selected(event, OpenProject.class);
        Optional<OpenProject> edited = Optional.ofNullable(HandlerUtil.getActiveEditorInput(event))
                .filter(input -> EditorOpener.fileOf(input).isPresent())
                .flatMap(projects::projectOf);
        return selected.or(() -> edited).or(() -> projects.all().stream().findFirst());
    }
}
