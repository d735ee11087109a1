package dev.sluice.stepping.results;

import static dev.sluice.fixtures.run.RunSetup.records;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.CoreCodes;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.fixtures.stepping.SteppingDriver;
import dev.sluice.fixtures.stepping.SteppingFixture;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.find.JumpTarget;
import dev.sluice.stepping.find.MatchingRecords;
import dev.sluice.stepping.find.RecordCriteria;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.xslt.fault.FunctionCodes;
import dev.sluice.xslt.state.OutputTemplate;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The verdict of each record in the real run, which works in batches. */
class SampleRunTest extends SteppingFixture {

    private static RunSetup batched(String words, String declarations) {
        return records(words).xslt(RunSetup.stylesheet(declarations));
    }

    @Test
    void aRecordThatIsDroppedForAnothersFaultSaysWhose() throws Exception {
        SteppingPlan plan = stepping.completedPlan(batched("good bad good good", """
                <xsl:template match='/*'><o><xsl:apply-templates select='*'/></o></xsl:template>
                <xsl:template match='r'><e/></xsl:template>
                <xsl:template match="r[. = 'bad']"><xsl:message>Bad</xsl:message></xsl:template>"""));
        assertEquals(
                List.of("Written", "No event", "Dropped for a fault in record 2", "Written"),
                SteppingDriver.headlines(plan));
        Step victim = SteppingDriver.step(plan, 2);
        assertEquals(Step.Outcome.WRITTEN, victim.outcome());
        assertEquals(
                "Bad",
                plan.batchResultOf(victim, Cancellation.NEVER)
                        .orElseThrow()
                        .addTo(victim.messages())
                        .getFirst()
                        .message());
    }

    @Test
    void aLineThatTheSplitterRefusesIsBlamedForTheNextRecord() throws Exception {
        SteppingPlan plan = stepping.completedPlan(
                RunSetup.split("<regex pattern='\\d\\n'><data value='$0'/></regex>", "1\nx\n3\n4\n")
                        .each("x")
                        .batchSize(1));
        assertEquals(List.of("Written", "Dropped for a fault on line 2", "Written"), SteppingDriver.headlines(plan));
    }

    @Test
    void aFailureCostsTheRestOfItsPartButNotTheNextPart() throws Exception {
        SteppingPlan plan = stepping.completedPlan(records("1 x 3 4 5")
                .input(RunSetup.ONE_RECORD.replace("<r/>", "<r>6</r>"))
                .select("xs:integer(.)")
                .batchSize(3));
        String lost = "Dropped for a fault in record 2";
        assertEquals(List.of("Written", "Dropped", lost, lost, lost, "Written"), SteppingDriver.headlines(plan));
        assertEquals(List.of("4"), SteppingDriver.values(SteppingDriver.step(plan, 3)));
    }

    @Test
    void aBrokenRecordCostsTheBatchThatWasWaiting() throws Exception {
        SteppingPlan plan =
                stepping.completedPlan(RunSetup.xml("<log><r/><r/><r></log>").each("x"));
        assertEquals(
                List.of("Dropped for a fault in record 3", "Dropped for a fault in record 3", "Dropped"),
                SteppingDriver.headlines(plan));
    }

    @Test
    void outputThatDependsOnTheBatchIsShownBesideTheRecordsOwn() throws Exception {
        SteppingPlan plan = stepping.completedPlan(records("a b c").select("position()"));
        Step third = SteppingDriver.step(plan, 2);
        assertEquals(List.of("1"), SteppingDriver.values(third));
        assertEquals(
                List.of("3"),
                SteppingDriver.values(plan.batchResultOf(third, Cancellation.NEVER)
                        .orElseThrow()
                        .inBatch()));
        assertEquals(
                Map.of(),
                plan.batchResultOf(SteppingDriver.step(plan, 0), Cancellation.NEVER)
                        .orElseThrow()
                        .inBatch());
    }

