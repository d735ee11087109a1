package dev.sluice.ui.common;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Runs code on the UI thread. */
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

    /** At once, if this is the UI thread. */
    public static void soon(Runnable action) {
        if (Display.getCurrent() == null) {
            later(action);
        } else {
            action.run();
        }
    }
}
