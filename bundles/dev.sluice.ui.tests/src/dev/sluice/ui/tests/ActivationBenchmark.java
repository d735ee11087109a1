package dev.sluice.ui.tests;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.DocumentStore;
import dev.sluice.project.FileTransaction;
import dev.sluice.project.Project;
import dev.sluice.project.UserHome;
import dev.sluice.ui.common.SupersedingJob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Measures how long a big project takes to catch up with the disk when the window is activated. {@code releng/benchmark} runs it. */
class ActivationBenchmark extends ExampleFixture {

    private static final int ROUNDS = 15;

    /** The first rounds, before the JVM has compiled the code, are left out. */
    private static final int COLD = 5;

    @Test
    void measure() throws IOException, Refusal {
        for (int documents : List.of(400, 4000)) {
            growTo(documents);
            Path file = Path.of(onDisk("Copy 0").body().location());
            List<Double> unchanged = new ArrayList<>();
            List<Double> changed = new ArrayList<>();
            for (int round = 0; round < ROUNDS; round++) {
                unchanged.add(activate());
                Files.writeString(file, "\n", StandardOpenOption.APPEND);
                changed.add(activate());
            }
            Stopwatch.printSpread(documents + " documents, none changed", unchanged.subList(COLD, ROUNDS));
            Stopwatch.printSpread(documents + " documents, one changed", changed.subList(COLD, ROUNDS));
        }
    }

    /** Adds copies of the example's stylesheet, fifty to a folder. */
    private void growTo(int documents) throws Refusal {
        Project opened = UserHome.ofUser().open(folder);
        DocumentStore store = new DocumentStore(opened);
        Document model = store.named(STYLESHEET);
        FileTransaction changes = opened.changes();
        store.put(
                IntStream.range(0, documents)
                        .mapToObj(index -> model.as(
                                        DocumentRef.derived(DocumentType.XSLT, "Copy " + index, "copy " + index))
                                .in(List.of(DocumentRef.derived(
                                        DocumentType.FOLDER, "Folder " + index / 50, "folder " + index / 50))))
                        .toList(),
                changes);
        changes.apply();
    }

    /** Until the views have been told, and the platform's resources are up to date. */
    private static double activate() {
        // What the last round has set off, such as the checks of the Problems view, is left to end.
        Stopwatch.longestBlockUntil(() -> !SupersedingJob.isAnyRunning());
        Stopwatch.rest(100);
        AtomicBoolean read = new AtomicBoolean();
        return Stopwatch.until(
                () -> {
                    WorkbenchDriver.projects().refresh();
                    WorkbenchDriver.projects().afterReading(() -> {
                        WorkbenchDriver.projects().flushResources();
                        read.set(true);
                    });
                },
                read::get);
    }
}
