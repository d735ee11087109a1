package dev.sluice.stepping.results;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.xslt.state.RecordWrite;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** What has been seen so far of one record whose batch is still being run. */
final class PendingRecord {
    private static final int MOST_MESSAGES = 10;

    final RecordId id;
    final List<OutputItem> items = new ArrayList<>(1);
    final List<Diagnostic> messages = new ArrayList<>(0);
    /** Whether it gives output when run alone that its batch did not give. */
    boolean missing;

    private @Nullable RecordWrite write;

    PendingRecord(RecordId id) {
        this.id = id;
    }

    /** Each stylesheet's first record counts. A later stylesheet takes the credit unless it only copies the record. */
    void addWrite(RecordWrite next) {
        RecordWrite earlier = write;
        if (earlier == null || !next.copied() && !next.stylesheet().equals(earlier.stylesheet())) {
            write = next;
        }
    }

    /** @param failure the FATAL that ended the part during its batch */
    RecordResult close(RecordResult.Batch batch, Optional<Diagnostic> failure) {
        List<Diagnostic> faults = new ArrayList<>(0);
        items.forEach(item -> faults.addAll(item.faults()));
        failure.filter(fatal -> missing || items.isEmpty() && RecordResult.isAbout(fatal, id))
                .ifPresent(faults::add);
        Optional<Diagnostic> cause = faults.isEmpty()
                ? Optional.empty()
                : Optional.of(faults.stream()
                        .filter(fault -> RecordResult.isAbout(fault, id))
                        .findFirst()
                        .orElse(faults.getFirst()));
        return new RecordResult(
                cause.isPresent() ? Verdict.DROPPED : verdictIfKept(),
                items.isEmpty() ? EventSummary.NONE : items.getFirst().event(),
                write instanceof RecordWrite known && !items.isEmpty()
                        ? Optional.of(known.template())
                        : Optional.empty(),
                keptMessages(),
                cause,
                batch,
                OutputItem.hashOf(items));
    }

    private Verdict verdictIfKept() {
        if (missing) {
            return Verdict.UNALIGNED;
        }
        if (items.isEmpty()) {
            return Verdict.NO_EVENT;
        }
        return messages.stream().anyMatch(message -> message.severity().isAtLeast(Severity.WARN))
                ? Verdict.WARNED
                : Verdict.WRITTEN;
    }

    private List<Diagnostic> keptMessages() {
        List<Diagnostic> kept = new ArrayList<>(0);
        for (Diagnostic message : messages) {
            if (kept.size() < MOST_MESSAGES
                    || kept.stream()
                            .noneMatch(other -> other.severity() == message.severity()
                                    && Objects.equals(other.element(), message.element()))) {
                kept.add(message);
            }
        }
        return kept;
    }
}
