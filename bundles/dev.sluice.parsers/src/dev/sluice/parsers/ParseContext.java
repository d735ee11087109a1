package dev.sluice.parsers;

import dev.sluice.core.Cancellation;
import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.EventSink;
import dev.sluice.core.tape.RawSpan;
import dev.sluice.core.tape.RecordMark;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.parsers.text.OffsetMap;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The state of parsing one part, on one thread: where its events go, how its records are numbered, and how offsets in the
 * parser's text lead back through the readers to the raw text.
 */
public final class ParseContext implements DiagnosticLog {
    private static final int MOST_WAITING_HINTS = 1000;

    private record WaitingHint(long rawOffset, Diagnostic hint) {}

    private final SourceLocation source;
    private final int recordDepth;
    private final EventSink sink;
    private final Cancellation cancellation;
    /** The offset maps of the readers, starting with the one nearest the parser. */
    private final Deque<OffsetMap> edits = new ArrayDeque<>();

    private final Queue<WaitingHint> waitingHints =
            new PriorityQueue<>(Comparator.comparingLong(WaitingHint::rawOffset));
    private final List<Runnable> endActions = new ArrayList<>();
    private Consumer<CharSequence> rawText = _ -> {};
    private ParseListener watch = ParseListener.NONE;
    private final RecordSize size = new RecordSize(this);
    private int depth;
    private long records;

    /** @param recordDepth how many ancestors a record has, at least 1 */
    public ParseContext(SourceLocation source, int recordDepth, EventSink sink, Cancellation cancellation) {
        this.source = source;
        this.recordDepth = recordDepth;
        this.sink = sink;
        this.cancellation = cancellation;
    }

    public SourceLocation placeOf(Position position) {
        return source.at(position);
    }

    public Cancellation cancellation() {
        return cancellation;
    }

    @Override
    public void report(Diagnostic diagnostic) {
        sink.report(diagnostic);
    }

    /** Sends an event that is no tag. */
    public void send(XmlEvent event) {
        if (event instanceof TextEvent text) {
            size.addText(text.value().length());
        }
        sink.accept(event);
    }

    /** Limits the length of a record, for a parser that has no limit of its own. */
    public Reader bounded(Reader text) {
        return size.counting(text);
    }

    public void start(StartElement element, Position position) {
        if (depth++ == recordDepth) {
            cancellation.check();
            sink.accept(new RecordMark(RecordRange.single(++records, position)));
        }
        size.addElement(depth);
        sink.accept(element);
    }

    /** @param span in the parser's own text; asked for only if the element is a record or above */
    public void end(EndElement element, Supplier<RawSpan> span) {
        if (--depth > recordDepth) {
            sink.accept(element);
            return;
        }
        size.reset();
        RawSpan own = span.get();
        long rawStart = rawOffset(own.start());
        long rawEnd = Math.max(rawStart, rawOffset(own.end() - 1) + 1);
        if (depth == recordDepth) {
            releaseHintsBefore(rawEnd);
            forgetBefore(own.end() - 1);
        }
        sink.accept(new RawSpan(rawStart, rawEnd, own.from(), own.to()));
        sink.accept(element);
        if (depth == recordDepth) {
            sink.accept(RecordMark.BETWEEN_RECORDS);
        }
    }

    /** Asks for a copy of the raw text, in which spans give their offsets. The listener must not keep what it is shown. */
    public void copyRawTextTo(Consumer<CharSequence> listener) {
        rawText = listener;
    }

    /** The decoder calls this with each piece of raw text. */
    public void decoded(CharSequence text) {
        cancellation.check();
        rawText.accept(text);
    }

    public void showTo(ParseListener watcher) {
        watch = watcher;
    }

    public ParseListener watch() {
        return watch;
    }

    /** Where a range of the parser's text lies in the raw text that the {@link ParseListener} follows, if it does. */
    public Optional<Range> inSight(long start, long end) {
        int length = watch.text().length();
        if (length == 0) {
            return Optional.empty();
        }
        long from = rawOffset(start) - watch.start();
        long to = Math.max(from, rawOffset(end - 1) + 1 - watch.start());
        return to <= 0 || from >= length
                ? Optional.empty()
                : Optional.of(new Range((int) Math.max(from, 0), (int) Math.min(to, length)));
    }

    /** A map for one more stage that edits the text, after all those so far. */
    public OffsetMap trackEdits() {
        edits.push(new OffsetMap());
        return edits.getFirst();
    }

    /** The raw offset of a character of the text as the last stage leaves it. */
    public long rawOffset(long offset) {
        long raw = offset;
        for (OffsetMap map : edits) {
            raw = map.original(raw);
        }
        return raw;
    }

    private void forgetBefore(long offset) {
        long inStage = offset;
        for (OffsetMap map : edits) {
            map.forgetBefore(inStage);
            inStage = map.original(inStage);
        }
    }

    /** Text is read well ahead of the parser, so a hint about it waits for the record that it belongs to. */
    public void hintAt(long rawOffset, Diagnostic hint) {
        waitingHints.add(new WaitingHint(rawOffset, hint));
        if (waitingHints.size() > MOST_WAITING_HINTS) {
            report(waitingHints.remove().hint());
        }
    }

    private void releaseHintsBefore(long rawOffset) {
        while (!waitingHints.isEmpty() && waitingHints.element().rawOffset() < rawOffset) {
            report(waitingHints.remove().hint());
        }
    }

    /** Asks to be called when the parser has finished or failed. Readers report their totals then. */
    public void atEnd(Runnable action) {
        endActions.add(action);
    }

    public void finish() {
        sink.accept(RecordMark.BETWEEN_RECORDS);
        releaseHintsBefore(Long.MAX_VALUE);
        endActions.forEach(Runnable::run);
        endActions.clear();
    }
}