    @Test
    void groupedRecordsAreUnalignedAndShowTheirWholeBatch() throws Exception {
        SteppingPlan plan = stepping.completedPlan(batched("a b a", """
                <xsl:template match='/*'><o><xsl:for-each-group select='*' group-by='.'>
                  <e><xsl:value-of select='., count(current-group())'/></e>
                </xsl:for-each-group></o></xsl:template>"""));
        assertEquals(Verdict.UNALIGNED, plan.sampleRun().verdictOf(2));
        assertEquals(
                List.of("a 2", "b 1"),
                SteppingDriver.values(plan.batchResultOf(SteppingDriver.step(plan, 2), Cancellation.NEVER)
                        .orElseThrow()
                        .inBatch()));
    }

    @Test
    void aBatchThatIsCopiedWholeIsAlignedWithWhatEachRecordGivesAlone() throws Exception {
        SteppingPlan plan =
                stepping.completedPlan(records("a skip b").result("<o><xsl:copy-of select=\"*/*[. != 'skip']\"/></o>"));
        assertEquals(List.of("Written", "No event", "Written"), SteppingDriver.headlines(plan));
    }

    @Test
    void bareTextCountsAsOutputOfATextWriter() throws Exception {
        SteppingPlan plan = stepping.completedPlan(
                batched("a skip b", "<xsl:template match=\"r[. = 'skip']\"/>").plainText());
        assertEquals(List.of("Written", "No event", "Written"), SteppingDriver.headlines(plan));
    }

    @Test
    void eventIdsRunThroughPartsAndMergedBatchesAreSettledAtTheEnd() throws Exception {
        SteppingPlan plan = stepping.completedPlan(RunSetup.through(
                RunSetup.TWO_RECORDS,
                "XMLParser",
                "SplitFilter;splitCount=1",
                "IdEnrichmentFilter",
                "MergeFilter;mergeDepth=1",
                "XSLTFilter;xslt=" + RunSetup.forEach("<xsl:value-of select='@EventId'/>"),
                "XMLWriter"));
        assertEquals(List.of("Written", "Written"), SteppingDriver.headlines(plan));
        assertTrue(SteppingDriver.step(plan, 1)
                .panes()
                .get("element5")
                .output()
                .text()
                .contains("<e>2</e>"));
    }

    @Test
    void aPipelineWithoutAParserIsSteppedByLines() throws Exception {
        SteppingPlan plan = stepping.completedPlan(RunSetup.through(
                "one\r\n" + "x".repeat(10_001) + "\nlast",
                "Source",
                "FindReplaceFilter;find=last;replacement=end",
                "StreamAppender;streamType=Events"));
        assertEquals(4, plan.sampleRun().total(Verdict.WRITTEN));
        assertEquals(
                10_000,
                SteppingDriver.step(plan, 1).raw().orElseThrow().record().length());
        assertEquals(
                "end",
                SteppingDriver.step(plan, 3).panes().get("element1").output().text());
    }

    @Test
    void onlyRecordsWhoseOutputOrVerdictDiffersHaveChanged() throws Exception {
        SteppingPlan before = stepping.completedPlan(records("a b c").select("."));
        SteppingPlan after =
                stepping.completedPlan(records("a b c d").each("<xsl:value-of select=\"translate(., 'b', 'B')\"/>"));
        assertEquals(
                List.of(false, true, false, true),
                IntStream.range(0, 4)
                        .mapToObj(ordinal -> after.sampleRun().hasChanged(ordinal, before.sampleRun()))
                        .toList());
        assertEquals(
                OptionalInt.of(1),
                JumpTarget.CHANGE.after(3, after.sampleRun(), before.sampleRun(), Cancellation.NEVER));
    }

    @Test
    void messagesAreGroupedByCauseWhateverTheyQuote() throws Exception {
        SteppingPlan plan = stepping.completedPlan(records("x 2025 y").select("stroom:format-date(., 'yyyy')"));
        MessageGroups.Group group = plan.sampleRun().causes().all().getFirst();
        assertEquals(
                List.of("date-unreadable", 2L, 2), List.of(group.first().code().id(), group.count(), group.records()));
        assertEquals(
                List.of(true, false, true),
                IntStream.range(0, 3)
                        .mapToObj(ordinal -> plan.sampleRun().causes().has(group.key(), ordinal))
                        .toList());
    }

