package dev.sluice.ui.project;

import org.eclipse.ui.PlatformUI;

/** The way back from a job. */
public final class UiThread {
    private UiThread() {}

    /** Does nothing once the workbench is closing. */
    public static void later(Runnable action) {
        if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (!PlatformUI.getWorkbench().isClosing()) {
                    action.run();
                }
            });
        }
    }
}
