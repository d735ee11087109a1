package dev.sluice.ui.common.widgets;

import dev.sluice.application.background.SupersedingTask;
import dev.sluice.application.background.WorkState;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.WidgetListeners;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.widgets.Composite;

/** Says that a view's background work is slow, has failed or was stopped, with a link that stops or repeats it. */
public final class WorkBanner {

    private WorkBanner() {}

    /** @param showsOlder whether the view still shows an earlier result meanwhile */
    public static void follow(Composite parent, SupersedingTask work, BooleanSupplier showsOlder) {
        MessageBanner banner = new MessageBanner(parent);
        WidgetListeners.follow(work.listeners(), parent, () -> show(banner, work, showsOlder.getAsBoolean()));
    }

    /** For secondary work, whose banner shows only if it fails. */
    public static void followFailures(Composite parent, SupersedingTask work) {
        MessageBanner banner = new MessageBanner(parent);
        WidgetListeners.follow(work.listeners(), parent, () -> {
            if (work.state() instanceof WorkState.Failed) {
                show(banner, work, false);
            } else {
                banner.hide();
            }
        });
    }

    private static void show(MessageBanner banner, SupersedingTask work, boolean stale) {
        String name = stale
                ? "Stale: " + work.name().substring(0, 1).toLowerCase(Locale.ROOT)
                        + work.name().substring(1)
                : work.name();
        switch (work.state()) {
            case WorkState.Running _ -> banner.show(stale ? Icon.WARNING : Icon.INFO, name + "…", "Stop", work::stop);
            case WorkState.Done _ -> banner.hide();
            case WorkState.Failed(List<Diagnostic> reasons) ->
                banner.show(Icon.ERROR, name + " failed. " + reasons.getFirst().message(), "Try again", work::retry);
            case WorkState.Stopped _ -> banner.show(Icon.STOP, name + " was stopped.", "Run again", work::retry);
        }
    }
}
