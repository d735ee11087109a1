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
import dev.sluice.ui.common.ViewIds;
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
        WorkbenchDriver.inView(ViewIds.XPATH, Combo.class).getFirst().setText("");
        Stream.of(ViewIds.COVERAGE, ViewIds.ORIGIN)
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
        return WorkbenchDriver.inView(ViewIds.RECORDS, ProgressBar.class)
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
        awaitRow(ViewIds.TESTS, "access-log");
        replace(GENERATOR, GENERATOR + ENDLESS);
        awaitLabel(ViewIds.TESTS, "Stale: running the tests…");
        Stream.of(
                        ViewIds.OUTPUT,
                        ViewIds.INPUT,
                        ViewIds.RECORDS,
                        ViewIds.LOG,
                        ViewIds.LOOKUPS,
                        ViewIds.STATE,
                        ViewIds.XPATH,
                        ViewIds.ORIGIN,
                        ViewIds.COVERAGE)
                .forEach(view -> awaitLabel(view, "Stale: the latest text is still running"));
        awaitLabel(ViewIds.PIPELINE, "Running the record");

        run("dev.sluice.step.stop");
        awaitLabel(ViewIds.OUTPUT, "The run was stopped");
        assertEquals("", WorkbenchDriver.textOf(ViewIds.OUTPUT));
        awaitLabel(ViewIds.COVERAGE, "nothing to trace");

        replace(ENDLESS, "<Half");
        awaitLabel(ViewIds.PIPELINE, "Cannot step");
        replace("<Half", "Mended ");
        awaitOutput("Mended ");
        assertFalse(WorkbenchDriver.labelsOf(ViewIds.OUTPUT).contains("Stale"));
    }

    @Test
    void testsThatWereStoppedSaySo() {
        awaitRow(ViewIds.TESTS, "access-log");
        replace(GENERATOR, GENERATOR + ENDLESS);
        awaitLabel(ViewIds.TESTS, "running the tests…");
        WorkbenchDriver.followLink(ViewIds.TESTS);
        awaitLabel(ViewIds.TESTS, "Stale: running the tests was stopped");
    }

    @Test
    void testsOfAProjectThatCannotBeReadSayWhy() throws IOException {
        awaitRow(ViewIds.TESTS, "access-log");
        Files.writeString(folder.resolve("sluice.json"), "{");
        WorkbenchDriver.projects().refresh();
        awaitLabel(ViewIds.TESTS, "running the tests failed");
    }

    @Test
    void aPatternThatRunsAwayInTheCompilerIsMarkedAndCanBeMended() {
        String runaway = "<xsl:value-of select=\"" + BACKTRACKING + "\"/>";
        replace(GENERATOR, GENERATOR + runaway);
        awaitLabel(ViewIds.OUTPUT, "Stale: the latest text is still running");
        assertFalse(WorkbenchDriver.labelsOf(ViewIds.PIPELINE).startsWith("Written"));
        replace(runaway, "Mended ");
        awaitOutput("Mended ");
        awaitLabel(ViewIds.PIPELINE, "Written");
        awaitRest();
    }

    @Test
    void savedCodeThatNeverFinishesLoadingDoesNotHoldUpItsMending() {
        String template = "<xsl:template match=\"record\">";
        String runaway = "<xsl:variable name='slow' static='yes' select=\"" + BACKTRACKING + "\"/>";
        replace(template, runaway + template);
        save();
        awaitLabel(ViewIds.OUTPUT, "Stale");

        replace(runaway, "");
        replace(GENERATOR, GENERATOR + "Mended ");

        awaitOutput("Mended ");
    }

    @Test
    void aVastRangeInTheXPathViewEndsAndStaysSmall() {
        Combo field = WorkbenchDriver.inView(ViewIds.XPATH, Combo.class).getFirst();
        field.setText("1 to 2000000000");
        awaitLabel(ViewIds.XPATH, "more than");
        awaitRest();
        assertTrue(Runtime.getRuntime().totalMemory() < 1L << 30);
    }

    @Test
    void aSlowXPathDropsItsOldValueAndCanBeStopped() {
        Combo field = WorkbenchDriver.inView(ViewIds.XPATH, Combo.class).getFirst();
        field.setText("6 * 7");
        awaitRow(ViewIds.XPATH, "42");
        field.setText(BACKTRACKING);
        awaitLabel(ViewIds.XPATH, "Evaluating…");
        assertEquals(
                List.of(),
                WorkbenchDriver.rowsOf(
                        WorkbenchDriver.inView(ViewIds.XPATH, Table.class).getFirst()));
        assertFalse(showsProgress());
        WorkbenchDriver.followLink(ViewIds.XPATH);
        awaitLabel(ViewIds.XPATH, "Stopped.");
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
        awaitLabel(ViewIds.RECORDS, "ading rows…");
        session.selection().setColumns(List.of(new RecordRow.Column("Quick", "dsParser", "6 * 7")));
        awaitRow(ViewIds.RECORDS, "|42|");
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
        for (String view : List.of(ViewIds.INPUT, ViewIds.OUTPUT)) {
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
        awaitLabel(ViewIds.PIPELINE, "Written");
    }
}
