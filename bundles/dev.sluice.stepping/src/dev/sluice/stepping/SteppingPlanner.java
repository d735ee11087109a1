package dev.sluice.stepping;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.BoundedLog;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.stepping.index.SampleIndex;
import dev.sluice.stepping.index.SampleIndexer;
import dev.sluice.stepping.index.SteppedSample;
import dev.sluice.stepping.store.StateHistory;
import dev.sluice.xslt.state.ResponseCache;
import java.io.Closeable;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Executor;

/**
 * Makes a plan for each version of a sample and its code. A plan and its index are reused for as long as their inputs
 * are unchanged.
 */
public final class SteppingPlanner implements Closeable {
    private static final int MOST_RESPONSES = 100_000;

    private final Engine engine;
    private final Executor background;
    private final Map<String, SteppingPlan> plans = new HashMap<>();
    private final Map<List<String>, SampleIndex> indexes = new HashMap<>();
    private ResponseCache responseCache = new ResponseCache(MOST_RESPONSES);

    /** @param background gives each task a thread of its own */
    public SteppingPlanner(Engine engine, Executor background) {
        this.engine = engine;
        this.background = background;
    }

    /**
     * Returns the existing plan if nothing that decides a result has changed, and otherwise a new one.
     *
     * @throws Refusal if the pipeline cannot be built, or is not of a shape that can be stepped
     */
    public SteppingPlan plan(RunRequest given, Cancellation cancellation) throws Refusal, IOException {
        BoundedLog notes = new BoundedLog();
        RunRequest request = engine.translateReferences(given, notes, cancellation);
        Pipeline pipeline = request.assemble();
        pipeline.hints().forEach(notes::report);
        PipelineElement head = headOf(pipeline);
        SampleIndexer indexer = new SampleIndexer(engine, request, pipeline, head);
        String key = request.digest();
        SteppingPlan plan;
        synchronized (this) {
            plan = plans.get(key);
            if (plan == null) {
                SampleIndex earlier = indexes.get(indexer.keys());
                if (earlier != null && (earlier.isStopped() || earlier.failure().isPresent())) {
                    // The incomplete index moves to an unused key, so that it stays open while older plans use it.
                    indexes.put(List.of(UUID.randomUUID().toString()), indexes.remove(indexer.keys()));
                }
                SampleIndex index =
                        indexes.computeIfAbsent(indexer.keys(), _ -> SampleIndex.build(indexer, background));
                plan = new SteppingPlan(
                        new SteppedSample(engine, request, pipeline, head, index, new StateHistory(), responseCache),
                        notes.kept(),
                        background);
                plans.put(key, plan);
            }
        }
        plan.compile(cancellation);
        return plan;
    }

    private static PipelineElement headOf(Pipeline pipeline) throws Refusal {
        List<PipelineElement> parsers = pipeline.elements().stream()
                .filter(element -> element.role() == ElementRole.PARSER)
                .toList();
        if (parsers.size() > 1) {
            throw new Refusal(PipelineCodes.PIPELINE_REFUSED
                    .fatal(pipeline.document()
                            + " cannot be stepped, as it has more than one parser. It can still be run.")
                    .at(pipeline.document().place()));
        }
        return parsers.isEmpty() ? pipeline.source() : parsers.getFirst();
    }

    /**
     * Discards the cached plans and HTTP responses, so that the next plan runs the sample and sends its requests again.
     */
    public synchronized void forget() {
        List.copyOf(plans.keySet()).forEach(key -> plans.put(UUID.randomUUID().toString(), plans.remove(key)));
        responseCache = new ResponseCache(MOST_RESPONSES);
    }

    /** Closes all other plans, and the indexes that only they used. */
    public synchronized void retain(Collection<SteppingPlan> wanted) {
        plans.values().stream().filter(plan -> !wanted.contains(plan)).forEach(plan -> {
            plan.sampleRun().stop();
            background.execute(plan.sampleRun()::close);
        });
        plans.values().retainAll(wanted);
        List<SampleIndex> used =
                plans.values().stream().map(SteppingPlan::index).toList();
        indexes.values().stream()
                .filter(index -> !used.contains(index))
                .forEach(index -> background.execute(index::close));
        indexes.values().retainAll(used);
    }

    @Override
    public void close() {
        retain(List.of());
    }
}
