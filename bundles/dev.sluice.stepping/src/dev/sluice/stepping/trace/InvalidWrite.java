package dev.sluice.stepping.trace;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.results.MessageGroups;
import dev.sluice.xslt.trace.StylesheetElement;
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
 * @param records how many records it is known to make invalid
 * @param exact false if there may be more
 */
public record InvalidWrite(
        StylesheetElement site, Diagnostic example, MessageGroups.Group cause, int records, boolean exact) {
    private static final int MOST_CAUSES = 30;
    private static final int MOST_TRACED = 25;

    /**
     * Traces a few records for each schema fault of the real run. If one instruction is to blame in all of those, it is
     * blamed for the fault's other records too.
     */
    public static List<InvalidWrite> allOf(SteppingPlan plan, Cancellation cancellation) throws IOException {
        MessageGroups causes = plan.sampleRun().causes();
        List<InvalidWrite> writes = new ArrayList<>();
        for (MessageGroups.Group cause : causes.all().stream()
                .filter(group -> group.first().code().equals(PipelineCodes.SCHEMA_INVALID))
                .limit(MOST_CAUSES)
                .toList()) {
            Map<StylesheetElement, List<Diagnostic>> bySite = new LinkedHashMap<>();
            int[] traced = causes.spreadOf(cause.key(), MOST_TRACED);
            for (int ordinal : traced) {
                plan.index().await(ordinal, cancellation);
                writersOf(cause, RecordTrace.of(plan, plan.index().idAt(ordinal), cancellation))
                        .forEach((site, message) -> bySite.computeIfAbsent(site, _ -> new ArrayList<>())
                                .add(message));
            }
            bySite.forEach((site, messages) -> writes.add(new InvalidWrite(
                    site,
                    messages.getFirst(),
                    cause,
                    messages.size() == traced.length ? cause.records() : messages.size(),
                    messages.size() == traced.length || traced.length == cause.records())));
        }
        return writes;
    }

    private static Map<StylesheetElement, Diagnostic> writersOf(MessageGroups.Group cause, RecordTrace recordTrace) {
        Map<StylesheetElement, Diagnostic> writers = new LinkedHashMap<>();
        for (RecordTrace.Fault fault : recordTrace.faults()) {
            if (MessageGroups.keyOf(fault.message()).equals(cause.key())) {
                blamedIn(recordTrace.originOf(fault.element(), fault.address()))
                        .ifPresent(site -> writers.putIfAbsent(site, fault.message()));
            }
        }
        return writers;
    }

    /** The last instruction that did more than copy a node. */
    public static Optional<StylesheetElement> blamedIn(NodeOrigin origin) {
        return origin.all(NodeOrigin.Writer.class).stream()
                .map(NodeOrigin.Writer::site)
                .min(Comparator.comparing(StylesheetElement::copies));
    }

    /** The fault, and how many records it affects. */
    public String words() {
        return (exact ? "" : "At least ") + MessageText.count(records, "record") + ": " + example.message();
    }
}
