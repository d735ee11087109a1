package dev.sluice.ui.project.tree;

import dev.sluice.ui.project.CurrentProject;
import dev.sluice.ui.workspace.EditorOpener;
import dev.sluice.ui.workspace.OpenProject;
import dev.sluice.ui.workspace.OpenProjects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;

/** Takes a project out of the workbench, once its editors have been saved or discarded. */
public final class CloseProjectHandler extends AbstractHandler {
    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(CurrentProject.existsIn(context));
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        CurrentProject.of(event).ifPresent(project -> close(project, page));
        return null;
    }

    private static void close(OpenProject project, IWorkbenchPage page) {
        if (page.closeEditors(new EditorOpener(page, project).all().toArray(IEditorReference[]::new), true)) {
            page.getWorkbenchWindow().getService(OpenProjects.class).close(project);
        }
    }
}
