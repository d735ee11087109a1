package dev.sluice.ui.project.tree;

import dev.sluice.ui.project.OpenProject;
import dev.sluice.ui.project.ProjectHandler;
import dev.sluice.ui.project.Projects;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;

/** Takes a project out of the workbench, once its editors have been saved or discarded. */
public final class CloseProjectHandler extends ProjectHandler {
    @Override
    protected void execute(OpenProject project, IWorkbenchWindow window) throws CoreException {
        IWorkbenchPage page = window.getActivePage();
        List<IEditorReference> own = new ArrayList<>();
        for (IEditorReference editor : page.getEditorReferences()) {
            if (editor.getEditorInput() instanceof IFileEditorInput input
                    && input.getFile().getLocation().toPath().startsWith(project.folder())) {
                own.add(editor);
            }
        }
        if (page.closeEditors(own.toArray(IEditorReference[]::new), true)) {
            Projects.get().close(project);
        }
    }
}
