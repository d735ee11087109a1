package dev.sluice.ui.stepping.pipeline;

import dev.sluice.application.background.WorkState;
import dev.sluice.application.session.SteppingSession;
import dev.sluice.core.diagnostic.CoreCodes;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.stepping.BatchResult;
import dev.sluice.stepping.Step;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.stepping.view.LocationOpener;
import dev.sluice.ui.stepping.view.TrustBanner;
import dev.sluice.ui.stepping.view.VerdictStyles;
import java.util.Optional;
import java.util.stream.Stream;

/** What became of the current record, in a few words. */
record StepSummary(Icon icon, String text) {
    static StepSummary of(SteppingSession session, LocationOpener locations) {
        if (session.source().isEmpty()) {
            return new StepSummary(Icon.INFO, "Open a sample to step it.");
        }
        Optional<SourceLocation> stoppedAt = session.messages().stream()
                .filter(message -> message.is(CoreCodes.STOPPED))
                .flatMap(message -> Stream.ofNullable(message.place()))
                .findFirst()
                .or(() -> session.plan()
                        .flatMap(plan -> plan.index().stoppedAt())
                        .filter(_ -> session.step().flatMap(Step::record).isEmpty()));
        if (stoppedAt.isPresent()) {
            return new StepSummary(Icon.STOP, "Stopped at " + locations.nameOf(stoppedAt.get()) + ".");
        }
        if (session.step().isEmpty()) {
            return switch (session.state()) {
                case WorkState.Running _, WorkState.Done _ -> new StepSummary(Icon.INFO, "Reading the sample…");
                case WorkState.Stopped _ -> new StepSummary(Icon.STOP, "Stopped.");
                case WorkState.Failed _ -> new StepSummary(Icon.ERROR, "Cannot step. See the Log.");
            };
        }
        Step step = session.step().get();
        if (session.isStale() || step.outcome() == Step.Outcome.NOT_STARTED) {
            return new StepSummary(Icon.ERROR, "Cannot run. See the Log.");
        }
        if (step.record().isEmpty()) {
            return new StepSummary(Icon.WARNING, "The parser finds no record.");
        }
        if (session.notice().isEmpty()
                && step.messages().stream().anyMatch(TrustBanner::isRefusal)
                && session.planned()
                        .filter(planned -> !planned.network().held().isEmpty())
                        .isPresent()) {
            return new StepSummary(Icon.WARNING, "Held until you save or press F5");
        }
        return session.notice()
                .map(notice -> new StepSummary(Icon.INFO, notice))
                .or(() -> session.comparison()
                        .batchResult()
                        .map(BatchResult::recordResult)
                        .map(recordResult -> new StepSummary(
                                VerdictStyles.iconOf(recordResult.verdict()), recordResult.headline(session.record()))))
                .orElseGet(() -> alone(step));
    }

    /** What is said until the real run has a verdict. */
    private static StepSummary alone(Step step) {
        return switch (step.outcome()) {
            case WRITTEN -> new StepSummary(Icon.WRITTEN, "Written when run alone");
            case DROPPED -> new StepSummary(Icon.ERROR, "Dropped when run alone");
            case NO_EVENT -> new StepSummary(Icon.NO_EVENT, "No event when run alone");
            case FAILED, NOT_STARTED -> new StepSummary(Icon.ERROR, "Fails, which ends the part");
        };
    }
}
