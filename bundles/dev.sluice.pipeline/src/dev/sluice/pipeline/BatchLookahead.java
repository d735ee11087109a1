package dev.sluice.pipeline;

import dev.sluice.core.Cancellation;
import dev.sluice.core.CurrentCancellation;
import dev.sluice.core.WorkCancelled;
import dev.sluice.core.tape.EndDocument;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.EventSink;
import dev.sluice.core.tape.ProcessingInstruction;
import dev.sluice.core.tape.RecordMark;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TapeEvent;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.pipeline.element.ElementCatalogue;
import dev.sluice.pipeline.element.SplitFilter;
import dev.sluice.pipeline.element.XsltFilter;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.pipeline.stage.Stage;
import dev.sluice.xslt.EarlyTransformation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/**
 * Holds a parser's events back by a few batches, while other threads transform and validate those. The events then go
 * through the filters in order as ever, and each stylesheet finds its result ready. So the number of threads never changes a
 * result.
 */
final class BatchLookahead implements EventSink, AutoCloseable {
    private static final int BATCHES_A_THREAD = 4;

    /** A bound on the events that are held, by which about a quarter of the heap can be used. */
    private static final int MOST_EVENTS = (int) Math.min(Runtime.getRuntime().maxMemory() / 2048, 500_000);

    private static final int CHARACTERS_AN_EVENT = 64;

    /**
     * The stylesheets that follow a parser's only {@code SplitFilter}, one straight after another.
     *
     * @param count the records in a batch
     * @param check the filter that gets the last one's output unchanged, if that is one that validates
     */
    record Route(int count, List<XsltFilter> filters, Optional<Stage.Validating> check) {
        /** Empty if the pipeline has another shape, or a stylesheet depends on the order of records. */
        static Optional<Route> of(PipelineElement parser, Function<PipelineElement, Stage> stages) {
            int count = 0;
            List<XsltFilter> filters = new ArrayList<>();
            Optional<Stage.Validating> check = Optional.empty();
            for (PipelineElement element = parser; element.children().size() == 1; ) {
                element = element.children().getFirst();
                if (element.type() == SplitFilter.TYPE
                        && count == 0
                        && element.get(SplitFilter.DEPTH) == 1
                        && element.get(SplitFilter.COUNT) > 0) {
                    count = element.get(SplitFilter.COUNT);
                } else if (stages.apply(element) instanceof XsltFilter filter && count > 0) {
                    Optional.of(filter).filter(XsltFilter::hasStylesheet).ifPresent(filters::add);
                } else if (element.type() != ElementCatalogue.RECORD_COUNT_FILTER) {
                    check = stages.apply(element) instanceof Stage.Validating next ? Optional.of(next) : check;
                    break;
                }
            }
            boolean ordered = parser.downwards()
                    .map(stages)
                    .anyMatch(stage -> stage instanceof XsltFilter filter && filter.dependsOnOrder());
            return Optional.of(new Route(count, filters, check)).filter(_ -> !filters.isEmpty() && !ordered);
        }
    }

    /** @param events all that the parser gave, from the end of one batch to the end of the next */
    private record HeldBatch(List<TapeEvent> events, int weight, CompletableFuture<EarlyResults> early) {}

    /**
     * @param earlyResults the results of as many of the filters as could be run early
     * @param valid whether that is all of them, and the last one's output passes the route's check
     */
    private record EarlyResults(List<EarlyTransformation> earlyResults, boolean valid) {}

    private final Route route;
    private final EventPlayer player;
    private final int threads;
    private final ExecutorService workers;
    private final Cancellation cancellation;
    private final Queue<HeldBatch> waiting = new ArrayDeque<>();
    private volatile boolean closed;
    private List<TapeEvent> events = new ArrayList<>();
    private List<TapeEvent> batch = new ArrayList<>();
    private Optional<StartElement> root = Optional.empty();
    private int weight;
    private int waitingWeight;
    private int depth;
    private int records;

    /** Whether this batch goes straight through. The first does, since it fills the caches that the others read. */
    private boolean direct = true;

