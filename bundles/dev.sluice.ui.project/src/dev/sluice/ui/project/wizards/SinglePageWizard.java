package dev.sluice.ui.project.wizards;

import static java.util.stream.Collectors.joining;

import dev.sluice.application.background.WorkState;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.UserHome;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.workspace.OpenProjects;
import dev.sluice.ui.workspace.ProjectGrants;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchWindow;

/** A wizard of one page, whose work runs in the background and can be cancelled. */
abstract class SinglePageWizard extends WizardPage {
    private static final int LINES = 4;

    /** It runs in a job, so it must touch no widget. */
    @FunctionalInterface
    interface Work {
        /** For a page whose fields are not yet filled in. */
        Work NOTHING = _ -> () -> {};
        /** @return what to do afterwards, on the UI thread */
        Runnable run(Cancellation cancellation) throws Refusal;
    }

    final OpenProjects projects;
    final ProjectGrants grants;

    /** The page's previews share it, so each reads only what has changed. */
    final UserHome home = UserHome.ofUser();

    private final IWorkbenchWindow window;
    private final String windowTitle;

    SinglePageWizard(IWorkbenchWindow window, String windowTitle, String title, String description) {
        super(windowTitle, title, null);
        projects = window.getService(OpenProjects.class);
        grants = window.getService(ProjectGrants.class);
        this.window = window;
        this.windowTitle = windowTitle;
        setDescription(description);
        setPageComplete(false);
    }

    /** @param form a grid of three columns */
    abstract void fill(Composite form);

    /** Reads the fields, and gives the work that they ask for. */
    abstract Work work();

    @Override
    public final void createControl(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).applyTo(form);
        setControl(form);
        fill(form);
    }

    /** Offers to save first, since the work is on what is on disk. */
    final void open() {
        Wizard wizard = new Wizard() {
            @Override
            public boolean performFinish() {
                return finish();
            }
        };
        wizard.addPage(this);
        wizard.setWindowTitle(windowTitle);
        wizard.setNeedsProgressMonitor(true);
        if (window.getWorkbench().saveAllEditors(true)) {
            WizardDialog dialog = new WizardDialog(window.getShell(), wizard);
            dialog.setHelpAvailable(false);
            dialog.setMinimumPageSize(0, 0);
            dialog.open();
        }
    }

    private boolean finish() {
        Work work = work();
        List<Runnable> then = new ArrayList<>();
        try {
            getContainer().run(true, true, monitor -> {
                monitor.beginTask("Working…", IProgressMonitor.UNKNOWN);
                try {
                    then.add(work.run(monitor::isCanceled));
                } catch (Refusal refusal) {
                    throw new InvocationTargetException(refusal);
                } catch (CancellationException | OperationCanceledException asked) {
                    throw new InterruptedException();
                }
            });
        } catch (InvocationTargetException e) {
            setErrorMessage(SupersedingJob.reasonsFor(e.getCause(), windowTitle)
                    .getFirst()
                    .message());
            return false;
        } catch (InterruptedException cancelled) {
            return false;
        }
        then.forEach(Runnable::run);
        return true;
    }

    /** Says what is amiss, and keeps the wizard from finishing. */
    final void refuse(List<Diagnostic> reasons) {
        setErrorMessage(reasons.getFirst().message());
        setPageComplete(false);
    }

    final void accept() {
        setErrorMessage(null);
        setPageComplete(true);
    }

    /** Work for a preview, which ends with the page. */
    final SupersedingJob previewJob(String name) {
        SupersedingJob job = new SupersedingJob(name);
        getControl().addDisposeListener(_ -> job.cancel());
        job.listeners().add(() -> {
            if (job.state().equals(WorkState.RUNNING)) {
                setErrorMessage(null);
                setMessage(name + "…");
            } else if ((name + "…").equals(getMessage()) && !getControl().isDisposed()) {
                setMessage(null);
            }
        });
        return job;
    }

    final void tell(String text, List<Diagnostic> notes) {
        String told = notes.stream()
                .limit(LINES)
                .map(note -> "\n\n• " + note.message())
                .collect(joining());
        MessageDialog.openInformation(
                getShell(),
                windowTitle,
                LegacyActionTools.escapeMnemonics(text
                        + told
                        + (notes.size() > LINES
                                ? "\n\nThe command line lists " + (notes.size() - LINES) + " more."
                                : "")));
    }
}
