package dev.sluice.stepping.trace;

import dev.sluice.core.Cancellation;
import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.diagnostic.Place;
import dev.sluice.core.diagnostic.Records;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.Event;
import dev.sluice.core.tape.EventSink;
import dev.sluice.core.tape.RecordMark;
import dev.sluice.core.tape.Span;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.xml.Spot;
import dev.sluice.parsers.Matched;
import dev.sluice.parsers.ParseWatch;
import dev.sluice.parsers.Unmatched;
import dev.sluice.pipeline.Observer;
import dev.sluice.pipeline.OpenPipeline;
import dev.sluice.pipeline.StreamRun;
import dev.sluice.pipeline.model.Element;
import dev.sluice.stepping.index.RawExcerpt;
import dev.sluice.stepping.replay.Subject;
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
 * What the parser makes of the raw text round a record. A splitter's variables can come from anywhere earlier, so the part
 * is parsed again from its start.
 */
public final class Dissection {
    private final RawExcerpt excerpt;

    /** By record, and then by spot within the record. */
    private final Map<Long, Map<Spot, List<Range>>> fields = new HashMap<>();

    private final List<Matched> matches = new ArrayList<>();
    private final List<Unmatched> unmatched = new ArrayList<>();

    private Dissection(RawExcerpt excerpt) {
        this.excerpt = excerpt;
    }

    public static Dissection of(Subject subject, int part, RawExcerpt excerpt, Cancellation cancellation)
            throws IOException {
        Dissection dissection = new Dissection(excerpt);
        Watch watch = dissection.new Watch();
        OpenPipeline open = StreamRun.open(
                subject.engine(),
                subject.request(),
                subject.pipeline(),
                watch,
                Log.DISCARD,
                () -> watch.passed || cancellation.isRequested());
        try {
            if (subject.hasParser()
                    && open.start(subject.pipeline().pathTo(subject.head().id()))) {
                open.startPart(part);
                open.parse(subject.head(), open.encoding(), watch, _ -> {});
            }
        } catch (CancellationException stopped) {
            cancellation.check();
        } catch (Refusal e) {
            throw new IllegalStateException("The encoding was accepted for the index", e);
        }
        // A match is told of after those inside it.
        dissection.matches.sort(Comparator.comparingInt(Dissection::startOf).thenComparingInt(Matched::depth));
        return dissection;
    }

    private static int startOf(Matched match) {
        return match.captures().getFirst().raw().stream()
                .mapToInt(Range::start)
                .min()
                .orElse(0);
    }

    /** Whether it serves for another record's excerpt too. */
    public boolean isOf(RawExcerpt other) {
        return excerpt.offset() == other.offset()
                && excerpt.file().equals(other.file())
                && excerpt.text().equals(other.text());
    }

    /** @param spot counted from the record's own element */
    public List<Range> rawOf(long record, Spot spot) {
        return fields.getOrDefault(record, Map.of()).getOrDefault(spot, List.of());
    }

    /** A splitter's, in the order of the text. */
    public List<Matched> matches() {
        return matches;
    }

    /** All that one capture of an expression took. */
    public List<Range> capturesOf(Place expression, int number) {
        return matches.stream()
                .filter(match -> match.expression().equals(expression)
                        && number < match.captures().size())
                .flatMap(match -> match.captures().get(number).raw().stream())
                .toList();
    }

    public List<Unmatched> unmatched() {
        return unmatched;
    }

    private final class Watch implements ParseWatch, Observer, EventSink {
        private final Deque<Integer> open = new ArrayDeque<>();
        private long record;
        private int elements;
        private boolean passed;

        @Override
        public ParseWatch watchOf(Element parser) {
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
        public void accept(Event event) {
            switch (event) {
                case RecordMark mark -> {
                    record = mark.records() instanceof Records records ? records.first() : 0;
                    elements = 0;
                    open.clear();
                }
                case StartElement _ -> open.push(elements++);
                case EndElement _ -> open.poll();
                case Span span -> passed = span.end() > start() + text().length();
                default -> {}
            }
        }

        @Override
        public void took(String part, List<Range> raw) {
            if (record > 0 && !open.isEmpty()) {
                fields.computeIfAbsent(record, _ -> new HashMap<>())
                        .computeIfAbsent(new Spot(open.getFirst(), part), _ -> new ArrayList<>())
                        .addAll(raw);
            }
        }

        @Override
        public void matched(Matched match) {
            if (!match.captures().getFirst().raw().isEmpty()) {
                matches.add(match);
            }
        }

        @Override
        public void passedOver(Unmatched text) {
            unmatched.add(text);
        }
    }
}
