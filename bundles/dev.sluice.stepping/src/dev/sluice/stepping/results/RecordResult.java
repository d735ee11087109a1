package dev.sluice.stepping.results;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.xslt.state.OutputTemplate;
import java.util.List;
import java.util.Optional;

/**
 * What became of one record in the real run.
 *
 * @param event the summary of its first event
 * @param template the template that started that event; empty if there is no event, or if the stylesheet wrote it from
 *     a copy of the record and not from the record itself
 * @param messages its first few messages, and the first of each element and severity
 * @param cause the fault for which it was dropped
 * @param batch the records that went through the stylesheets with it
 * @param output a hash of all that was made of it
 */
public record RecordResult(
        Verdict verdict,
        EventSummary event,
        Optional<OutputTemplate> template,
        List<Diagnostic> messages,
        Optional<Diagnostic> cause,
        Batch batch,
        long output) {
    /** A range of ordinals, including both ends. */
    public record Batch(int first, int last) {
        public int size() {
            return last - first + 1;
        }
    }

    /** Whether the record was dropped for a fault that is not its own. */
    public boolean isDroppedForAnother(RecordId id) {
        return cause.filter(fault -> !isAbout(fault, id)).isPresent();
    }

    static boolean isAbout(Diagnostic message, RecordId id) {
        RecordRange records = message.records();
        return message.part() == id.part()
                && records != null
                && records.first() <= id.record()
                && id.record() <= records.last();
    }

    /** The verdict as a short sentence, without its full stop. */
    public String headline(RecordId id) {
        return switch (verdict) {
            case WRITTEN -> "Written";
            case WARNED ->
                messages.stream().anyMatch(message -> message.severity().isFault())
                        ? "Written, despite an error"
                        : "Written, with a warning";
            case DROPPED ->
                cause.filter(_ -> isDroppedForAnother(id))
                        .map(fault -> "Dropped for a fault " + ownerOf(fault, id))
                        .orElse("Dropped");
            case NO_EVENT -> "No event";
            case UNALIGNED -> "Unaligned: its batch has no event that is clearly its own";
        };
    }

    private static String ownerOf(Diagnostic fault, RecordId victim) {
        RecordRange records = fault.records();
        SourceLocation place = fault.place();
        String part =
                fault.part() == victim.part() || fault.part() == Diagnostic.NO_PART ? "" : " of part " + fault.part();
        if (records != null) {
            return "in " + records + part;
        }
        return place != null && place.document() == null && place.position().isKnown()
                ? "on line " + place.position().line() + part
                : "outside any record";
    }

    /** The message that says most about the verdict. */
    public Optional<Diagnostic> firstMessage() {
        return messages.stream()
                .filter(message -> message.severity().isAtLeast(Severity.WARN))
                .findFirst()
                .or(() -> cause)
                .or(() -> messages.stream().findFirst());
    }
}
