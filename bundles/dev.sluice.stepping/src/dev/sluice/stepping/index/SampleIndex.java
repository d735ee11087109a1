package dev.sluice.stepping.index;

import dev.sluice.core.Cancellation;
import dev.sluice.core.WorkCancelled;
import dev.sluice.core.diagnostic.DiagnosedException;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.tape.Tape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;

/** The records of all the parts of a sample. One thread builds it, and any may read it meanwhile. A record's ordinal is its place among all of them, from 0. */
public final class SampleIndex {

    private final SampleIndexer indexer;
    /** @param start the ordinal of its first record */
    private record Begun(PartIndex index, long start) {}

    /** It has room for every part, and those up to {@link #begun} are there. All but the last of those are whole. */
    private final Begun[] parts;

    private volatile int begun;

    private volatile boolean ended;

    private volatile boolean stopped;
    private volatile boolean closed;
    private volatile Optional<SourceLocation> stoppedAt = Optional.empty();
    private volatile Optional<DiagnosedException> failure = Optional.empty();

    private SampleIndex(SampleIndexer indexer) {
        this.indexer = indexer;
        parts = new Begun[indexer.keys().size()];
    }

    /** Starts to parse each part that is not already on disk. */
    public static SampleIndex build(SampleIndexer indexer, Executor background) {
        SampleIndex index = new SampleIndex(indexer);
        background.execute(index::build);
        return index;
    }

    private void build() {
        try {
            indexer.index(this::begin, () -> stopped);
        } catch (WorkCancelled asked) {
            stoppedAt = asked.place();
        } catch (IOException | RuntimeException | Error e) {
            failure = Optional.of(DiagnosedException.ofFailed("Indexing the sample", e));
        } finally {
            ended = true;
            if (closed) {
                close();
            }
        }
    }

    private void begin(PartIndex next) {
        parts[begun] = new Begun(next, count());
        begun++;
    }

    private PartIndex part(int number) {
        return parts[Objects.checkIndex(number - 1, begun)].index;
    }

    /** Why it has ended before the end of the sample, unless it was asked to. */
    public Optional<Diagnostic> failure() {
        return failure.map(DiagnosedException::diagnostic);
    }

    /** Keeps the records found so far. It does nothing to an index that is whole. */
    public void stop() {
        stopped |= !ended;
    }

    public boolean isStopped() {
        return stopped;
    }

    public Optional<SourceLocation> stoppedAt() {
        return stoppedAt;
    }

    /** Whether the counts may still grow. */
    public boolean isBuilding() {
        return !ended;
    }

    public int partCount() {
        return indexer.keys().size();
    }

    /** So far. */
    public long countIn(int part) {
        return part <= begun ? part(part).count() : 0;
    }

    /** In all parts, so far. */
    public int count() {
        int last = begun;
        return last == 0 ? 0 : Math.toIntExact(parts[last - 1].start + countIn(last));
    }

    /** Of a record that has been found. */
    public int ordinalOf(RecordId id) {
        return Math.toIntExact((id.part() <= begun ? parts[id.part() - 1].start : count()) + id.record() - 1);
    }

    /** Its part is the last that starts no later than it does. */
    public RecordId idAt(int ordinal) {
        int low = 1;
        for (int high = begun; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (parts[middle - 1].start <= ordinal) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return new RecordId(low, ordinal - ordinalOf(new RecordId(low, 1)) + 1L);
    }

    private Optional<RecordId> before(RecordId id) {
        for (int part = Math.min(id.part(), begun); part > 0; part--) {
            long record = part == id.part() ? Math.min(id.record() - 1, countIn(part)) : countIn(part);
            if (record > 0) {
                return Optional.of(new RecordId(part, record));
            }
        }
        return Optional.empty();
    }

    /** Waits until it is known whether there is one. */
    private Optional<RecordId> after(RecordId id, Cancellation cancellation) throws IOException {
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

    /** Waits until it is known whether there is such a record. */
    public boolean await(RecordId id, Cancellation cancellation) throws IOException {
        cancellation.waitWhile(() -> !ended && begun <= id.part() && countIn(id.part()) < id.record());
        return countIn(id.part()) >= id.record() || begun <= id.part() && orFailure(false);
    }

    /** Likewise. */
    public boolean await(int ordinal, Cancellation cancellation) throws IOException {
        cancellation.waitWhile(() -> !ended && count() <= ordinal);
        return orFailure(count() > ordinal);
    }

    private boolean orFailure(boolean found) throws IOException {
        if (!found && failure.isPresent()) {
            throw failure.get();
        }
        return found;
    }

    /** A run of records of one part, as a document. */
    public Tape tape(int part, long first, long last) throws IOException {
        return part(part).tape(first, last);
    }

    /** The start of a record's raw text. */
    public String textOf(RecordId id, int most) throws IOException {
        return part(id.part()).textOf(id.record(), most);
    }

    /** A part's text with no records but one, or none after it. Its heading and its end stay. */
    public String cut(RecordId id, boolean withEarlier, Cancellation cancellation) throws IOException {
        await(new RecordId(id.part(), Long.MAX_VALUE), cancellation);
        return part(id.part()).cut(id.record(), withEarlier);
    }

    /** As people write it: with its part only if there are several. */
    public String nameOf(RecordId id) {
        return (partCount() > 1 ? id.part() + ":" : "") + MessageText.number(id.record());
    }

    public boolean isBroken(RecordId id) throws IOException {
        return part(id.part()).isBroken(id.record());
    }

    public RawExcerpt raw(RecordId id) throws IOException {
        return part(id.part()).raw(id.record(), indexer.labelOf(id.part()));
    }

    /** The start of the input, for when it has no record to show. */
    public Optional<RawExcerpt> rawStart() throws IOException {
        return begun == 0 ? Optional.empty() : Optional.of(part(1).rawStart(indexer.labelOf(1)));
    }

    /** What the parser said after a part's last record. It is shown with that record, so that it is not lost. */
    public List<Diagnostic> messagesAfter(RecordId id) throws IOException {
        return id.record() == countIn(id.part()) ? tailOf(id.part()) : List.of();
    }

    public List<Diagnostic> messagesWithoutRecord() throws IOException {
        List<Diagnostic> messages = new ArrayList<>();
        for (int part = 1; part <= begun; part++) {
            messages.addAll(tailOf(part));
        }
        return messages;
    }

    private List<Diagnostic> tailOf(int part) throws IOException {
        return part(part).tail().stream()
                .map(message ->
                        message.inPart(part).from(message.element() == null ? indexer.parserId() : message.element()))
                .toList();
    }

    /** A build that is under way stops, and closes the files itself. */
    public void close() {
        closed = true;
        stop();
        if (ended) {
            Arrays.stream(parts, 0, begun).forEach(part -> part.index.close());
        }
    }
}
