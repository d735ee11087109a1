package dev.sluice.ui.app;

import dev.sluice.application.session.SteppingSession;
import dev.sluice.stepping.Step;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.project.wizards.FileDropHandler;
import dev.sluice.ui.workspace.OpenProjects;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** A window with no tool bar and no perspective switcher. Its menus are in {@code plugin.xml}. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final Point LARGEST = new Point(1680, 1050);

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(new Point(Math.min(screen.width, LARGEST.x), Math.min(screen.height, LARGEST.y)));
        window.setTitle(WorkspaceChooser.title());
        window.setShowCoolBar(false);
        window.setShowPerspectiveBar(false);
        window.setShowProgressIndicator(true);
        window.addEditorAreaTransfer(FileTransfer.getInstance());
        window.configureEditorAreaDropListener(new FileDropHandler(window.getWindow()));
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new ActionBarAdvisor(configurer) {
            /** These commands have no handler until an action is registered for them. */
            @Override
            protected void makeActions(IWorkbenchWindow window) {
                Stream.of(ActionFactory.SAVE, ActionFactory.SAVE_ALL, ActionFactory.UNDO, ActionFactory.REDO)
                        .forEach(action -> register(action.create(window)));
            }
        };
    }

    @Override
    public void postWindowOpen() {
        Shell shell = getWindowConfigurer().getWindow().getShell();
        OpenProjects projects = getWindowConfigurer().getWindow().getService(OpenProjects.class);
        // Whoever comes back to the window may have changed files elsewhere.
        shell.addListener(SWT.Activate, _ -> projects.refresh());
        SteppingSession session = getWindowConfigurer().getWindow().getService(SteppingSession.class);
        String product = WorkspaceChooser.title();
        WidgetListeners.follow(
                session.listeners(),
                shell,
                () -> getWindowConfigurer()
                        .setTitle(session.source()
                                        .flatMap(source -> session.step()
                                                .flatMap(Step::record)
                                                .flatMap(id -> session.plan()
                                                        .map(plan -> source.sampleName() + ", record "
                                                                + plan.index().nameOf(id) + " – ")))
                                        .orElse("")
                                + product));
    }
}
