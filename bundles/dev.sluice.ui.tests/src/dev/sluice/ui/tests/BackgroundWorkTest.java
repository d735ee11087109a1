package dev.sluice.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.sluice.application.background.WorkState;
import dev.sluice.core.io.CacheRoot;
import dev.sluice.core.io.UserFolders;
import dev.sluice.stepping.find.RecordRow;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.stepping.SteppingViews;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Each view says how its background work stands, and whether what it shows is of the text as it stands. */
class BackgroundWorkTest extends ExampleFixture {

    private static final String GENERATOR = "<Generator>";
    private static final String ENDLESS =
            "<xsl:for-each select='1 to count(*) * 100000000'><xsl:for-each select='1 to . * 100000'><xsl:if test='. = 0'>x</xsl:if></xsl:for-each></xsl:for-each>";
    private static final String BACKTRACKING = "matches('" + "a".repeat(60) + "!', '^(.*a){25}$')";

    @AfterEach
    void closeViews() {
        WorkbenchDriver.inView(SteppingViews.XPATH, Combo.class).getFirst().setText("");
        Stream.of(SteppingViews.COVERAGE, SteppingViews.ORIGIN)
                .forEach(id ->
                        WorkbenchDriver.page().hideView(WorkbenchDriver.page().findView(id)));
    }

    private void awaitRest() {
        WorkbenchDriver.waitUntil("the work to end", () -> !session.isRunning() && !SupersedingJob.isAnyRunning());
    }

    /** Not even one that waits to run. */
    private static boolean hasNoJobs() {
        return Job.getJobManager().find(SupersedingJob.class).length == 0;
    }

    private static boolean showsProgress() {
        return WorkbenchDriver.inView(SteppingViews.RECORDS, ProgressBar.class)
                .getFirst()
                .isVisible();
    }

    @Test
    void workIsRunningDoneFailedOrStopped() {
        SupersedingJob work = new SupersedingJob("Trying");
        work.start(
                _ -> {
                    throw new IOException("the disk has gone");
                },
                _ -> fail());
        WorkbenchDriver.waitFor("the disk has gone", () -> work.state().toString());
        assertInstanceOf(WorkState.Failed.class, work.state());

        work.start(
                cancellation -> {
                    cancellation.waitWhile(() -> true);
                    return "";
                },
                _ -> fail());
        WorkbenchDriver.waitUntil("it to run", () -> work.state().equals(WorkState.RUNNING));
        work.stop();
        WorkbenchDriver.waitUntil("it to stop", () -> work.state() instanceof WorkState.Stopped);

        work.start(_ -> "", _ -> {});
        WorkbenchDriver.waitUntil("its result", () -> work.state().equals(WorkState.DONE));
    }

    @Test
    void everyViewMarksItsOldResultWhileAnEditRunsAway() {
        // A view cannot come to the front of a stack in which another view is the active part.
        WorkbenchDriver.page().activate(editor());
        awaitRow(SteppingViews.TESTS, "access-log");
        replace(GENERATOR, GENERATOR + ENDLESS);
        awaitLabel(SteppingViews.TESTS, "Stale: running the tests…");
        Stream.of(
                        SteppingViews.OUTPUT,
                        SteppingViews.INPUT,
                        SteppingViews.RECORDS,
                        SteppingViews.LOG,
                        SteppingViews.LOOKUPS,
                        SteppingViews.STATE,
                        SteppingViews.XPATH,
                        SteppingViews.ORIGIN,
                        SteppingViews.COVERAGE)
                .forEach(view -> awaitLabel(view, "Stale: the latest text is still running"));
        awaitLabel(SteppingViews.PIPELINE, "Running the record");

        run("dev.sluice.step.stop");
        awaitLabel(SteppingViews.OUTPUT, "The run was stopped");
        assertEquals("", WorkbenchDriver.textOf(SteppingViews.OUTPUT));
        awaitLabel(SteppingViews.COVERAGE, "nothing to trace");

        replace(ENDLESS, "<Half");
        awaitLabel(SteppingViews.PIPELINE, "Cannot step");
        replace("<Half", "Mended ");
        awaitOutput("Mended ");
        assertFalse(WorkbenchDriver.labelsOf(SteppingViews.OUTPUT).contains("Stale"));
    }

