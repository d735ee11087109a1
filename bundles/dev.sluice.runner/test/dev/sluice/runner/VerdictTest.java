package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.CoreCodes;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.stepping.Plan;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.find.Landmark;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.survey.Causes;
import dev.sluice.stepping.survey.Verdict;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What stepping says of the real, batched run. */
class VerdictTest extends SteppingFixture {
    private static Trial batched(String words, String declarations) {
        return records(words).given("--xslt", Trial.stylesheet(declarations));
    }

    @Test
    void aRecordThatIsDroppedForAnothersFaultSaysWhose() throws Exception {
        Plan plan = stepping.surveyed(batched("good bad good good", """
                <xsl:template match='/*'><o><xsl:apply-templates select='*'/></o></xsl:template>
                <xsl:template match='r'><e/></xsl:template>
                <xsl:template match="r[. = 'bad']"><xsl:message>Bad</xsl:message></xsl:template>"""));
        assertEquals(
                List.of("Written", "No event", "Dropped for a fault in record 2", "Written"), Stepping.headlines(plan));
        Step victim = Stepping.step(plan, 2);
        assertEquals(Step.Outcome.WRITTEN, victim.outcome());
        assertEquals(
                "Bad",
                plan.truthOf(victim, Cancellation.NEVER)
                        .orElseThrow()
                        .addTo(victim.messages())
                        .getFirst()
                        .message());
    }

    @Test
    void aLineThatTheSplitterRefusesIsBlamedForTheNextRecord() throws Exception {
        Plan plan = stepping.surveyed(Trial.split("<regex pattern='\\d\\n'><data value='$0'/></regex>", "1\nx\n3\n4\n")
                .each("x")
                .flags("--split", "1"));
        assertEquals(List.of("Written", "Dropped for a fault on line 2", "Written"), Stepping.headlines(plan));
    }

    @Test
    void aFailureCostsTheRestOfItsPartButNotTheNextPart() throws Exception {
        Plan plan = stepping.surveyed(records("1 x 3 4 5")
                .input(Trial.ONE_RECORD.replace("<r/>", "<r>6</r>"))
                .select("xs:integer(.)")
                .flags("--split", "3"));
        String lost = "Dropped for a fault in record 2";
        assertEquals(List.of("Written", "Dropped", lost, lost, lost, "Written"), Stepping.headlines(plan));
        assertEquals(List.of("4"), Stepping.values(Stepping.step(plan, 3)));
    }

    @Test
    void aBrokenRecordCostsTheBatchThatWasWaiting() throws Exception {
        Plan plan = stepping.surveyed(Trial.xml("<log><r/><r/><r></log>").each("x"));
        assertEquals(
                List.of("Dropped for a fault in record 3", "Dropped for a fault in record 3", "Dropped"),
                Stepping.headlines(plan));
    }

    @Test
    void outputThatDependsOnTheBatchIsShownBesideTheRecordsOwn() throws Exception {
        Plan plan = stepping.surveyed(records("a b c").select("position()"));
        Step third = Stepping.step(plan, 2);
        assertEquals(List.of("1"), Stepping.values(third));
        assertEquals(
                List.of("3"),
                Stepping.values(
                        plan.truthOf(third, Cancellation.NEVER).orElseThrow().inBatch()));
        assertEquals(
                Map.of(),
                plan.truthOf(Stepping.step(plan, 0), Cancellation.NEVER)
                        .orElseThrow()
                        .inBatch());
    }

    @Test
    void groupedRecordsAreUnalignedAndShowTheirWholeBatch() throws Exception {
        Plan plan = stepping.surveyed(batched("a b a", """
                <xsl:template match='/*'><o><xsl:for-each-group select='*' group-by='.'>
                  <e><xsl:value-of select='., count(current-group())'/></e>
                </xsl:for-each-group></o></xsl:template>"""));
        assertEquals(Verdict.UNALIGNED, plan.survey().verdictOf(2));
        assertEquals(
                List.of("a 2", "b 1"),
                Stepping.values(plan.truthOf(Stepping.step(plan, 2), Cancellation.NEVER)
                        .orElseThrow()
                        .inBatch()));
    }

