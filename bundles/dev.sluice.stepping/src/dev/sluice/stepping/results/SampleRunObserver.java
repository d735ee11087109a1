package dev.sluice.stepping.results;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.HintCollector;
import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.tape.EndDocument;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.pipeline.LinkObserver;
import dev.sluice.pipeline.element.XsltFilter;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.pipeline.run.OutputDestinations;
import dev.sluice.pipeline.run.RunContext;
import dev.sluice.pipeline.run.RunLog;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.index.SteppedSample;
import dev.sluice.xslt.state.EffectListener;
import dev.sluice.xslt.state.RecordWrite;
import dev.sluice.xslt.state.StateSlot;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Observes one real run, and stores each record's result as soon as no stylesheet still holds the record in a batch.
 */
final class SampleRunObserver implements LinkObserver, EffectListener, DiagnosticLog {
    private static final long PUBLISH_NANOS = TimeUnit.MILLISECONDS.toNanos(40);
    private static final int MOST_WAITING = 1000;

    /** The records of one hint. A hint about a whole batch often comes once for each of its records, so the last range is kept. */
    private static final class HintRecords {
        final OrdinalSet ordinals = new OrdinalSet();
        int first = -1;
        int last = -1;

        void add(int from, int to) {
            if (from != first || to != last) {
                IntStream.rangeClosed(from, to).forEach(ordinals::add);
                first = from;
                last = to;
            }
        }
    }

    private final SteppedSample sample;
    private final ResultStore results;
    private final MessageGroups causes;
    private final InputFacts inputFacts;
    private final Cancellation cancellation;
    private final OutputAlignment alignment;
    /** The records that are not yet settled. */
    private final List<PendingRecord> batch = new ArrayList<>();

    private final List<OutputAlignment.Unowned> unowned = new ArrayList<>();
    /** Messages about a whole batch, which will be attached to its next output item. */
    private final List<Diagnostic> shared = new ArrayList<>();
    /** Messages from between records, which will be attached to the next record. */
    private final List<Diagnostic> waiting = new ArrayList<>();

    private final Set<String> holding = new HashSet<>();
    private final Map<Integer, Integer> partStarts = new HashMap<>();
    private final Map<HintCollector.Key, HintRecords> hintRecords = new HashMap<>();
    private RunLog log = new RunLog(DiagnosticLog.DISCARD);
    private int settled;
    /** The ordinal of the record that most recently wrote output or state. */
    private int working;

    private long lastPublished;
    private long output;

    SampleRunObserver(
            SteppedSample sample,
            ResultStore results,
            MessageGroups causes,
            InputFacts inputFacts,
            Cancellation cancellation) {
        this.inputFacts = inputFacts;
        this.sample = sample;
        this.results = results;
        this.causes = causes;
        this.cancellation = cancellation;
        alignment = new OutputAlignment(sample, cancellation);
    }

    void run() throws IOException {
        sample.engine()
                .run(
                        sample.request(),
                        OutputDestinations.DISCARD,
                        LinkObserver.of(new OutputItemObserver(sample.pipeline(), this::made), inputFacts, this),
                        this,
                        cancellation);
        settle(Optional.empty());
    }

    @Override
    public void attach(RunContext run) {
        log = run.log();
        log.watchHints(this::hintApplies);
        run.state().watch(this);
        run.state().share(sample.responseCache());
    }

    @Override
    public XmlSink onEvents(PipelineElement from, XmlSink next) {
        if (from.role() != ElementRole.PARSER) {
            return next;
        }
        return event -> {
            if (event instanceof StartElement) {
                openRecord(log.records());
            }
            next.accept(event);
        };
    }

    @Override
    public XmlSink into(PipelineElement to, XmlSink stage) {
        if (to.type() != XsltFilter.TYPE) {
            return stage;
        }
        return event -> {
            if (event instanceof StartDocument) {
                holding.add(to.id());
            }
            stage.accept(event);
            if (event instanceof EndDocument) {
                holding.remove(to.id());
            }
        };
    }

    /**
     * Starts a pending record when the parser first reaches it. The earlier records are settled first, unless a
     * stylesheet still holds them.
     */
    private void openRecord(@Nullable RecordRange parsed) {
        int next = settled + batch.size();
        if (parsed == null
                || log.part() == Diagnostic.NO_PART
                || partStarts.computeIfAbsent(log.part(), _ -> next) + parsed.last() <= next) {
            return;
        }
        if (holding.isEmpty()) {
            settle(Optional.empty());
        }
        batch.add(new PendingRecord(new RecordId(log.part(), parsed.last())));
        batch.getLast().messages.addAll(waiting);
        waiting.clear();
    }

