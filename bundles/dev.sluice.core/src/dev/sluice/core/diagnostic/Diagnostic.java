package dev.sluice.core.diagnostic;

import org.eclipse.jdt.annotation.Nullable;

/**
 * One message. Whoever finds the fault supplies what it knows, and the run's log fills in the rest.
 *
 * @param element the id of the pipeline element that reported it
 * @param part the part of the stream, from 1, or {@link #NO_PART}
 * @param records the input record it is about, or the batch if it cannot be narrowed to one
 * @param attribute the attribute at fault, if it is known
 * @param count how often a hint applied, of which this was the first time; 1 for any other message
 */
public record Diagnostic(
        Severity severity,
        DiagnosticCode code,
        String message,
        @Nullable String element,
        int part,
        @Nullable RecordRange records,
        @Nullable SourceLocation place,
        @Nullable AttributeFault attribute,
        long count) {
    public static final int NO_PART = 0;

    /** A code that has been read back from a cache equals the declared one, but is not the same object. */
    public boolean is(DiagnosticCode kind) {
        return code.equals(kind);
    }

    public Diagnostic withMessage(String newMessage) {
        return new Diagnostic(severity, code, newMessage, element, part, records, place, attribute, count);
    }

    public Diagnostic from(@Nullable String newElement) {
        return new Diagnostic(severity, code, message, newElement, part, records, place, attribute, count);
    }

    public Diagnostic inPart(int newPart) {
        return new Diagnostic(severity, code, message, element, newPart, records, place, attribute, count);
    }

    public Diagnostic about(@Nullable RecordRange newRecords) {
        return new Diagnostic(severity, code, message, element, part, newRecords, place, attribute, count);
    }

    public Diagnostic at(@Nullable SourceLocation newPlace) {
        return new Diagnostic(severity, code, message, element, part, records, newPlace, attribute, count);
    }

    public Diagnostic blaming(@Nullable AttributeFault newAttribute) {
        return new Diagnostic(severity, code, message, element, part, records, place, newAttribute, count);
    }

    Diagnostic times(long newCount) {
        return new Diagnostic(severity, code, message, element, part, records, place, attribute, newCount);
    }

    @Override
    public String toString() {
        return severity + " " + code.id() + (place == null ? "" : " at " + place) + ": " + message;
    }
}
