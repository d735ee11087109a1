package dev.sluice.ui.common;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.widgets.Widget;

/** Those who are told, on the UI thread, that a model has changed. */
public final class ChangeListeners {
    private final ListenerList<Runnable> all = new ListenerList<>();

    public void add(Runnable listener) {
        all.add(listener);
    }

    /** Calls the listener now, and after each change for as long as the widget lasts. */
    public void follow(Widget owner, Runnable listener) {
        // A listener may dispose of a widget that is still to be told of the same change.
        Runnable guarded = () -> {
            if (!owner.isDisposed()) {
                listener.run();
            }
        };
        all.add(guarded);
        owner.addDisposeListener(_ -> all.remove(guarded));
        listener.run();
    }

    public void fire() {
        all.forEach(listener -> SafeRunner.run(listener::run));
    }
}