    @Test
    void testsThatWereStoppedSaySo() {
        awaitRow(SteppingViews.TESTS, "access-log");
        replace(GENERATOR, GENERATOR + ENDLESS);
        awaitLabel(SteppingViews.TESTS, "running the tests…");
        WorkbenchDriver.followLink(SteppingViews.TESTS);
        awaitLabel(SteppingViews.TESTS, "Stale: running the tests was stopped");
    }

    @Test
    void testsOfAProjectThatCannotBeReadSayWhy() throws IOException {
        awaitRow(SteppingViews.TESTS, "access-log");
        Files.writeString(folder.resolve("sluice.json"), "{");
        WorkbenchDriver.projects().refresh();
        awaitLabel(SteppingViews.TESTS, "running the tests failed");
    }

    @Test
    void aPatternThatRunsAwayInTheCompilerIsMarkedAndCanBeMended() {
        String runaway = "<xsl:value-of select=\"" + BACKTRACKING + "\"/>";
        replace(GENERATOR, GENERATOR + runaway);
        awaitLabel(SteppingViews.OUTPUT, "Stale: the latest text is still running");
        assertFalse(WorkbenchDriver.labelsOf(SteppingViews.PIPELINE).startsWith("Written"));
        replace(runaway, "Mended ");
        awaitOutput("Mended ");
        awaitLabel(SteppingViews.PIPELINE, "Written");
        awaitRest();
    }

    @Test
    void savedCodeThatNeverFinishesLoadingDoesNotHoldUpItsMending() {
        String template = "<xsl:template match=\"record\">";
        String runaway = "<xsl:variable name='slow' static='yes' select=\"" + BACKTRACKING + "\"/>";
        replace(template, runaway + template);
        save();
        awaitLabel(SteppingViews.OUTPUT, "Stale");

        replace(runaway, "");
        replace(GENERATOR, GENERATOR + "Mended ");

        awaitOutput("Mended ");
    }

    @Test
    void aVastRangeInTheXPathViewEndsAndStaysSmall() {
        Combo field = WorkbenchDriver.inView(SteppingViews.XPATH, Combo.class).getFirst();
        field.setText("1 to 2000000000");
        awaitLabel(SteppingViews.XPATH, "more than");
        awaitRest();
        assertTrue(Runtime.getRuntime().totalMemory() < 1L << 30);
    }

    @Test
    void aSlowXPathDropsItsOldValueAndCanBeStopped() {
        Combo field = WorkbenchDriver.inView(SteppingViews.XPATH, Combo.class).getFirst();
        field.setText("6 * 7");
        awaitRow(SteppingViews.XPATH, "42");
        field.setText(BACKTRACKING);
        awaitLabel(SteppingViews.XPATH, "Evaluating…");
        assertEquals(
                List.of(),
                WorkbenchDriver.rowsOf(
                        WorkbenchDriver.inView(SteppingViews.XPATH, Table.class).getFirst()));
        assertFalse(showsProgress());
        WorkbenchDriver.followLink(SteppingViews.XPATH);
        awaitLabel(SteppingViews.XPATH, "Stopped.");
        awaitRest();
    }

    /** Each fetch of the rows once set the timer for another, which counted as work in progress. */
    @Test
    void theProgressBarGoesWithTheRunAndNoRowIsFetchedAfterIt() {
        replace(GENERATOR, GENERATOR + ENDLESS);
        WorkbenchDriver.waitUntil("the bar", BackgroundWorkTest::showsProgress);
        replace(ENDLESS, "Mended ");
        awaitOutput("Mended ");
        WorkbenchDriver.waitUntil("news of progress to start no work", () -> {
            boolean rested = !session.isRunning() && hasNoJobs();
            if (rested) {
                session.progress().fire();
            }
            return rested && hasNoJobs();
        });
        assertFalse(showsProgress());
    }

