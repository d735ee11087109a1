package dev.sluice.ui.stepping.pipeline;

import dev.sluice.core.diagnostic.CoreCodes;
import dev.sluice.core.diagnostic.Place;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.Truth;
import dev.sluice.ui.project.Icon;
import dev.sluice.ui.project.WorkState;
import dev.sluice.ui.stepping.Places;
import dev.sluice.ui.stepping.Session;
import dev.sluice.ui.stepping.TrustBanner;
import dev.sluice.ui.stepping.Verdicts;
import java.util.Optional;
import java.util.stream.Stream;

/** What became of the current record, in a few words. */
record Outcome(Icon icon, String text) {
    static Outcome of(Session session) {
        if (session.source().isEmpty()) {
            return new Outcome(Icon.INFO, "Open a sample to step it.");
        }
        Optional<Place> stoppedAt = session.messages().stream()
                .filter(message -> message.is(CoreCodes.STOPPED))
                .flatMap(message -> Stream.ofNullable(message.place()))
                .findFirst()
                .or(() -> session.plan()
                        .flatMap(plan -> plan.index().stoppedAt())
                        .filter(_ -> session.step().flatMap(Step::record).isEmpty()));
        if (stoppedAt.isPresent()) {
            return new Outcome(Icon.STOP, "Stopped at " + Places.nameOf(stoppedAt.get(), session) + ".");
        }
        if (session.step().isEmpty() && WorkState.after(session.messages()) instanceof WorkState.Stopped) {
            return new Outcome(Icon.STOP, "Stopped.");
        }
        if (session.step().isEmpty()) {
            return session.messages().isEmpty()
                    ? new Outcome(Icon.INFO, "Reading the sample…")
                    : new Outcome(Icon.ERROR, "Cannot step. See the Log.");
        }
        Step step = session.step().get();
        if (session.isStale() || step.outcome() == Step.Outcome.NOT_STARTED) {
            return new Outcome(Icon.ERROR, "Cannot run. See the Log.");
        }
        if (step.record().isEmpty()) {
            return new Outcome(Icon.WARNING, "The parser finds no record.");
        }
        if (session.notice().isEmpty()
                && step.messages().stream().anyMatch(TrustBanner::isRefusal)
                && session.planned()
                        .filter(planned -> !planned.network().held().isEmpty())
                        .isPresent()) {
            return new Outcome(Icon.WARNING, "Held until you save or press F5");
        }
        return session.notice()
                .map(notice -> new Outcome(Icon.INFO, notice))
                .or(() -> session.hindsight()
                        .truth()
                        .map(Truth::fate)
                        .map(fate -> new Outcome(Verdicts.iconOf(fate.verdict()), fate.headline(session.record()))))
                .orElseGet(() -> alone(step));
    }

    /** For want of the real run's verdict. */
    private static Outcome alone(Step step) {
        return switch (step.outcome()) {
            case WRITTEN -> new Outcome(Icon.WRITTEN, "Written when run alone");
            case DROPPED -> new Outcome(Icon.ERROR, "Dropped when run alone");
            case NO_EVENT -> new Outcome(Icon.NO_EVENT, "No event when run alone");
            case FAILED, NOT_STARTED -> new Outcome(Icon.ERROR, "Fails, which ends the part");
        };
    }
}
