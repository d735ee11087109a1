package dev.sluice.application.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.application.background.WorkState;
import dev.sluice.application.session.RecordMove.Along;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.project.Project;
import dev.sluice.stepping.find.FilterCondition;
import dev.sluice.stepping.find.FilterOperator;
import dev.sluice.stepping.find.JumpTarget;
import dev.sluice.stepping.find.StepFilter;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.results.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Moves, edits, baselines, filters, stops and failures, through the real engine. */
class SteppingSessionTest extends SessionFixture {
    private static final String GENERATOR = "Web server";
    private static final String ENDLESS =
            "<xsl:for-each select='1 to count(*) * 100000000'><xsl:for-each select='1 to . * 100000'><xsl:if test='. = 0'>x</xsl:if></xsl:for-each></xsl:for-each>";
    private static final String MARK_REFUSALS = "<xsl:if test=\"data/@value = '403'\">Refused </xsl:if>" + GENERATOR;

    private int changes() {
        PlannedSample planned = session.planned().orElseThrow();
        return planned.plan().sampleRun().countChanges(planned.baseline().sampleRun());
    }

    private void awaitSlowRun() {
        scheduler.runUntil("the step to be stale", () -> session.staleness().equals(Optional.of(StaleReason.RUNNING)));
    }

    @Test
    void itOpensAtTheFirstRecordAndItsStylesheet() {
        assertEquals(WorkState.DONE, session.state());
        assertEquals(RecordId.FIRST, session.record());
        assertEquals(SessionDriver.TRANSLATION, session.element());
        assertEquals(List.of("Access Log to Events"), driver.revealed);
        assertTrue(driver.output().contains("<Id>keeper1</Id>"));
        assertEquals(
                Verdict.WRITTEN,
                session.comparison().batchResult().orElseThrow().recordResult().verdict());
        assertTrue(driver.facts.isPresent());
    }

    @Test
    void itResumesWhereItWasLeftWithoutOpeningAnEditor() {
        session.clear();
        driver.revealed.clear();
        assertEquals(Optional.empty(), session.step());
        session.resume(driver.source(SAMPLE), new RecordId(1, 7), "dsParser");
        driver.settle();
        assertEquals(
                Optional.of(new RecordId(1, 7)), session.step().orElseThrow().record());
        assertEquals("dsParser", session.element());
        assertEquals(List.of(), driver.revealed);
    }

    @Test
    void quickMovesAllCountAndOnlyTheLastIsShown() {
        Set<Long> seen = new HashSet<>();
        session.listeners().add(() -> seen.add(session.record().record()));
        session.move(Along.FORWARD);
        session.move(Along.FORWARD);
        assertEquals(4, driver.move(Along.FORWARD));
        assertEquals(Set.of(4L), seen);
    }

    @Test
    void aMoveBeyondEitherEndSaysWhyItGotNowhere() {
        assertFalse(session.canMove(Along.BACK));
        assertTrue(session.canMove(Along.LAST));
        assertEquals(24, driver.move(Along.LAST));
        assertFalse(session.canMove(Along.FORWARD));
        assertEquals(24, driver.move(Along.FORWARD));
        assertEquals(Optional.of("No later record matches."), session.notice());
        assertEquals(23, driver.move(Along.BACK));
        assertEquals(Optional.empty(), session.notice());
    }

    @Test
    void aSingleStepGoesOnIntoTheAdjacentSample() throws IOException {
        FileTrees.copy(driver.source(SAMPLE).sample(), driver.source("later").sample());
        driver.reread();
        driver.move(Along.LAST);
        assertTrue(session.canMove(Along.FORWARD));
        assertFalse(session.canMove(Along.LAST));
        assertEquals(1, driver.move(Along.FORWARD));
        assertEquals(Optional.of(driver.source("later")), session.source());
        assertEquals(24, driver.move(Along.BACK));
        assertEquals(Optional.of(driver.source(SAMPLE)), session.source());
    }

    @Test
    void theNextErrorIsTheRecordThatTheSchemaRefuses() {
        assertEquals(5, driver.move(new RecordMove.Next(JumpTarget.ERROR)));
        assertTrue(session.messages().stream().anyMatch(message -> message.is(PipelineCodes.SCHEMA_INVALID)));
    }

    @Test
    void anEditIsComparedWithTheLastSave() throws IOException {
        assertFalse(session.planned().orElseThrow().hasBaseline());
        driver.type(GENERATOR, MARK_REFUSALS);
        driver.settle();
        assertEquals(2, driver.move(new RecordMove.Next(JumpTarget.CHANGE)));
        assertTrue(driver.output().contains("Refused"));
        assertFalse(session.comparison()
                .baseline()
                .orElseThrow()
                .panes()
                .get(SessionDriver.TRANSLATION)
                .output()
                .text()
                .contains("Refused"));

        driver.save();
        assertEquals(0, changes());
        assertEquals(Optional.empty(), session.comparison().baseline());
    }

