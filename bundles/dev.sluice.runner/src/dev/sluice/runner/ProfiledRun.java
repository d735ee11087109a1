package dev.sluice.runner;

import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.LinkObserver;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.run.RunContext;
import dev.sluice.stepping.results.OutputItem;
import dev.sluice.stepping.results.OutputItemObserver;
import dev.sluice.stepping.trace.SampleProfile;
import dev.sluice.stepping.trace.TraceCodes;
import dev.sluice.xslt.state.ResponseCache;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Follows a real run, so that a traced one can repeat it without asking any server again, and be compared with it. */
final class ProfiledRun implements LinkObserver {
    private static final int MOST_CONVERSATIONS = 100_000;
    private static final int MOST_SHOWN = 15;

    private final ResponseCache responseCache = new ResponseCache(MOST_CONVERSATIONS);
    private long output;

    LinkObserver observerOf(RunRequest request) throws Refusal {
        return LinkObserver.of(
                this,
                new OutputItemObserver(request.assemble(), piece -> output = OutputItem.hashAfter(output, piece)));
    }

    @Override
    public void attach(RunContext run) {
        run.state().share(responseCache);
    }

    /** To be called after the real run. */
    SampleProfile trace(Engine engine, RunRequest request, DiagnosticLog log, Cancellation cancellation)
            throws Refusal, IOException {
        SampleProfile profile = SampleProfile.of(engine, request, responseCache, cancellation);
        if (profile.differsFrom(output)) {
            log.report(TraceCodes.TRACE_DIFFERS.hint("The traced run's output is not the real run's."));
        }
        return profile;
    }

    static void log(SampleProfile profile, DiagnosticLog log) {
        Stream.concat(profile.elements().stream(), profile.code().stream().limit(MOST_SHOWN))
                .forEach(cost -> log.report(TraceCodes.COST
                        .info(cost.label() + " took " + SampleProfile.timeOf(cost) + ", " + profile.shareOf(cost)
                                + " of the run.")
                        .from(cost.element())
                        .at(cost.place().isPresent() ? cost.place().get() : null)));
    }

    static String textOf(SampleProfile profile, Snapshot documents) {
        String elements = TextTable.of(
                2,
                profile.elements().stream()
                        .map(cost -> List.of(
                                SampleProfile.timeOf(cost), profile.shareOf(cost), cost.element(), cost.label()))
                        .toList());
        String code = TextTable.of(
                3,
                profile.code().stream()
                        .limit(MOST_SHOWN)
                        .map(cost -> List.of(
                                SampleProfile.timeOf(cost),
                                profile.shareOf(cost),
                                MessageText.number(cost.calls()) + " ×",
                                cost.label(),
                                cost.place().map(documents::nameOf).orElse("")))
                        .toList());
        return "Time by element, in a traced run of " + MessageText.count(profile.records(), "record") + "\n" + elements
                + (code.isEmpty() ? "" : "Time by template, function and regex, without what each calls\n" + code);
    }
}
