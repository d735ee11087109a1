package dev.sluice.ui.stepping;

import dev.sluice.application.background.WorkState;

/** What a view says while there is no record to show. */
public final class IdleMessage {
    private IdleMessage() {}

    public static String advice() {
        SteppingSession session = SteppingSession.get();
        if (session.source().isEmpty()) {
            return "Double-click a sample in Projects to step it.";
        }
        if (session.step().isPresent()) {
            return "No record is being stepped.";
        }
        if (session.messages().isEmpty()) {
            return "Reading the sample…";
        }
        return WorkState.after(session.messages()) instanceof WorkState.Stopped
                ? "The run was stopped. Edit the code, or press F5 to run it again."
                : "The sample cannot be stepped. The Log says why.";
    }
}
