package dev.sluice.stepping.survey;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.diagnostic.Records;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.replay.Replay;
import dev.sluice.stepping.replay.Subject;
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
final class Alignment {
    /** @param messages those about the whole batch that came while it was being made */
    record Unowned(Piece piece, List<Diagnostic> messages) {}

    private final Subject subject;
    private final Cancellation cancellation;
    private final List<Piece> alone = new ArrayList<>();
    private @Nullable Replay replay;

    Alignment(Subject subject, Cancellation cancellation) {
        this.subject = subject;
        this.cancellation = cancellation;
    }

    /** @return those that still have no owner */
    List<Unowned> align(List<Account> batch, List<Unowned> unowned) throws IOException {
        Map<Account, List<Piece>> claims = new LinkedHashMap<>();
        for (Account account : batch) {
            if (account.pieces.isEmpty()) {
                claims.put(account, runAlone(account.id));
            }
        }
        Map<Long, Queue<Unowned>> byHash = new HashMap<>();
        unowned.forEach(piece -> byHash.computeIfAbsent(piece.piece.hash(), _ -> new ArrayDeque<>())
                .add(piece));
        List<Piece> wanted = claims.values().stream().flatMap(List::stream).toList();
        // Output that depends on position() is unlike what the records give alone, but is as much and in the same
        // order.
        boolean inOrder =
                wanted.size() == unowned.size() && !wanted.stream().allMatch(piece -> byHash.containsKey(piece.hash()));
        Queue<Unowned> queue = new ArrayDeque<>(unowned);
        claims.forEach((account, pieces) -> {
            for (Piece piece : pieces) {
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

    static void give(Unowned found, Account owner) {
        owner.pieces.add(found.piece);
        found.messages.forEach(message -> owner.messages.add(
                message.inPart(owner.id.part()).about(Records.single(owner.id.record(), Position.UNKNOWN))));
    }

    private List<Piece> runAlone(RecordId id) throws IOException {
        Replay open = replay;
        if (open == null) {
            open = new Replay(
                    subject,
                    subject.singly(),
                    new PieceWatch(subject.pipeline(), alone::add),
                    Log.DISCARD,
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
