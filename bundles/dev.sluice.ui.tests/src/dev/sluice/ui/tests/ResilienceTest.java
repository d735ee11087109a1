package dev.sluice.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.stepping.SteppingPlan;
import dev.sluice.ui.common.ViewIds;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;

/** The workbench cannot be hung, and does not grow. */
class ResilienceTest extends ExampleFixture {

    private static final String GENERATOR = "<Generator>";

    /** Whether one thread's stack has all of some classes. */
    private static boolean isAnyThreadIn(String... classes) {
        return Thread.getAllStackTraces().values().stream()
                .anyMatch(stack -> Stream.of(classes)
                        .allMatch(wanted -> Stream.of(stack)
                                .anyMatch(frame -> frame.getClassName().matches(wanted))));
    }

    private static int lineOf(String text) {
        return (int) source().get()
                .substring(0, source().get().indexOf(text) + 1)
                .lines()
                .count();
    }

    /** Puts a fault in front of some text of the open editor, stops the work, and takes the fault out again. */
    private void stopAndMend(String fault, String before, String... busyClasses) {
        Optional<SteppingPlan> sound = session.plan();
        replace(before, fault + before);
        // Work that is stopped while it is still being planned has reached no line.
        WorkbenchDriver.waitUntil(
                "the work to run away",
                () -> !session.plan().equals(sound) && isAnyThreadIn(busyClasses) && session.isSlow());
        run("dev.sluice.step.stop");
        awaitLabel(ViewIds.PIPELINE, "Stopped at " + editor().getEditorInput().getName() + ":" + lineOf(fault));
        WorkbenchDriver.waitUntil("every thread to rest", () -> !session.isRunning() && !isAnyThreadIn(busyClasses[0]));
        replace(fault, "<!-- Mended -->");
        WorkbenchDriver.waitUntil(
                "the whole run", () -> session.plan().orElseThrow().sampleRun().isComplete());
        goTo(3);
    }

    @Test
    void anEndlessStylesheetIsStoppedAtItsLine() {
        stopAndMend(
                "<xsl:for-each select='1 to count(*) * 100000000'><xsl:if test='. = 0'>x</xsl:if></xsl:for-each>",
                GENERATOR,
                ".*\\.CancellationCheck",
                ".*\\.StepRequest");
    }

    @Test
    void aRunawaySplitterIsStoppedAtItsLine() {
        session.select("dsParser");
        stopAndMend("<regex pattern='(.*.){40}!!'/>", "<regex", ".*\\.RegexFinder");
    }

    /** @param handles widgets, and SWT's resources such as fonts and images */
    private record Size(long megabytes, long threads, long handles) {}

    private Size sizeAfterEdits(int count) {
        for (int round = 0; round < count; round++) {
            String edit = GENERATOR + UUID.randomUUID();
            String text = source().get();
            replace(text.substring(text.indexOf(GENERATOR), text.indexOf("</Generator>")), edit);
            // As if the pause had passed.
            WorkbenchDriver.projects().listeners().fire();
            WorkbenchDriver.waitUntil(
                    "the edit",
                    () -> !session.isBusy()
                            && session.step()
                                    .orElseThrow()
                                    .panes()
                                    .get("translationFilter")
                                    .output()
                                    .text()
                                    .contains(edit));
            goTo(1 + round % 3);
        }
        WorkbenchDriver.waitUntil("the work to end", () -> !session.isRunning());
        System.gc();
        return new Size(
                (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20,
                Thread.getAllStackTraces().size(),
                Stream.of(Display.getCurrent().getShells())
                                .flatMap(shell -> WorkbenchDriver.within(shell, Control.class))
                                .count()
                        + Stream.of(Display.getCurrent().getDeviceData().objects)
                                .filter(own -> !(own instanceof Color))
                                .count());
    }

    @Test
    void aThousandEditsAndStepsLeaveItNoBigger() {
        Display.getCurrent().setTracking(true);
        try {
            Size before = sizeAfterEdits(30);
            Size after = sizeAfterEdits(500);
            String both = before + " became " + after;
            assertTrue(after.megabytes < before.megabytes + 15, both);
            assertTrue(after.threads < before.threads + 10, both);
            assertTrue(after.handles < before.handles + 50, both);
        } finally {
            Display.getCurrent().setTracking(false);
        }
    }
}
