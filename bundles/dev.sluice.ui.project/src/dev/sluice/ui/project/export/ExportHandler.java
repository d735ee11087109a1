package dev.sluice.ui.project.export;

import dev.sluice.ui.project.OpenProject;
import dev.sluice.ui.project.ProjectHandler;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWindow;

/** Opens the export wizard, after offering to save, since a pack holds only what is on disk. */
public final class ExportHandler extends ProjectHandler {
    @Override
    protected void execute(OpenProject project, IWorkbenchWindow window) {
        if (window.getWorkbench().saveAllEditors(true)) {
            WizardDialog dialog = new WizardDialog(window.getShell(), new ExportWizard(project));
            dialog.setHelpAvailable(false);
            dialog.setMinimumPageSize(0, 0);
            dialog.open();
        }
    }
}
