package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.Cancellation;
import dev.sluice.core.Trust;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.Engine;
import dev.sluice.stepping.Plan;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.Stepper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Steps trials in this JVM, as the workbench does. */
final class Stepping implements AutoCloseable {
    final ExecutorService background = Executors.newCachedThreadPool();
    final Stepper stepper;
    private final Path folder;
    private final Engine engine;

    Stepping(Path folder, Trust trust) {
        this.folder = folder;
        engine = new Engine(trust, folder.resolve("cache"));
        stepper = new Stepper(engine, background);
    }

    Plan plan(Trial trial) throws Refusal, IOException {
        Plan plan = stepper.plan(trial.requestIn(folder), Cancellation.NEVER);
        assertEquals(List.of(), plan.faults());
        return plan;
    }

    /** With the real run at its end. */
    Plan surveyed(Trial trial) throws Refusal, IOException {
        Plan plan = plan(trial);
        plan.survey().await(Integer.MAX_VALUE, Cancellation.NEVER);
        plan.index().await(Integer.MAX_VALUE, Cancellation.NEVER);
        assertTrue(plan.survey().isComplete());
        assertEquals(plan.index().count(), plan.survey().settled());
        return plan;
    }

    static Step step(Plan plan, int ordinal) throws IOException {
        return plan.step(plan.index().idAt(ordinal), Cancellation.NEVER);
    }

    static List<String> headlines(Plan plan) throws IOException {
        List<String> headlines = new ArrayList<>();
        for (int ordinal = 0; ordinal < plan.survey().settled(); ordinal++) {
            headlines.add(plan.survey()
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
        return new Outcome(0, panes.get("xmlWriter").output().text().getBytes(UTF_8), "").values();
    }

    @Override
    public void close() throws IOException {
        stepper.close();
        background.close();
        engine.close();
    }
}
