package dev.sluice.stepping.find;

import static dev.sluice.fixtures.run.RunSetup.records;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.fixtures.stepping.SteppingFixture;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.results.Verdict;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Step filters, searches and columns over the records of a sample. */
class MatchingRecordsTest extends SteppingFixture {

    private static final String XSLT = "translationFilter";

    private SteppingPlan plan() throws Exception {
        return stepping.completedPlan(records("Ant bee ant 07 none cow").xslt(RunSetup.stylesheet("""
                <xsl:template match='/*'><o xmlns='mill'><xsl:apply-templates select='*'/></o></xsl:template>
                <xsl:template match="r[. = 'none']"><xsl:message><info>Skipped</info></xsl:message></xsl:template>
                <xsl:template match='r'>
                  <xsl:if test=". = 'cow'"><xsl:message>Bad</xsl:message></xsl:if>
                  <e xmlns='mill'><v><xsl:value-of select="concat(' ', ., ' ')"/></v></e>
                </xsl:template>""")));
    }

    /** The numbers of the matching records. It also checks that stepping forward and back finds the same ones. */
    private String found(SteppingPlan plan, RecordCriteria criteria) throws IOException {
        MatchingRecords matches = new MatchingRecords(plan, plan.sampleRun(), criteria, stepping.background);
        List<Integer> backwards = new ArrayList<>();
        for (OptionalInt at = matches.before(Integer.MAX_VALUE, Cancellation.NEVER);
                at.isPresent();
                at = matches.before(at.getAsInt(), Cancellation.NEVER)) {
            backwards.addFirst(at.getAsInt());
        }
        Cancellation.NEVER.waitWhile(matches::isRunning);
        assertEquals(
                backwards,
                IntStream.range(0, matches.size())
                        .map(matches::ordinalAt)
                        .boxed()
                        .toList());
        assertEquals(backwards.stream().mapToInt(Integer::intValue).findFirst(), matches.after(-1, Cancellation.NEVER));
        return backwards.stream().map(ordinal -> Integer.toString(ordinal + 1)).collect(joining(" "));
    }

    private String found(boolean all, FilterCondition... conditions) throws Exception {
        return found(plan(), RecordCriteria.ALL.withFilter(new StepFilter(List.of(conditions), all, true)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', emptyValue = "", textBlock = """
            /o/e/v          | EXISTS       | ''    | false | 1 2 3 4 6
            false()         | EXISTS       | ''    | false | 1 2 3 4 5 6
            o/e             | NOT_EXISTS   | ''    | false | 5
            v               | EQUALS       | ant   | false | 3
            //v             | EQUALS       | ANT   | true  | 1 3
            number(v)       | EQUALS       | 7.0   | false | 4
            exists(v)       | EQUALS       | False | false | 5
            v               | NOT_EQUALS   | ant   | true  | 2 4 6
            v               | CONTAINS     | nt    | false | 1 3
            v               | NOT_CONTAINS | nt    | false | 2 4 6
            v               | UNIQUE       | ''    | true  | 1 2 4 6
            stroom:record-no() | EQUALS    | 2     | false | 2
            """)
    void eachOperatorIsStrooms(
            String expression, FilterOperator operator, String text, boolean ignoreCase, String expected)
            throws Exception {
        assertEquals(expected, found(false, new FilterCondition.XPath(XSLT, expression, operator, text, ignoreCase)));
    }

    @Test
    void conditionsCombineByAnyOrAll() throws Exception {
        assertEquals("5 6", found(false, new FilterCondition.Logged(XSLT, Severity.INFO)));
        assertEquals(
                "5",
                found(true, new FilterCondition.Logged(XSLT, Severity.INFO), new FilterCondition.Output(XSLT, true)));
        assertEquals(
                "5 6",
                found(false, new FilterCondition.Logged(XSLT, Severity.ERROR), new FilterCondition.Output(XSLT, true)));
        assertEquals("1 2 3 4", found(false, new FilterCondition.Output("recordOutputFilter", false)));
    }

    @Test
    void verdictsAndRawTextNarrowTogetherAndAFilterThatIsOffDoesNot() throws Exception {
        SteppingPlan plan = plan();
        RecordCriteria search = RecordCriteria.ALL
                .withSearch("O")
                .withFilter(new StepFilter(List.of(new FilterCondition.Logged(XSLT, Severity.FATAL)), false, false));
        assertEquals("5 6", found(plan, search));
        assertEquals("6", found(plan, search.withVerdict(Optional.of(Verdict.DROPPED), false)));
        assertEquals(
                OptionalInt.of(5), JumpTarget.ERROR.after(0, plan.sampleRun(), plan.sampleRun(), Cancellation.NEVER));
    }

    @Test
    void aColumnShowsItsValuesOrItsFault() throws Exception {
        SteppingPlan plan = plan();
        RecordRow row = RecordRow.of(
                        plan,
                        plan.sampleRun(),
                        new int[] {1},
                        List.of(new RecordRow.Column("", XSLT, "upper-case(v)"), new RecordRow.Column("", XSLT, "v[")),
                        Cancellation.NEVER)
                .getFirst();
        assertEquals("<r>bee</r>", row.raw());
        assertEquals("BEE", row.cells().getFirst());
        assertTrue(row.cells().getLast().startsWith("Error: "), row.cells().getLast());
    }
}
