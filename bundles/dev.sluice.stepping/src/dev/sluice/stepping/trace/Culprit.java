package dev.sluice.stepping.trace;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.stepping.Plan;
import dev.sluice.stepping.survey.Causes;
import dev.sluice.xslt.trace.Site;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An instruction that writes what the schema refuses.
 *
 * @param records how many records it is known to spoil
 * @param exact false if it may spoil more
 */
public record Culprit(Site site, Diagnostic example, Causes.Group cause, int records, boolean exact) {
    private static final int MOST_CAUSES = 30;
    private static final int MOST_TRACED = 25;

    /** Traces some records of each schema fault that the real run has met. If one instruction spoils them all, it is taken to spoil the others too. */
    public static List<Culprit> allOf(Plan plan, Cancellation cancellation) throws IOException {
        Causes causes = plan.survey().causes();
        List<Culprit> culprits = new ArrayList<>();
        for (Causes.Group cause : causes.all().stream()
                .filter(group -> group.first().code().equals(PipelineCodes.SCHEMA_INVALID))
                .limit(MOST_CAUSES)
                .toList()) {
            Map<Site, List<Diagnostic>> bySite = new LinkedHashMap<>();
            int[] traced = causes.spreadOf(cause.key(), MOST_TRACED);
            for (int ordinal : traced) {
                plan.index().await(ordinal, cancellation);
                writersOf(cause, Trail.of(plan, plan.index().idAt(ordinal), cancellation))
                        .forEach((site, message) -> bySite.computeIfAbsent(site, _ -> new ArrayList<>())
                                .add(message));
            }
            bySite.forEach((site, messages) -> culprits.add(new Culprit(
                    site,
                    messages.getFirst(),
                    cause,
                    messages.size() == traced.length ? cause.records() : messages.size(),
                    messages.size() == traced.length || traced.length == cause.records())));
        }
        return culprits;
    }

    private static Map<Site, Diagnostic> writersOf(Causes.Group cause, Trail trail) {
        Map<Site, Diagnostic> writers = new LinkedHashMap<>();
        for (Trail.Fault fault : trail.faults()) {
            if (Causes.keyOf(fault.message()).equals(cause.key())) {
                blamedIn(trail.originOf(fault.element(), fault.spot()))
                        .ifPresent(site -> writers.putIfAbsent(site, fault.message()));
            }
        }
        return writers;
    }

    /** The last instruction that did more than copy a node. */
    public static Optional<Site> blamedIn(Origin origin) {
        return origin.all(Origin.Writer.class).stream()
                .map(Origin.Writer::site)
                .min(Comparator.comparing(Site::copies));
    }

    /** The fault, and how many records it affects. */
    public String words() {
        return (exact ? "" : "At least ") + Words.count(records, "record") + ": " + example.message();
    }
}
