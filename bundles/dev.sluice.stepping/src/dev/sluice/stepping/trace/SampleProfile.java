package dev.sluice.stepping.trace;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.xslt.state.ResponseCache;
import dev.sluice.xslt.trace.StylesheetElement;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The coverage, unread fields and timings of a traced run of a whole sample.
 *
 * @param elements in the pipeline's order, each with the time of its own code
 * @param code templates, functions and regular expressions, the costliest first, each without what it calls
 * @param hits how often each instruction, template and branch was reached
 * @param missed the branches, templates and functions that were never reached, although their parents were
 * @param output a hash of all that was written
 */
public record SampleProfile(
        long records,
        List<Cost> elements,
        List<Cost> code,
        List<Hits> hits,
        List<StylesheetElement> missed,
        List<Unread> unread,
        long output) {
    /** @param calls 0 for a pipeline element */
    public record Cost(String element, String label, Optional<SourceLocation> place, long calls, long nanos) {}

    public record Hits(StylesheetElement site, long count) {}

    /** A field of a filter's input whose value its stylesheet never used. */
    public record Unread(String element, String path, String example) {}

    /** Runs the sample again, with its real batches, and writes nothing. */
    public static SampleProfile of(
            Engine engine, RunRequest request, ResponseCache responseCache, Cancellation cancellation)
            throws Refusal, IOException {
        return new ProfileCollector(request.assemble(), responseCache).run(engine, request, cancellation);
    }

    /**
     * Tracing can change how Saxon optimises, and so what a stylesheet writes.
     *
     * @param realOutput a hash of all that the real run wrote
     */
    public boolean differsFrom(long realOutput) {
        return output != realOutput;
    }

    public String summary() {
        long reached = hits.stream().filter(own -> own.count > 0).count();
        return MessageText.count(records, "record") + (records == 1 ? " reaches " : " reach ")
                + MessageText.number(reached) + " of " + MessageText.count(hits.size(), "instruction") + ".";
    }

    long nanos() {
        return elements.stream().mapToLong(Cost::nanos).sum();
    }

    /** Formats a time, such as {@code 12.3 ms}. */
    public static String timeOf(Cost cost) {
        return String.format(Locale.ENGLISH, "%,.1f ms", cost.nanos / 1e6);
    }

    /** Formats a share of the total time, such as {@code 41%}. */
    public String shareOf(Cost cost) {
        return Math.round(100.0 * cost.nanos / Math.max(nanos(), 1)) + "%";
    }
}