    @Test
    void aColumnThatNeverEndsDoesNotKeepTheRowsFromComingBack() {
        session.selection().addColumn(new RecordRow.Column("Slow", "dsParser", BACKTRACKING));
        awaitLabel(SteppingViews.RECORDS, "ading rows…");
        session.selection().setColumns(List.of(new RecordRow.Column("Quick", "dsParser", "6 * 7")));
        awaitRow(SteppingViews.RECORDS, "|42|");
        awaitRest();
    }

    @Test
    void aLogThatIsNewerThanTheWorkbenchKeepsItsYear() throws IOException {
        Path sample = folder.resolve("samples/access-log");
        Files.writeString(sample.resolve("sample.json"), """
                {"pipeline": "Web Access Events", "parts": [{"input": "access.log"}]}""");
        replace(
                "Web server",
                "<xsl:value-of select=\"stroom:format-date(data[@name = 'user']/@value, 'MM-dd_HH:mm:ss.SSS')\"/>");
        Path log = sample.resolve("access.log");
        Files.writeString(log, Files.readString(log).replace("keeper1", "unset"));
        WorkbenchDriver.projects().refresh();
        WorkbenchDriver.waitUntil(
                "the new sample", () -> session.messages().toString().contains("unset"));

        String now = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS")
                .format(Instant.now().atZone(ZoneOffset.UTC));
        Files.writeString(
                log, Files.readString(log).replace("unset", now.substring(5).replace('T', '_')));
        WorkbenchDriver.projects().refresh();
        awaitOutput(GENERATOR + now);
    }

    /** Changes a file as {@code cp -p} of one of the same size does. */
    static void overwriteUnseen(Path file, String old, String replacement) throws IOException {
        FileTime modified = Files.getLastModifiedTime(file);
        Files.writeString(file, Files.readString(file).replace(old, replacement));
        Files.setLastModifiedTime(file, modified);
    }

    @Test
    void aCopyOfTheSameSizeAndTimeIsSeenOnRefresh() throws IOException {
        overwriteUnseen(folder.resolve("samples/access-log/access.log"), "keeper1", "warden1");
        run("dev.sluice.step.refresh");
        awaitOutput("warden1");
    }

    @Test
    void thePanesCopeWithALineOfFiveMegabytes() throws IOException {
        Path log = folder.resolve("samples/access-log/access.log");
        Files.writeString(log, Files.readString(log).replaceFirst("keeper1", "k".repeat(5_000_000)));
        session.select("dsParser");
        replace("version=\"3.0\"", "version=\"3.0\" bufferSize=\"11000000\"");
        run("dev.sluice.step.refresh");
        for (String view : List.of(SteppingViews.INPUT, SteppingViews.OUTPUT)) {
            WorkbenchDriver.waitUntil(
                    "the line", () -> WorkbenchDriver.textOf(view).contains("k".repeat(1000)));
            assertTrue(WorkbenchDriver.textOf(view).lines().allMatch(line -> line.length() <= 2100));
        }
        goTo(2);
        awaitOutput("/admin");
        awaitRest();
    }

    @Test
    void theCachesShowTheirSizeAndAreCleared() {
        awaitRest();
        PreferencePages.onPage("dev.sluice.ui.app.caches", dialog -> {
            WorkbenchDriver.waitFor("They hold", () -> PreferencePages.bannersOf(dialog));
            WorkbenchDriver.click(dialog, "Clear the Caches");
            WorkbenchDriver.waitFor("They are empty", () -> PreferencePages.bannersOf(dialog));
            dialog.close();
        });
        assertEquals(0, new CacheRoot(UserFolders.cache()).size());
        goTo(3);
        run("dev.sluice.step.refresh");
        awaitLabel(SteppingViews.PIPELINE, "Written");
    }
}
