package dev.sluice.stepping.index;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.io.CacheFile;
import dev.sluice.core.io.CacheFolder;
import dev.sluice.core.io.Digest;
import dev.sluice.core.tape.EndDocument;
import dev.sluice.core.tape.RecordMark;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.Tape;
import dev.sluice.core.tape.TapeEvent;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.stepping.store.GrowingFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;

/**
 * One part's records, in three files: their tapes, a table of fixed-width rows that says where each is, and the raw
 * text. The table ends with the place of one more tape, of the messages that followed the last record.
 */
final class PartIndex {
    /** Stands for the end offset of a record in which the parser failed. */
    static final long BROKEN = -1;

    private static final int ROW = 4 * Long.BYTES;
    private static final List<String> SUFFIXES = List.of(".tapes", ".text", ".table");

    private record Row(long frame, long tape, long start, long end) {}

    private final List<GrowingFile> files;
    private final GrowingFile tapes;
    private final GrowingFile table;
    private final RawText text;
    private volatile long count;
    private volatile boolean finished;

    private PartIndex(List<GrowingFile> files) {
        this.files = files;
        tapes = files.get(0);
        text = new RawText(files.get(1));
        table = files.get(2);
    }

    static PartIndex create(CacheFolder folder) {
        return new PartIndex(SUFFIXES.stream()
                .map(_ -> new GrowingFile(CacheFile.draftIn(folder)))
                .toList());
    }

    /** Empty if it was never published, or has been damaged since. */
    static Optional<PartIndex> open(CacheFolder folder, String key) {
        List<GrowingFile> files = SUFFIXES.stream()
                .flatMap(suffix -> CacheFile.open(folder, folder.fileFor(new Digest().add(key), suffix)).stream())
                .map(GrowingFile::new)
                .toList();
        if (files.size() < SUFFIXES.size()) {
            files.forEach(GrowingFile::close);
            return Optional.empty();
        }
        PartIndex index = new PartIndex(files);
        index.count = index.table.size() / ROW;
        index.finished = true;
        return Optional.of(index);
    }

    RawText text() {
        return text;
    }

    long addTape(List<? extends TapeEvent> events) throws IOException {
        return tapes.addTape(events);
    }

    /** @param frame the tape of the start tags that enclose the record */
    void addRecord(long frame, long tape, long start, long end) throws IOException {
        table.append(ByteBuffer.allocate(ROW)
                .putLong(frame)
                .putLong(tape)
                .putLong(start)
                .putLong(end)
                .array());
    }

    /** Lets readers see the records added so far. */
    void flush() throws IOException {
        for (GrowingFile file : files) {
            file.flush();
        }
        count = table.size() / ROW;
    }

    void finish(long tail) throws IOException {
        table.append(ByteBuffer.allocate(Long.BYTES).putLong(tail).array());
        flush();
        finished = true;
    }

    void publish(CacheFolder folder, String key) throws IOException {
        for (int i = 0; i < files.size(); i++) {
            files.get(i).publishAs(folder.fileFor(new Digest().add(key), SUFFIXES.get(i)));
        }
    }

    long count() {
        return count;
    }

    /**
     * A range of records as a document of its own. A record in which the parser failed is left without its end tags.
     */
    Tape tape(long first, long last) throws IOException {
        Tape tape = new Tape();
        tape.accept(new StartDocument());
        List<XmlEvent> ancestors = List.of();
        long frame = -1;
        for (long record = first; record <= last; record++) {
            Row row = row(record);
            if (row.frame != frame) {
                // Only the root stays open.
                int kept = Math.min(ancestors.size(), 1);
                close(ancestors.subList(kept, ancestors.size()), tape);
                frame = row.frame;
                ancestors = tapes.readTape(frame).xml();
                ancestors.stream().skip(kept).forEach(tape::accept);
            }
            tapes.readTape(row.tape).playTo(tape);
            if (row.end == BROKEN) {
                return tape;
            }
            tape.accept(RecordMark.BETWEEN_RECORDS);
        }
        close(ancestors, tape);
        tape.accept(new EndDocument());
        return tape;
    }

    private static void close(List<XmlEvent> starts, Tape tape) {
        starts.reversed().forEach(start -> tape.accept(((StartElement) start).end()));
    }

    String textOf(long record, int most) throws IOException {
        Row row = row(record);
        return row.end == BROKEN
                ? raw(record, "").record()
                : text.between(row.start, Math.min(row.end, row.start + most));
    }

    String cut(long record, boolean withEarlier) throws IOException {
        Row row = row(record);
        long lastEnd = row(count).end;
        String before = text.between(0, withEarlier ? row.start : row(1).start);
        return before
                + text.between(row.start, row.end == BROKEN ? Long.MAX_VALUE : row.end)
                + (lastEnd == BROKEN ? "" : text.between(lastEnd, Long.MAX_VALUE));
    }

    boolean isBroken(long record) throws IOException {
        return row(record).end == BROKEN;
    }

    RawExcerpt raw(long record, String label) throws IOException {
        Row row = row(record);
        return text.around(label, row.start, row.end);
    }

    RawExcerpt rawStart(String label) throws IOException {
        return text.around(label, 0, 0);
    }

    List<Diagnostic> tail() throws IOException {
        return finished
                ? tapes.readTape(table.read(count * ROW, Long.BYTES).getLong()).messages()
                : List.of();
    }

    private Row row(long record) throws IOException {
        ByteBuffer bytes = table.read((record - 1) * ROW, ROW);
        return new Row(bytes.getLong(), bytes.getLong(), bytes.getLong(), bytes.getLong());
    }

    void close() {
        files.forEach(GrowingFile::close);
    }
}
