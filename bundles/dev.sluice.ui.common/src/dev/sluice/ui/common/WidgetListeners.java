package dev.sluice.ui.common;

import dev.sluice.application.background.ChangeListeners;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.widgets.Widget;

/** Keeps a widget up to date with a model. */
public final class WidgetListeners {
    private WidgetListeners() {}

    /** Calls the listener now, and after each change for as long as the widget lasts. */
    public static void follow(ChangeListeners changes, Widget owner, Runnable listener) {
        // A listener may dispose of a widget that is still to be told of the same change.
        Runnable guarded = () -> {
            if (!owner.isDisposed()) {
                SafeRunner.run(listener::run);
            }
        };
        changes.add(guarded);
        owner.addDisposeListener(_ -> changes.remove(guarded));
        listener.run();
    }
}
