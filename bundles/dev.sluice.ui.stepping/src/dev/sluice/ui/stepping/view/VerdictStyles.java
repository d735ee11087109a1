package dev.sluice.ui.stepping.view;

import dev.sluice.application.session.SteppingSession;
import dev.sluice.stepping.results.Verdict;
import dev.sluice.ui.common.Icon;

/** How verdicts look. */
public final class VerdictStyles {
    private VerdictStyles() {}

    public static Icon iconOf(Verdict verdict) {
        return switch (verdict) {
            case WRITTEN -> Icon.WRITTEN;
            case WARNED -> Icon.WARNING;
            case DROPPED -> Icon.ERROR;
            case NO_EVENT -> Icon.NO_EVENT;
            case UNALIGNED -> Icon.UNALIGNED;
        };
    }

    /** What "changed" is measured against. */
    public static String baselineOf(SteppingSession session) {
        return session.isPinned() ? "the pinned baseline" : "the last save";
    }
}