    BatchLookahead(Route route, EventPlayer player, int threads, Cancellation run) {
        this.route = route;
        this.player = player;
        this.threads = threads;
        cancellation = () -> closed || run.isRequested();
        workers = Executors.newFixedThreadPool(
                threads,
                Thread.ofPlatform().name("Sluice transformer ", 1).daemon().factory());
    }

    @Override
    public void accept(TapeEvent event) {
        boolean inRecord = depth > 1;
        if (event instanceof StartElement start) {
            inRecord = ++depth > 1;
            root = root.isEmpty() ? Optional.of(start) : root;
        } else if (event instanceof EndElement) {
            depth--;
        }
        if (!direct
                && (weight > MOST_EVENTS / 2
                        || event instanceof EndDocument
                        || !inRecord && event instanceof ProcessingInstruction)) {
            flush();
        }
        if (direct) {
            player.accept(event);
        } else {
            hold(event, inRecord);
        }
        if (event instanceof EndElement && depth == 1 && ++records == route.count) {
            endBatch();
        }
    }

    private void hold(TapeEvent event, boolean inRecord) {
        events.add(event);
        if (inRecord || event instanceof RecordMark) {
            batch.add(event);
        }
        int characters = 0;
        if (event instanceof TextEvent text) {
            characters = text.value().length();
        } else if (event instanceof StartElement start) {
            for (XmlAttribute attribute : start.attributes()) {
                characters += attribute.value().length();
            }
        }
        weight += 1 + characters / CHARACTERS_AN_EVENT;
    }

    private void endBatch() {
        if (!direct) {
            List<TapeEvent> document = batch;
            document.addAll(List.of(root.orElseThrow().end(), new EndDocument()));
            waiting.add(new HeldBatch(
                    events, weight, CompletableFuture.supplyAsync(() -> transformEarly(document), workers)));
            waitingWeight += weight;
            while (waiting.size() > BATCHES_A_THREAD * threads || waitingWeight > MOST_EVENTS / 2) {
                playOldest();
            }
        }
        events = new ArrayList<>(events.size());
        batch = new ArrayList<>(batch.size());
        batch.addAll(List.of(new StartDocument(), root.orElseThrow()));
        records = 0;
        weight = 0;
        direct = false;
        if (player.hasStopped()) {
            flush();
        }
    }

    private EarlyResults transformEarly(List<TapeEvent> document) {
        List<EarlyTransformation> earlyResults = new ArrayList<>();
        for (XsltFilter filter : route.filters) {
            Optional<EarlyTransformation> earlyResult = filter.transformEarly(
                    earlyResults.isEmpty() ? document : earlyResults.getLast().output(), MOST_EVENTS, cancellation);
            if (earlyResult.isEmpty()) {
                return new EarlyResults(earlyResults, false);
            }
            earlyResults.add(earlyResult.get());
        }
        return new EarlyResults(
                earlyResults,
                route.check.isPresent()
                        && CurrentCancellation.of(cancellation)
                                .call(() -> route.check
                                        .get()
                                        .validateEarly(earlyResults.getLast().output())));
    }

    private void playOldest() {
        HeldBatch oldest = waiting.remove();
        waitingWeight -= oldest.weight;
        if (!player.hasStopped()) {
            EarlyResults early = awaitResults(oldest);
            for (int index = 0; index < early.earlyResults.size(); index++) {
                route.filters.get(index).expect(early.earlyResults.get(index));
            }
            if (early.valid) {
                route.check
                        .orElseThrow()
                        .expectValid(early.earlyResults.getLast().output());
            }
        }
        for (TapeEvent event : oldest.events) {
            player.accept(event);
        }
    }

    private static EarlyResults awaitResults(HeldBatch batch) {
        try {
            return batch.early.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof WorkCancelled stop ? stop : e;
        }
    }

    /** Plays all that is held, and lets the rest of this batch go straight through. */
    void flush() {
        direct = true;
        while (!waiting.isEmpty()) {
            playOldest();
        }
        events.forEach(player::accept);
        events.clear();
    }

    /** Stops the work on batches that will never be played. */
    @Override
    public void close() {
        closed = true;
        workers.close();
    }
}
