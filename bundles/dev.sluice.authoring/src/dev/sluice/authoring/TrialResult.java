package dev.sluice.authoring;

import dev.sluice.authoring.fault.AuthoringCodes;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import java.util.List;
import java.util.Optional;

/**
 * What a draft translation made of its log.
 *
 * @param read how many records it was given
 * @param isWhole whether those are all of the log's
 * @param faults the first warning or error of each of the first records that had any
 * @param faultCount how many records had any
 * @param times the earliest and the latest of the events' times; empty if there is no event
 * @param start the start of its output
 */
public record TrialResult(
        long read,
        long written,
        boolean isWhole,
        List<Fault> faults,
        long faultCount,
        List<Diagnostic> hints,
        List<String> times,
        String start) {

    /** @param place the file and the line at which its record starts, if that is known */
    public record Fault(String place, Diagnostic diagnostic) {
        @Override
        public String toString() {
            return (place.isEmpty() ? "" : place + ": ") + MessageText.visible(diagnostic.message());
        }
    }

    /** A sentence with the numbers of records and events. */
    public String words() {
        return (isWhole ? "" : "The first ") + MessageText.count(read, "record") + (read == 1 ? " gives " : " give ")
                + MessageText.count(written, "valid event") + ".";
    }

    /** A warning about the first fault, if there is one. */
    public Optional<Diagnostic> warning() {
        return faults.stream()
                .findFirst()
                .map(Fault::diagnostic)
                .map(first -> AuthoringCodes.INCOMPLETE
                        .warning(words() + " The first fault is: " + first.message())
                        .inPart(first.part())
                        .about(first.records()));
    }

    /** A sentence with the span of the events' times, by which a wrong reading of them shows; or nothing. */
    public String timeWords() {
        if (times.isEmpty()) {
            return "";
        }
        return times.getFirst().equals(times.getLast())
                ? "The time is " + times.getFirst() + "."
                : "They run from " + times.getFirst() + " to " + times.getLast() + ".";
    }
}
