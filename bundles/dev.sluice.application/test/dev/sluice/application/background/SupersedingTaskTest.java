package dev.sluice.application.background;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.sluice.core.Cancellation;
import dev.sluice.project.ProjectCodes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Background work is running, done, failed or stopped, and only its newest result is delivered. */
class SupersedingTaskTest {
    private final TestScheduler scheduler = new TestScheduler();
    private final SupersedingTask task = new SupersedingTask("Trying", scheduler);
    private final List<String> shown = new ArrayList<>();

    @AfterEach
    void close() {
        scheduler.close();
    }

    private static String runUntilStopped(Cancellation cancellation) {
        cancellation.waitWhile(() -> true);
        return "never";
    }

    private void awaitIdle() {
        scheduler.runUntil("the task", () -> !task.isBusy());
    }

    @Test
    void aFinishedResultThatIsOvertakenIsDropped() throws InterruptedException {
        CountDownLatch finished = new CountDownLatch(1);
        task.start(
                _ -> {
                    finished.countDown();
                    return "old";
                },
                shown::add);
        finished.await();
        task.start(_ -> "new", shown::add);
        awaitIdle();
        assertEquals(List.of("new"), shown);
        assertEquals(WorkState.DONE, task.state());
    }

    @Test
    void newWorkCancelsTheOldWithoutRefusingIt() {
        task.start(SupersedingTaskTest::runUntilStopped, shown::add, _ -> fail());
        task.start(_ -> "new", shown::add);
        awaitIdle();
        assertEquals(List.of("new"), shown);
    }

    @Test
    void slowWorkIsRunningUntilItIsStoppedAndCanBeRetried() {
        task.start(SupersedingTaskTest::runUntilStopped, shown::add);
        assertEquals(WorkState.DONE, task.state());
        for (int attempt = 0; attempt < 2; attempt++) {
            scheduler.runUntil("it to run", () -> task.state().equals(WorkState.RUNNING));
            task.stop();
            awaitIdle();
            assertInstanceOf(WorkState.Stopped.class, task.state());
            task.retry();
        }
        task.cancel();
        assertEquals(WorkState.DONE, task.state());
        assertEquals(List.of(), shown);
    }

    @Test
    void aFaultIsAFailureWithItsReasonAndOnlyABugIsLogged() {
        task.start(
                _ -> {
                    throw new IOException("the disk has gone");
                },
                _ -> fail());
        awaitIdle();
        assertTrue(assertInstanceOf(WorkState.Failed.class, task.state())
                .reasons()
                .getFirst()
                .message()
                .contains("the disk has gone"));
        assertEquals(List.of(), scheduler.takeBugs());

        IllegalStateException bug = new IllegalStateException();
        task.start(
                _ -> {
                    throw bug;
                },
                _ -> fail());
        awaitIdle();
        assertTrue(assertInstanceOf(WorkState.Failed.class, task.state())
                .reasons()
                .getFirst()
                .is(ProjectCodes.INTERNAL_ERROR));
        assertEquals(List.of(bug), scheduler.takeBugs());
    }

    @Test
    void aListenerThatThrowsDoesNotSilenceTheOthers() {
        ChangeListeners listeners = new ChangeListeners();
        listeners.add(() -> {
            throw new IllegalStateException();
        });
        listeners.add(() -> shown.add("told"));
        assertThrows(IllegalStateException.class, listeners::fire);
        assertEquals(List.of("told"), shown);
    }
}
