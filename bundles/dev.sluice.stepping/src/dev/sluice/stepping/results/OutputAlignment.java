package dev.sluice.stepping.results;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.replay.RecordReplay;
import dev.sluice.stepping.replay.SteppedSample;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds the owners of the output that a batch gave as a whole. Most output is marked with its record as it is made. For
 * the rest, each record that has none is run alone, and what it gives is looked for.
 */
final class OutputAlignment {
    /** @param messages those about the whole batch that came while it was being made */
    record Unowned(OutputItem piece, List<Diagnostic> messages) {}

    private final SteppedSample subject;
    private final Cancellation cancellation;
    private final List<OutputItem> alone = new ArrayList<>();
    private @Nullable RecordReplay replay;

    OutputAlignment(SteppedSample subject, Cancellation cancellation) {
        this.subject = subject;
        this.cancellation = cancellation;
    }

    /** @return those that still have no owner */
    List<Unowned> align(List<PendingRecord> batch, List<Unowned> unowned) throws IOException {
        Map<PendingRecord, List<OutputItem>> claims = new LinkedHashMap<>();
        for (PendingRecord account : batch) {
            if (account.pieces.isEmpty()) {
                claims.put(account, runAlone(account.id));
            }
        }
        Map<Long, Queue<Unowned>> byHash = new HashMap<>();
        unowned.forEach(piece -> byHash.computeIfAbsent(piece.piece.hash(), _ -> new ArrayDeque<>())
                .add(piece));
        List<OutputItem> wanted = claims.values().stream().flatMap(List::stream).toList();
        // Output that depends on position() is unlike what the records give alone, but is as much and in the same
        // order.
        boolean inOrder =
                wanted.size() == unowned.size() && !wanted.stream().allMatch(piece -> byHash.containsKey(piece.hash()));
        Queue<Unowned> queue = new ArrayDeque<>(unowned);
        claims.forEach((account, pieces) -> {
            for (OutputItem piece : pieces) {
                Queue<Unowned> candidates = inOrder ? queue : byHash.getOrDefault(piece.hash(), new ArrayDeque<>());
                if (candidates.isEmpty()) {
                    account.missing = true;
                } else {
                    give(candidates.remove(), account);
                }
            }
        });
        return inOrder
                ? List.of()
                : byHash.values().stream().flatMap(Queue::stream).toList();
    }

    static void give(Unowned found, PendingRecord owner) {
        owner.pieces.add(found.piece);
        found.messages.forEach(message -> owner.messages.add(
                message.inPart(owner.id.part()).about(RecordRange.single(owner.id.record(), Position.UNKNOWN))));
    }

    private List<OutputItem> runAlone(RecordId id) throws IOException {
        RecordReplay open = replay;
        if (open == null) {
            open = new RecordReplay(
                    subject,
                    subject.singly(),
                    new OutputItemObserver(subject.pipeline(), alone::add),
                    DiagnosticLog.DISCARD,
                    cancellation);
            replay = open;
        }
        alone.clear();
        if (subject.index().await(id, cancellation)) {
            open.play(id);
        }
        return List.copyOf(alone);
    }
}
