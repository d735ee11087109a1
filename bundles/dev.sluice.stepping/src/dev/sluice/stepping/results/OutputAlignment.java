package dev.sluice.stepping.results;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.index.SteppedSample;
import dev.sluice.stepping.replay.RecordReplay;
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
 * Assigns a batch's output to its input records. Most output is marked with its record as it is written. For the rest,
 * each record without output is run alone, and its output is looked for among the batch's.
 */
final class OutputAlignment {
    /** @param messages the messages about the whole batch that were logged while the item was being written */
    record Unowned(OutputItem item, List<Diagnostic> messages) {}

    private final SteppedSample sample;
    private final Cancellation cancellation;
    private final List<OutputItem> alone = new ArrayList<>();
    private @Nullable RecordReplay replay;

    OutputAlignment(SteppedSample sample, Cancellation cancellation) {
        this.sample = sample;
        this.cancellation = cancellation;
    }

    /** @return the items that could not be assigned to any record */
    List<Unowned> align(List<PendingRecord> batch, List<Unowned> unowned) throws IOException {
        Map<PendingRecord, List<OutputItem>> claims = new LinkedHashMap<>();
        for (PendingRecord pending : batch) {
            if (pending.items.isEmpty()) {
                claims.put(pending, runAlone(pending.id));
            }
        }
        Map<Long, Queue<Unowned>> byHash = new HashMap<>();
        unowned.forEach(item -> byHash.computeIfAbsent(item.item.hash(), _ -> new ArrayDeque<>())
                .add(item));
        List<OutputItem> wanted = claims.values().stream().flatMap(List::stream).toList();
        // Output that depends on position() differs from what the records give alone, but has the same number of items
        // in the same order.
        boolean inOrder =
                wanted.size() == unowned.size() && !wanted.stream().allMatch(item -> byHash.containsKey(item.hash()));
        Queue<Unowned> queue = new ArrayDeque<>(unowned);
        claims.forEach((pending, items) -> {
            for (OutputItem item : items) {
                Queue<Unowned> candidates = inOrder ? queue : byHash.getOrDefault(item.hash(), new ArrayDeque<>());
                if (candidates.isEmpty()) {
                    pending.missing = true;
                } else {
                    give(candidates.remove(), pending);
                }
            }
        });
        return inOrder
                ? List.of()
                : byHash.values().stream().flatMap(Queue::stream).toList();
    }

    static void give(Unowned found, PendingRecord owner) {
        owner.items.add(found.item);
        found.messages.forEach(message -> owner.messages.add(
                message.inPart(owner.id.part()).about(RecordRange.single(owner.id.record(), Position.UNKNOWN))));
    }

    private List<OutputItem> runAlone(RecordId id) throws IOException {
        RecordReplay open = replay;
        if (open == null) {
            open = new RecordReplay(
                    sample,
                    sample.singly(),
                    new OutputItemObserver(sample.pipeline(), alone::add),
                    DiagnosticLog.DISCARD,
                    cancellation);
            replay = open;
        }
        alone.clear();
        if (sample.index().await(id, cancellation)) {
            open.play(id);
        }
        return List.copyOf(alone);
    }
}
