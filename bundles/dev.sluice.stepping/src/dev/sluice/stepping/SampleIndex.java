package dev.sluice.stepping;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.tape.Tape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.jdt.annotation.Nullable;

/** The records of all the parts of a sample. One thread builds it, and any may read it meanwhile. */
public final class SampleIndex {
    private static final long POLL_MILLIS = 5;

    private final Indexer indexer;
    /** Those begun so far. All but the last are whole. */
    private final List<PartIndex> parts = new CopyOnWriteArrayList<>();

    private final AtomicBoolean begun = new AtomicBoolean();
    private volatile boolean ended;
    private volatile boolean complete;
    private volatile boolean closed;
    private volatile @Nullable IOException failure;

    SampleIndex(Indexer indexer) {
        this.indexer = indexer;
    }

    /** An index that was stopped serves no longer, so the next plan starts another. */
    boolean isFor(Indexer other) {
        return indexer.keys().equals(other.keys()) && (complete || !ended);
    }

    public boolean needsBuilding() {
        return !begun.get();
    }

    /** Parses each part that is not already on disk. Only the first call does anything. If it is cancelled, what it has found stays. */
    public void build(Cancellation cancellation) {
        if (begun.getAndSet(true)) {
            return;
        }
        try {
            indexer.index(parts::add, () -> closed || cancellation.isRequested());
            complete = true;
        } catch (IOException e) {
            failure = e;
        } catch (CancellationException stopped) {
            // The records so far can still be stepped.
        } finally {
            ended = true;
            if (closed) {
                close();
            }
        }
    }

    /** Whether the counts may still grow. */
    public boolean isBuilding() {
        return !ended;
    }

    public boolean isComplete() {
        return complete;
    }

    public int partCount() {
        return indexer.keys().size();
    }

    /** So far. */
    public long countIn(int part) {
        return part <= parts.size() ? parts.get(part - 1).count() : 0;
    }

    /** The last record found so far. */
    public Optional<RecordId> last() {
        return before(new RecordId(parts.size() + 1, 1));
    }

    public Optional<RecordId> before(RecordId id) {
        for (int part = Math.min(id.part(), parts.size()); part > 0; part--) {
            long record = part == id.part() ? Math.min(id.record() - 1, countIn(part)) : countIn(part);
            if (record > 0) {
                return Optional.of(new RecordId(part, record));
            }
        }
        return Optional.empty();
    }

    /** Waits until it is known whether there is one. */
    public Optional<RecordId> after(RecordId id, Cancellation cancellation) throws IOException {
        for (int part = id.part(); part <= partCount(); part++) {
            RecordId next = new RecordId(part, part == id.part() ? id.record() + 1 : 1);
            if (await(next, cancellation)) {
                return Optional.of(next);
            }
        }
        return Optional.empty();
    }

    /** The record itself; else the last of its part; else the nearest in another part. */
    public Optional<RecordId> nearest(RecordId id, Cancellation cancellation) throws IOException {
        if (await(id, cancellation)) {
            return Optional.of(id);
        }
        Optional<RecordId> later = countIn(id.part()) > 0 ? Optional.empty() : after(id, cancellation);
        return later.or(() -> before(id));
    }

    private boolean await(RecordId id, Cancellation cancellation) throws IOException {
        while (!ended && parts.size() <= id.part() && countIn(id.part()) < id.record()) {
            cancellation.check();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        }
        IOException cause = failure;
        if (cause != null && countIn(id.part()) < id.record()) {
            throw cause;
        }
        return countIn(id.part()) >= id.record();
    }

    Tape tape(RecordId id) throws IOException {
        return parts.get(id.part() - 1).tape(id.record());
    }

    boolean isBroken(RecordId id) throws IOException {
        return parts.get(id.part() - 1).isBroken(id.record());
    }

    RawExcerpt raw(RecordId id) throws IOException {
        return parts.get(id.part() - 1).raw(id.record(), indexer.labelOf(id.part()));
    }

    /** The start of the input, for when it has no record to show. */
    Optional<RawExcerpt> rawStart() throws IOException {
        return parts.isEmpty() ? Optional.empty() : Optional.of(parts.getFirst().rawStart(indexer.labelOf(1)));
    }

    /** What the parser said after a part's last record. It is shown with that record, so that it is not lost. */
    List<Diagnostic> messagesAfter(RecordId id) throws IOException {
        return id.record() == countIn(id.part()) ? tailOf(id.part()) : List.of();
    }

    List<Diagnostic> messagesWithoutRecord() throws IOException {
        List<Diagnostic> messages = new ArrayList<>();
        for (int part = 1; part <= parts.size(); part++) {
            messages.addAll(tailOf(part));
        }
        return messages;
    }

    private List<Diagnostic> tailOf(int part) throws IOException {
        return parts.get(part - 1).tail().stream()
                .map(message ->
                        message.inPart(part).from(message.element() == null ? indexer.parserId() : message.element()))
                .toList();
    }

    /** A build that is under way stops, and closes the files itself. */
    void close() {
        closed = true;
        if (ended) {
            parts.forEach(PartIndex::close);
        }
    }
}
