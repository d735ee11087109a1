package dev.sluice.stepping.trace;

import dev.sluice.core.Cancellation;
import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.EventSink;
import dev.sluice.core.tape.RawSpan;
import dev.sluice.core.tape.RecordMark;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TapeEvent;
import dev.sluice.core.xml.NodeAddress;
import dev.sluice.parsers.ParseListener;
import dev.sluice.parsers.SplitterMatch;
import dev.sluice.parsers.UnmatchedText;
import dev.sluice.pipeline.LinkObserver;
import dev.sluice.pipeline.OpenPipeline;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.stepping.index.RawExcerpt;
import dev.sluice.stepping.index.SteppedSample;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/**
 * The parse of the raw text around a record. A splitter's variables can be set anywhere earlier, so the part is parsed
 * again from its start.
 */
public final class RawTextParse {
    private final RawExcerpt excerpt;

    /** By record, and then by the address of a node within the record. */
    private final Map<Long, Map<NodeAddress, List<Range>>> fields = new HashMap<>();

    private final List<SplitterMatch> matches = new ArrayList<>();
    private final List<UnmatchedText> unmatched = new ArrayList<>();

    private RawTextParse(RawExcerpt excerpt) {
        this.excerpt = excerpt;
    }

    public static RawTextParse of(SteppedSample sample, int part, RawExcerpt excerpt, Cancellation cancellation)
            throws IOException {
        RawTextParse rawParse = new RawTextParse(excerpt);
        Watch watch = rawParse.new Watch();
        OpenPipeline open = sample.engine()
                .open(
                        sample.request(),
                        sample.pipeline(),
                        watch,
                        DiagnosticLog.DISCARD,
                        () -> watch.passed || cancellation.isRequested());
        try {
            if (sample.hasParser()
                    && open.start(sample.pipeline().pathTo(sample.head().id()))) {
                open.startPart(part);
                open.parse(sample.head(), open.encoding(), watch, _ -> {});
            }
        } catch (CancellationException stopped) {
            cancellation.check();
        } catch (Refusal e) {
            throw new IllegalStateException("The encoding was accepted for the index", e);
        }
        // A match is reported after the matches nested in it.
        rawParse.matches.sort(Comparator.comparingInt(RawTextParse::startOf).thenComparingInt(SplitterMatch::depth));
        return rawParse;
    }

    private static int startOf(SplitterMatch match) {
        return match.captures().getFirst().raw().stream()
                .mapToInt(Range::start)
                .min()
                .orElse(0);
    }

    /** Whether this parse also covers another record's excerpt. */
    public boolean isOf(RawExcerpt other) {
        return excerpt.offset() == other.offset()
                && excerpt.file().equals(other.file())
                && excerpt.text().equals(other.text());
    }

    /** @param address counted from the record's own element */
    List<Range> rawOf(long record, NodeAddress address) {
        return fields.getOrDefault(record, Map.of()).getOrDefault(address, List.of());
    }

    /** The splitter's matches, in the order of the text. */
    public List<SplitterMatch> matches() {
        return matches;
    }

    /** All the ranges of text that one capture group of an expression matched. */
    public List<Range> capturesOf(SourceLocation expression, int number) {
        return matches.stream()
                .filter(match -> match.expression().equals(expression)
                        && number < match.captures().size())
                .flatMap(match -> match.captures().get(number).raw().stream())
                .toList();
    }

    public List<UnmatchedText> unmatched() {
        return unmatched;
    }

    private final class Watch implements ParseListener, LinkObserver, EventSink {
        private final Deque<Integer> open = new ArrayDeque<>();
        private long record;
        private int elements;
        private boolean passed;

        @Override
        public ParseListener watchOf(PipelineElement parser) {
            return this;
        }

        @Override
        public long start() {
            return excerpt.offset();
        }

        @Override
        public String text() {
            return excerpt.text();
        }

        @Override
        public void accept(TapeEvent event) {
            switch (event) {
                case RecordMark mark -> {
                    record = mark.records() instanceof RecordRange records ? records.first() : 0;
                    elements = 0;
                    open.clear();
                }
                case StartElement _ -> open.push(elements++);
                case EndElement _ -> open.poll();
                case RawSpan span -> passed = span.end() > start() + text().length();
                default -> {}
            }
        }

        @Override
        public void took(String part, List<Range> raw) {
            if (record > 0 && !open.isEmpty()) {
                fields.computeIfAbsent(record, _ -> new HashMap<>())
                        .computeIfAbsent(new NodeAddress(open.getFirst(), part), _ -> new ArrayList<>())
                        .addAll(raw);
            }
        }

        @Override
        public void matched(SplitterMatch match) {
            if (!match.captures().getFirst().raw().isEmpty()) {
                matches.add(match);
            }
        }

        @Override
        public void passedOver(UnmatchedText text) {
            unmatched.add(text);
        }
    }
}
