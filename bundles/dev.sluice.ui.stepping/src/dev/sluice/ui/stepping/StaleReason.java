package dev.sluice.ui.stepping;

import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.MessageBanner;
import org.eclipse.swt.widgets.Composite;

/** Why the step on show is not of the text as it stands. */
public enum StaleReason {
    /** The text does not compile, or cannot be read. */
    BROKEN,
    /** The run of the text is taking long. */
    RUNNING;

    /** Gives a view that shows anything of the step a banner which says when that is stale. */
    public static void markIn(Composite parent) {
        MessageBanner banner = new MessageBanner(parent);
        SteppingSession session = SteppingSession.get();
        WidgetListeners.follow(
                session.listeners(),
                parent,
                () -> session.staleness().ifPresentOrElse(why -> why.show(banner), banner::hide));
    }

    public void show(MessageBanner banner) {
        switch (this) {
            case BROKEN -> banner.show(Icon.WARNING, "Stale: this is the last good result.");
            case RUNNING ->
                banner.show(
                        Icon.WARNING, "Stale: the latest text is still running.", "Stop", SteppingSession.get()::stop);
        }
    }
}
