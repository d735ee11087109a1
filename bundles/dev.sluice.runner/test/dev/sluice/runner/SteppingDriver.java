package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.Cancellation;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.Engine;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.SteppingPlanner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Steps trials in this JVM, as the workbench does. */
final class SteppingDriver implements AutoCloseable {
    final ExecutorService background = Executors.newCachedThreadPool();
    final SteppingPlanner stepper;
    private final Path folder;
    private final Engine engine;

    SteppingDriver(Path folder, TrustGrants trust) {
        this.folder = folder;
        engine = new Engine(trust, folder.resolve("cache"));
        stepper = new SteppingPlanner(engine, background);
    }

    SteppingPlan plan(RunSetup trial) throws Refusal, IOException {
        SteppingPlan plan = stepper.plan(trial.requestIn(folder), Cancellation.NEVER);
        assertEquals(List.of(), plan.faults());
        return plan;
    }

    /** With the real run at its end. */
    SteppingPlan surveyed(RunSetup trial) throws Refusal, IOException {
        SteppingPlan plan = plan(trial);
        plan.sampleRun().await(Integer.MAX_VALUE, Cancellation.NEVER);
        plan.index().await(Integer.MAX_VALUE, Cancellation.NEVER);
        assertTrue(plan.sampleRun().isComplete());
        assertEquals(plan.index().count(), plan.sampleRun().settled());
        return plan;
    }

    static Step step(SteppingPlan plan, int ordinal) throws IOException {
        return plan.step(plan.index().idAt(ordinal), Cancellation.NEVER);
    }

    static List<String> headlines(SteppingPlan plan) throws IOException {
        List<String> headlines = new ArrayList<>();
        for (int ordinal = 0; ordinal < plan.sampleRun().settled(); ordinal++) {
            headlines.add(plan.sampleRun()
                    .fateOf(ordinal)
                    .orElseThrow()
                    .headline(plan.index().idAt(ordinal)));
        }
        return headlines;
    }

    /** The content of each {@code e} element that the writer wrote. */
    static List<String> values(Step step) {
        return values(step.panes());
    }

    static List<String> values(Map<String, Step.Panes> panes) {
        return new CommandResult(0, panes.get("xmlWriter").output().text().getBytes(UTF_8), "").values();
    }

    @Override
    public void close() throws IOException {
        stepper.close();
        background.close();
        engine.close();
    }
}
