package dev.sluice.ui.stepping.view;

import dev.sluice.application.background.WorkState;
import dev.sluice.application.session.SteppingSession;

/** What a view says while there is no record to show. */
public final class IdleMessage {
    private IdleMessage() {}

    public static String of(SteppingSession session) {
        if (session.source().isEmpty()) {
            return "Double-click a sample in Projects to step it.";
        }
        if (session.step().isPresent()) {
            return "No record is being stepped.";
        }
        return switch (session.state()) {
            case WorkState.Running _, WorkState.Done _ -> "Reading the sample…";
            case WorkState.Stopped _ -> "The run was stopped. Edit the code, or press F5 to run it again.";
            case WorkState.Failed _ -> "The sample cannot be stepped. The Log says why.";
        };
    }
}
