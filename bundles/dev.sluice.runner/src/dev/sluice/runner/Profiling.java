package dev.sluice.runner;

import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.Observer;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.run.Run;
import dev.sluice.stepping.survey.Piece;
import dev.sluice.stepping.survey.PieceWatch;
import dev.sluice.stepping.trace.Profile;
import dev.sluice.stepping.trace.TraceCodes;
import dev.sluice.xslt.state.Conversations;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Follows a real run, so that a traced one can repeat it without asking any server again, and be compared with it. */
final class Profiling implements Observer {
    private static final int MOST_CONVERSATIONS = 100_000;
    private static final int MOST_SHOWN = 15;

    private final Conversations conversations = new Conversations(MOST_CONVERSATIONS);
    private long output;

    Observer observerOf(RunRequest request) throws Refusal {
        return Observer.of(this, new PieceWatch(request.assemble(), piece -> output = Piece.hashAfter(output, piece)));
    }

    @Override
    public void attach(Run run) {
        run.state().share(conversations);
    }

    /** To be called after the real run. */
    Profile trace(Engine engine, RunRequest request, Log log, Cancellation cancellation) throws Refusal, IOException {
        Profile profile = Profile.of(engine, request, conversations, cancellation);
        if (profile.output() != output) {
            log.report(TraceCodes.TRACE_DIFFERS.hint("The traced run's output is not the real run's."));
        }
        return profile;
    }

    static void log(Profile profile, Log log) {
        Stream.concat(profile.elements().stream(), profile.code().stream().limit(MOST_SHOWN))
                .forEach(cost -> log.report(TraceCodes.COST
                        .info(cost.label() + " took " + Profile.timeOf(cost) + ", " + profile.shareOf(cost)
                                + " of the run.")
                        .from(cost.element())
                        .at(cost.place().isPresent() ? cost.place().get() : null)));
    }

    static String textOf(Profile profile, Snapshot documents) {
        String elements = Columns.of(
                2,
                profile.elements().stream()
                        .map(cost -> List.of(Profile.timeOf(cost), profile.shareOf(cost), cost.element(), cost.label()))
                        .toList());
        String code = Columns.of(
                3,
                profile.code().stream()
                        .limit(MOST_SHOWN)
                        .map(cost -> List.of(
                                Profile.timeOf(cost),
                                profile.shareOf(cost),
                                Words.number(cost.calls()) + " ×",
                                cost.label(),
                                cost.place().map(documents::nameOf).orElse("")))
                        .toList());
        return "Time by element, in a traced run of " + Words.count(profile.records(), "record") + "\n" + elements
                + (code.isEmpty() ? "" : "Time by template, function and regex, without what each calls\n" + code);
    }
}
