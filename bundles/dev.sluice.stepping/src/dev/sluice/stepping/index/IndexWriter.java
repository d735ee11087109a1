package dev.sluice.stepping.index;

import dev.sluice.core.diagnostic.BoundedLog;
import dev.sluice.core.diagnostic.CoreCodes;
import dev.sluice.core.diagnostic.DiagnosedException;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.EventSink;
import dev.sluice.core.tape.MessageEvent;
import dev.sluice.core.tape.RawSpan;
import dev.sluice.core.tape.RecordMark;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TapeEvent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.Nullable;

/** Cuts a parser's events into a tape for each record, which starts with the messages since the record before. */
final class IndexWriter implements EventSink {
    private static final long FLUSH_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private final PartIndex index;
    /** The open elements above the records. */
    private final List<StartElement> ancestors = new ArrayList<>();

    private final List<TapeEvent> record = new ArrayList<>();
    private BoundedLog between = new BoundedLog();
    private long frame = -1;
    private boolean inRecord;
    private int depth;
    private @Nullable RawSpan span;
    private long lastEnd;
    private long lastFlush = System.nanoTime() - FLUSH_NANOS;

    IndexWriter(PartIndex index) {
        this.index = index;
    }

    void addRawText(CharSequence text) {
        try {
            index.text().append(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void accept(TapeEvent event) {
        if (event instanceof MessageEvent(Diagnostic message) && message.is(CoreCodes.OUT_OF_MEMORY)) {
            // This failure says nothing about the data, so it must not be stored in the index.
            throw new UncheckedIOException(new DiagnosedException(message, null));
        }
        if (event instanceof RecordMark mark) {
            endRecord();
            inRecord = mark.records() != null;
            if (inRecord) {
                between.kept().forEach(message -> record.add(new MessageEvent(message)));
                between = new BoundedLog();
            }
        }
        if (inRecord) {
            record.add(event);
            depth += event instanceof StartElement ? 1 : event instanceof EndElement ? -1 : 0;
            span = event instanceof RawSpan own ? own : span;
        } else if (event instanceof MessageEvent message) {
            between.report(message.diagnostic());
        } else if (event instanceof StartElement start) {
            ancestors.add(start);
            frame = -1;
        } else if (event instanceof EndElement && !ancestors.isEmpty()) {
            ancestors.removeLast();
            frame = -1;
        }
    }

    private void endRecord() {
        if (!inRecord) {
            return;
        }
        RawSpan own = depth == 0 ? span : null;
        try {
            frame = frame < 0 ? index.addTape(ancestors) : frame;
            index.addRecord(
                    frame,
                    index.addTape(record),
                    own == null ? lastEnd : own.start(),
                    own == null ? PartIndex.BROKEN : own.end());
            if (System.nanoTime() - lastFlush >= FLUSH_NANOS) {
                index.flush();
                lastFlush = System.nanoTime();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        lastEnd = own == null ? lastEnd : own.end();
        record.clear();
        span = null;
        depth = 0;
    }

    void finish() throws IOException {
        index.finish(
                index.addTape(between.kept().stream().map(MessageEvent::new).toList()));
    }
}
