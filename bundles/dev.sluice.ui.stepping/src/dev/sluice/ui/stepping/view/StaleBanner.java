package dev.sluice.ui.stepping.view;

import dev.sluice.application.session.SteppingSession;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.MessageBanner;
import dev.sluice.ui.stepping.WorkbenchSession;
import org.eclipse.swt.widgets.Composite;

/** Says when the step on show is not of the text as it stands. */
public final class StaleBanner {
    private StaleBanner() {}

    /** Gives a view a banner that follows the session. */
    public static void follow(Composite parent, SteppingSession session) {
        MessageBanner banner = new MessageBanner(parent);
        WidgetListeners.follow(session.listeners(), parent, () -> show(banner, session));
    }

    public static void show(MessageBanner banner, SteppingSession session) {
        session.staleness()
                .ifPresentOrElse(
                        reason -> {
                            switch (reason) {
                                case BROKEN -> banner.show(Icon.WARNING, "Stale: this is the last good result.");
                                case RUNNING ->
                                    banner.show(
                                            Icon.WARNING,
                                            "Stale: the latest text is still running.",
                                            "Stop",
                                            () -> WorkbenchSession.stopAll(session));
                            }
                        },
                        banner::hide);
    }
}
