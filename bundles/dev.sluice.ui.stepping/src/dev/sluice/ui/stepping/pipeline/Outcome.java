package dev.sluice.ui.stepping.pipeline;

import dev.sluice.core.diagnostic.Severity;
import dev.sluice.stepping.Step;
import dev.sluice.ui.project.Icon;
import dev.sluice.ui.stepping.Session;

/** What became of the current record, in a few words. */
record Outcome(Icon icon, String text) {
    static Outcome of(Session session) {
        if (session.sample().isEmpty()) {
            return new Outcome(Icon.INFO, "Open a project that has a sample, to step through it.");
        }
        if (session.step().isEmpty()) {
            return session.messages().isEmpty()
                    ? new Outcome(Icon.INFO, "Reading the sample…")
                    : new Outcome(Icon.ERROR, "The sample cannot be stepped. The Log says why.");
        }
        Step step = session.step().get();
        if (step.record().isEmpty() && step.outcome() != Step.Outcome.NOT_STARTED) {
            return new Outcome(Icon.WARNING, "The parser finds no record in this sample.");
        }
        boolean warned =
                step.messages().stream().anyMatch(message -> message.severity().isAtLeast(Severity.WARN));
        return switch (step.outcome()) {
            case WRITTEN ->
                warned ? new Outcome(Icon.WARNING, "Written, with a warning") : new Outcome(Icon.WRITTEN, "Written");
            case DROPPED -> new Outcome(Icon.ERROR, "Dropped");
            case NO_EVENT -> new Outcome(Icon.NO_EVENT, "No event");
            case FAILED -> new Outcome(Icon.ERROR, "Failed, which ends the part");
            case NOT_STARTED -> new Outcome(Icon.ERROR, "The pipeline does not start. The Log says why.");
        };
    }
}