    @Test
    void aBatchThatIsCopiedWholeIsAlignedWithWhatEachRecordGivesAlone() throws Exception {
        Plan plan = stepping.surveyed(records("a skip b").result("<o><xsl:copy-of select=\"*/*[. != 'skip']\"/></o>"));
        assertEquals(List.of("Written", "No event", "Written"), Stepping.headlines(plan));
    }

    @Test
    void bareTextCountsAsOutputOfATextWriter() throws Exception {
        Plan plan = stepping.surveyed(batched("a skip b", "<xsl:template match=\"r[. = 'skip']\"/>")
                .flags("--writer", "text", "--no-record-output-filter"));
        assertEquals(List.of("Written", "No event", "Written"), Stepping.headlines(plan));
    }

    @Test
    void eventIdsRunThroughPartsAndMergedBatchesAreSettledAtTheEnd() throws Exception {
        Plan plan = stepping.surveyed(Trial.through(
                Trial.TWO_RECORDS,
                "XMLParser",
                "SplitFilter;splitCount=1",
                "IdEnrichmentFilter",
                "MergeFilter;mergeDepth=1",
                "XSLTFilter;xslt=" + Trial.forEach("<xsl:value-of select='@EventId'/>"),
                "XMLWriter"));
        assertEquals(List.of("Written", "Written"), Stepping.headlines(plan));
        assertTrue(
                Stepping.step(plan, 1).panes().get("element5").output().text().contains("<e>2</e>"));
    }

    @Test
    void aPipelineWithoutAParserIsSteppedByLines() throws Exception {
        Plan plan = stepping.surveyed(Trial.through(
                "one\r\n" + "x".repeat(10_001) + "\nlast",
                "Source",
                "FindReplaceFilter;find=last;replacement=end",
                "StreamAppender;streamType=Events"));
        assertEquals(4, plan.survey().total(Verdict.WRITTEN));
        assertEquals(10_000, Stepping.step(plan, 1).raw().orElseThrow().record().length());
        assertEquals(
                "end", Stepping.step(plan, 3).panes().get("element1").output().text());
    }

    @Test
    void onlyRecordsWhoseOutputOrVerdictDiffersHaveChanged() throws Exception {
        Plan before = stepping.surveyed(records("a b c").select("."));
        Plan after = stepping.surveyed(records("a b c d").each("<xsl:value-of select=\"translate(., 'b', 'B')\"/>"));
        assertEquals(
                List.of(false, true, false, true),
                IntStream.range(0, 4)
                        .mapToObj(ordinal -> after.survey().hasChanged(ordinal, before.survey()))
                        .toList());
        assertEquals(OptionalInt.of(1), Landmark.CHANGE.after(3, after.survey(), before.survey(), Cancellation.NEVER));
    }

    @Test
    void messagesAreGroupedByCauseWhateverTheyQuote() throws Exception {
        Plan plan = stepping.surveyed(records("x 2025 y").select("stroom:format-date(., 'yyyy')"));
        Causes.Group group = plan.survey().causes().all().getFirst();
        assertEquals(
                List.of("date-unreadable", 2L, 2), List.of(group.first().code().id(), group.count(), group.records()));
        assertEquals(
                List.of(true, false, true),
                IntStream.range(0, 3)
                        .mapToObj(ordinal -> plan.survey().causes().has(group.key(), ordinal))
                        .toList());
    }

    @Test
    void quotesInAValueMakeNoCauseOfTheirOwn() {
        assertEquals(
                Causes.keyOf(CoreCodes.STOPPED.error("Nothing matches " + Words.quote("a \"GET /\" 200") + ".")),
                Causes.keyOf(CoreCodes.STOPPED.error("Nothing matches " + Words.quote("b \"PUT") + ".")));
    }

    @Test
    void aStoppedRunLeavesTheStateUnknownButNeverBlocks() throws Exception {
        Plan plan = stepping.plan(records("a b").select("stroom:get('k'), stroom:put('k', .)"));
        plan.survey().stop();
        assertFalse(plan.step(new RecordId(1, 2), Cancellation.NEVER).state().known());
        assertFalse(plan.survey().isComplete());
    }
}
