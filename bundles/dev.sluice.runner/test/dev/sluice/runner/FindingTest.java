package dev.sluice.runner;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.reference.MapView;
import dev.sluice.stepping.LoadedMap;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.find.FilterCondition;
import dev.sluice.stepping.find.FilterOperator;
import dev.sluice.stepping.find.JumpTarget;
import dev.sluice.stepping.find.MatchingRecords;
import dev.sluice.stepping.find.RecordCriteria;
import dev.sluice.stepping.find.RecordRow;
import dev.sluice.stepping.find.StepFilter;
import dev.sluice.stepping.find.XPathProbe;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.results.Verdict;
import dev.sluice.xslt.XPathQuery;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingTest extends SteppingFixture {
    private static final String XSLT = "translationFilter";

    private SteppingPlan plan() throws Exception {
        return stepping.surveyed(records("Ant bee ant 07 none cow").given("--xslt", RunSetup.stylesheet("""
                <xsl:template match='/*'><o xmlns='mill'><xsl:apply-templates select='*'/></o></xsl:template>
                <xsl:template match="r[. = 'none']"><xsl:message><info>Skipped</info></xsl:message></xsl:template>
                <xsl:template match='r'>
                  <xsl:if test=". = 'cow'"><xsl:message>Bad</xsl:message></xsl:if>
                  <e xmlns='mill'><v><xsl:value-of select="concat(' ', ., ' ')"/></v></e>
                </xsl:template>""")));
    }

    /** The numbers of the records that the list has, once forward and back have been seen to agree with it. */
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

    @Test
    void aQueryHasTheFunctionsTheLookupsAndTheStateBeforeItsRecord() throws Exception {
        SteppingPlan plan = stepping.surveyed(
                records("a b").select("stroom:put('last', .)").reference(RunSetup.entry("M", "b", "found")));
        XPathProbe probe = new XPathProbe(plan, Set.of("splitFilter"), Cancellation.NEVER);
        probe.play(new RecordId(1, 2));
        assertEquals(
                List.of("a", "found", "2025-01-31T09:30:00Z"),
                probe
                        .evaluate(
                                "splitFilter",
                                "stroom:get('last'), stroom:lookup('M', .), current-dateTime()",
                                DiagnosticLog.DISCARD)
                        .stream()
                        .map(XPathQuery.Answer::value)
                        .toList());
        assertThrows(
                Refusal.class,
                () -> probe.evaluate(
                        "splitFilter",
                        "unparsed-text('"
                                + Files.createTempFile(folder, "own", ".txt").toUri() + "')",
                        DiagnosticLog.DISCARD));
    }

    @Test
    void aQueryHasTheFunctionsOfTheServersVersion() throws Exception {
        SteppingPlan plan = stepping.surveyed(records("3")
                .select(".")
                .reference(RunSetup.entry("M", "0", "a") + RunSetup.entry("M", "1", "b"))
                .flags("--stroom-version", "7.13"));
        XPathProbe probe = new XPathProbe(plan, Set.of("splitFilter"), Cancellation.NEVER);
        probe.play(RecordId.FIRST);
        assertEquals(
                "ab",
                probe.evaluate("splitFilter", "stroom:bitmap-lookup('M', .)", DiagnosticLog.DISCARD)
                        .getFirst()
                        .value());
        Refusal later = assertThrows(
                Refusal.class, () -> probe.evaluate("splitFilter", "stroom:random-integer(6)", DiagnosticLog.DISCARD));
        assertTrue(later.getMessage().contains("a later version than Stroom 7.13"), later::getMessage);
    }

    @Test
    void loadedMapsListTheirKeysAndThenTheirRanges() throws Exception {
        SteppingPlan plan = stepping.plan(records("a")
                .select(".")
                .reference(RunSetup.entry("M", "North", "1")
                        + RunSetup.range("M", 10, 19, "2")
                        + RunSetup.entry("M", "east", "3")
                        + RunSetup.entry("N", "x", "4")));
        MapView rows = LoadedMap.allOf(plan, 1, Cancellation.NEVER).getFirst().rows();
        assertEquals(
                List.of(new MapView.Row("east", "3"), new MapView.Row("North", "1"), new MapView.Row("10 to 19", "2")),
                IntStream.range(0, rows.size()).mapToObj(rows::row).toList());
        assertEquals(1, rows.rowOf("NO"));
    }
}
