package dev.sluice.ui.stepping;

/** What a view says while there is no record to show. */
public final class Idle {
    private Idle() {}

    public static String advice() {
        return Session.get().source().isEmpty()
                ? "Double-click a sample in Projects to step it."
                : "No record is being stepped.";
    }
}
