package dev.sluice.content.pack;

import dev.sluice.content.ContentCodes;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticCode;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.diagnostic.SourceLocation;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Something in a folder or zip that could not be read completely, so that a run, a change or an export would lose it.
 *
 * @param uuid that of the document which it spoils, if that is known
 * @param code the diagnostic's
 */
public record ContentFault(Optional<String> uuid, DiagnosticCode code, String message, SourceLocation place) {

    public Diagnostic at(Severity severity) {
        return code.at(severity, message).at(place);
    }

    /** @throws Refusal with each of the faults, if there are any */
    public static void refuseAny(List<ContentFault> faults) throws Refusal {
        if (!faults.isEmpty()) {
            throw new Refusal(
                    faults.stream().map(fault -> fault.at(Severity.FATAL)).toList());
        }
    }

    /** Whether it is about a document that was read, but only in part. Of two with one UUID, one is at least read whole. */
    public boolean isDamage() {
        return uuid.isPresent() && !code.equals(ContentCodes.PACK_DUPLICATE_UUID);
    }

    public boolean concerns(Set<String> uuids) {
        return uuid.filter(uuids::contains).isPresent();
    }
}