    @Test
    void aResultKeepsItsActionItsTypeIdAndItsTemplate() throws Exception {
        SteppingPlan plan = stepping.completedPlan(batched("on other skip copy on", """
            <xsl:template match='/*'><o><xsl:apply-templates select='*'/></o></xsl:template>
            <xsl:template match="r[. = 'on']"><xsl:call-template name='logon'/></xsl:template><xsl:template match='r'>
              <Event><EventDetail><Unknown/></EventDetail></Event>
            </xsl:template>
            <xsl:template match="r[. = 'skip']"/>
            <xsl:template match="r[. = 'copy']"><xsl:copy-of select='.'/></xsl:template>
            <xsl:template name='logon'>
              <Event><EventDetail><TypeId>4624</TypeId><Authenticate/></EventDetail></Event>
            </xsl:template>"""));
        assertEquals(
                List.of(
                        "4624|Authenticate|xsl:template logon",
                        "|Unknown|xsl:template r",
                        "||",
                        "||xsl:template r[. = 'copy']",
                        "4624|Authenticate|xsl:template logon"),
                summariesOf(plan));
    }

    @Test
    void aLaterStylesheetIsCreditedOnlyWithWhatItDoesNotCopy() throws Exception {
        SteppingPlan plan = stepping.completedPlan(batched("a b", """
            <xsl:template match='/*'><o><xsl:apply-templates select='*'/></o></xsl:template>
            <xsl:template match='r'><e><xsl:value-of select='.'/></e></xsl:template>""").xslt(RunSetup.stylesheet("""
            <xsl:template match='*'><xsl:copy><xsl:apply-templates/></xsl:copy></xsl:template>
            <xsl:template match="e[. = 'b']"><rewritten/></xsl:template>""")));
        assertEquals(List.of("||xsl:template r", "||xsl:template e[. = 'b']"), summariesOf(plan));
    }

    private static List<String> summariesOf(SteppingPlan plan) throws IOException {
        List<String> summaries = new ArrayList<>();
        for (int ordinal = 0; ordinal < plan.sampleRun().settled(); ordinal++) {
            RecordResult result = plan.sampleRun().resultOf(ordinal).orElseThrow();
            summaries.add(String.join(
                    "|",
                    result.event().typeId(),
                    result.event().action(),
                    result.template().map(OutputTemplate::label).orElse("")));
        }
        return summaries;
    }

    @Test
    void aFilterOnAHintSelectsAllItsRecordsInEveryPart() throws Exception {
        SteppingPlan plan =
                stepping.completedPlan(RunSetup.records("a x ".repeat(1500).strip())
                        .input(RunSetup.ONE_RECORD.replace("<r/>", "<r>x</r>"))
                        .each("<xsl:if test=\". = 'x'\"><xsl:message><info>Seen</info>lost</xsl:message></xsl:if>"));
        MessageGroups.Group hint = plan.sampleRun().causes().all().stream()
                .filter(group -> group.first().is(FunctionCodes.LOG_TEXT_LOST))
                .findFirst()
                .orElseThrow();
        assertEquals(
                List.of(1501L, 1501, OptionalInt.of(1)), List.of(hint.count(), hint.records(), hint.firstRecord()));
        MatchingRecords matches =
                new MatchingRecords(plan, plan.sampleRun(), RecordCriteria.ALL.withCause(hint), Runnable::run);
        assertEquals(
                IntStream.range(0, 3001)
                        .filter(ordinal -> ordinal % 2 == 1 || ordinal == 3000)
                        .boxed()
                        .toList(),
                IntStream.range(0, matches.size())
                        .map(matches::ordinalAt)
                        .boxed()
                        .toList());
    }

    @Test
    void quotesInAValueMakeNoCauseOfTheirOwn() {
        assertEquals(
                MessageGroups.keyOf(
                        CoreCodes.STOPPED.error("Nothing matches " + MessageText.quote("a \"GET /\" 200") + ".")),
                MessageGroups.keyOf(CoreCodes.STOPPED.error("Nothing matches " + MessageText.quote("b \"PUT") + ".")));
    }

    @Test
    void aStoppedRunLeavesTheStateUnknownButNeverBlocks() throws Exception {
        SteppingPlan plan = stepping.plan(records("a b").select("stroom:get('k'), stroom:put('k', .)"));
        plan.sampleRun().stop();
        assertFalse(plan.step(new RecordId(1, 2), Cancellation.NEVER).state().known());
        assertFalse(plan.sampleRun().isComplete());
    }
}