    @Test
    void aPinnedBaselineOutlastsASave() throws IOException {
        session.pin(true);
        driver.type(GENERATOR, MARK_REFUSALS);
        driver.save();
        assertTrue(changes() > 0);
        session.pin(false);
        driver.settle();
        assertEquals(0, changes());
    }

    @Test
    void anEditThatIsOvertakenIsNeverShown() throws IOException {
        List<String> seen = new ArrayList<>();
        session.listeners().add(() -> session.step().ifPresent(_ -> seen.add(driver.output())));
        driver.type(GENERATOR, "Overtaken");
        driver.type("Overtaken", "Newest");
        driver.settle();
        assertTrue(seen.getLast().contains("Newest"));
        assertTrue(seen.stream().noneMatch(output -> output.contains("Overtaken")));
    }

    @Test
    void movesSkipTheRecordsThatTheFiltersLeaveOut() {
        session.selection().change(criteria -> criteria.withSearch("KEEPER2"));
        assertEquals(3, driver.move(Along.FORWARD));
        assertEquals(21, driver.move(Along.LAST));
        assertEquals(4, session.selection().matches().orElseThrow().size());
        assertFalse(session.canMove(Along.FORWARD));

        FilterCondition posted = new FilterCondition.XPath(
                SessionDriver.TRANSLATION, "EventDetail/TypeId", FilterOperator.EQUALS, "POST", false);
        session.selection()
                .change(criteria -> criteria.cleared().withFilter(new StepFilter(List.of(posted), true, true)));
        assertEquals(15, driver.move(Along.FIRST));
    }

    @Test
    void aGroupOfMessagesLeadsToItsRecords() {
        session.showRecordsOf(session.plan().orElseThrow().sampleRun().causes().all().stream()
                .filter(group -> group.first().severity() == Severity.WARN
                        && group.first().message().contains("no HTTP request"))
                .findFirst()
                .orElseThrow());
        driver.settle();
        assertEquals(17, session.record().record());
        assertEquals(1, session.selection().matches().orElseThrow().size());
    }

    @Test
    void brokenCodeLeavesTheLastGoodStepOnShow() throws IOException {
        driver.type(GENERATOR, "<Half");
        driver.settle();
        assertEquals(Optional.of(StaleReason.BROKEN), session.staleness());
        assertTrue(driver.output().contains(GENERATOR));
        assertEquals(Severity.FATAL, session.messages().getFirst().severity());
        assertEquals(2, driver.move(Along.FORWARD));

        driver.type("<Half", "Mended");
        driver.settle();
        assertEquals(Optional.empty(), session.staleness());
        assertTrue(driver.output().contains("Mended"));
    }

    @Test
    void aProjectThatCannotBeReadFailsWithTheReasonUntilItIsMended() throws IOException {
        Path settings = folder.resolve(Project.FILE);
        String good = Files.readString(settings);
        session.clear();
        Files.writeString(settings, "{");
        driver.reread();
        session.open(driver.source(SAMPLE));
        assertEquals(WorkState.RUNNING, session.state());
        driver.settle();
        assertEquals(new WorkState.Failed(driver.faults(folder)), session.state());

        Files.writeString(settings, good);
        session.refresh();
        driver.settle();
        assertEquals(WorkState.DONE, session.state());
    }

    @Test
    void aRunawayEditIsStoppedAndStaysSoUntilTheNextEdit() throws IOException {
        driver.type(GENERATOR, ENDLESS);
        awaitSlowRun();
        assertEquals(WorkState.RUNNING, session.state());
        session.stop();
        driver.settle();
        assertInstanceOf(WorkState.Stopped.class, session.state());
        assertEquals(Optional.empty(), session.step());

        driver.reread();
        driver.settle();
        assertInstanceOf(WorkState.Stopped.class, session.state());

        driver.type(ENDLESS, "Mended");
        driver.settle();
        assertTrue(driver.output().contains("Mended"));
    }

    @Test
    void twoSessionsKeepTheirOwnTextPlaceAndStop() throws IOException {
        SessionDriver other = openSession();
        driver.type(GENERATOR, ENDLESS);
        awaitSlowRun();
        other.type(GENERATOR, "Second");
        assertEquals(24, other.move(Along.LAST));
        assertTrue(session.isBusy());

        other.session.move(Along.BACK);
        session.stop();
        driver.settle();
        other.settle();
        assertInstanceOf(WorkState.Stopped.class, session.state());
        assertEquals(RecordId.FIRST, session.record());

        // Closing one session's plans must leave the other's index open.
        session.clear();
        assertEquals(22, other.move(Along.BACK));
        assertTrue(other.output().contains("Second"));
    }
}