    /**
     * The pending record that a range names. It is empty for a range of several, and where records of several parts are
     * mixed, as after a {@code MergeFilter}.
     */
    private Optional<PendingRecord> pendingRecordOf(@Nullable RecordRange records) {
        if (records == null
                || !records.isSingle()
                || batch.isEmpty()
                || batch.getFirst().id.part() != batch.getLast().id.part()) {
            return Optional.empty();
        }
        long index = records.first() - batch.getFirst().id.record();
        return index >= 0 && index < batch.size() ? Optional.of(batch.get((int) index)) : Optional.empty();
    }

    /** A hash of all that has been written or dropped. */
    long output() {
        return output;
    }

    private void made(OutputItem item) {
        output = OutputItem.hashAfter(output, item);
        OutputAlignment.Unowned found = new OutputAlignment.Unowned(item, List.copyOf(shared));
        shared.clear();
        pendingRecordOf(item.source())
                .ifPresentOrElse(owner -> OutputAlignment.give(found, owner), () -> unowned.add(found));
        noteWork(item.source());
    }

    private void noteWork(@Nullable RecordRange by) {
        if (by != null && by.isSingle() && partStarts.containsKey(log.part())) {
            working = partStarts.get(log.part()) + (int) by.first() - 1;
        }
    }

    /** State that is written for a whole batch is credited to the latest record known to be at work. */
    @Override
    public void wrote(StateSlot slot, String value, @Nullable RecordRange by) {
        noteWork(by);
        sample.history().add(slot, Math.max(working, settled), value);
    }

    @Override
    public void wroteRecord(Supplier<Optional<RecordWrite>> write, @Nullable RecordRange by) {
        pendingRecordOf(by).ifPresent(pending -> write.get().ifPresent(pending::addWrite));
    }

    private void hintApplies(Diagnostic hint) {
        RecordRange records = hint.records();
        if (records != null && hint.part() != Diagnostic.NO_PART) {
            // The parser may give a hint about a part's first record before any of that record has been seen.
            int before = partStarts.getOrDefault(hint.part(), settled + batch.size()) - 1;
            hintRecords
                    .computeIfAbsent(HintCollector.Key.of(hint), _ -> new HintRecords())
                    .add(before + (int) records.first(), before + (int) records.last());
        }
    }

    @Override
    public void readDate(Supplier<SourceLocation> call, String pattern, String text) {
        inputFacts.addDate(call.get(), pattern, text);
    }

    @Override
    public void report(Diagnostic message) {
        RecordRange records = message.records();
        if (message.severity() == Severity.HINT) {
            causes.addHint(
                    message, hintRecords.getOrDefault(HintCollector.Key.of(message), new HintRecords()).ordinals);
        } else if (records != null) {
            openRecord(records);
            pendingRecordOf(records)
                    .map(pending -> pending.messages)
                    .orElse(shared)
                    .add(message);
        } else if (message.part() != Diagnostic.NO_PART && waiting.size() < MOST_WAITING) {
            waiting.add(message);
        } else {
            causes.add(message, OptionalInt.empty());
        }
    }

    @Override
    public void partEnded(boolean failed) {
        Optional<Diagnostic> failure = failed ? log.lastFatal().or(log::firstError) : Optional.empty();
        if (failed || holding.isEmpty()) {
            holding.clear();
            settle(failure);
        }
        waiting.forEach(message -> causes.add(message, OptionalInt.empty()));
        waiting.clear();
        if (failed || !sample.hasParser()) {
            settleUnseen(failure);
        }
    }

    /** Settles the records that never reached the filters, because the part failed or the pipeline has no parser. */
    private void settleUnseen(Optional<Diagnostic> failure) {
        try {
            sample.index().await(new RecordId(log.part(), Long.MAX_VALUE), cancellation);
            RecordResult recordResult = new RecordResult(
                    failure.isPresent() ? Verdict.DROPPED : Verdict.WRITTEN,
                    EventSummary.NONE,
                    Optional.empty(),
                    List.of(),
                    failure,
                    new RecordResult.Batch(0, 0),
                    0);
            for (int end = sample.index().ordinalOf(new RecordId(log.part() + 1, 1)); settled < end; settled++) {
                results.add(recordResult);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void settle(Optional<Diagnostic> failure) {
        try {
            if (batch.size() == 1 && failure.isEmpty()) {
                unowned.forEach(item -> OutputAlignment.give(item, batch.getFirst()));
            } else {
                alignment.align(batch, unowned).forEach(item -> shared.addAll(item.messages()));
            }
            shared.forEach(
                    message -> causes.add(message, batch.isEmpty() ? OptionalInt.empty() : OptionalInt.of(settled)));
            RecordResult.Batch extent = new RecordResult.Batch(settled, settled + batch.size() - 1);
            for (PendingRecord pending : batch) {
                pending.messages.forEach(message -> causes.add(message, OptionalInt.of(settled)));
                results.add(pending.close(extent, failure));
                settled++;
            }
            if (System.nanoTime() - lastPublished >= PUBLISH_NANOS) {
                results.publish();
                lastPublished = System.nanoTime();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        batch.clear();
        unowned.clear();
        shared.clear();
    }
}
