package dev.sluice.stepping.find;

import static dev.sluice.fixtures.run.RunSetup.records;
import static dev.sluice.fixtures.run.RunawayCode.after;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.Cancellation;
import dev.sluice.core.WorkCancelled;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.fixtures.stepping.SteppingFixture;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.xslt.XPathQuery;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** XPath queries against the record that is being stepped. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class XPathProbeTest extends SteppingFixture {

    @Test
    void aQueryHasTheFunctionsTheLookupsAndTheStateBeforeItsRecord() throws Exception {
        SteppingPlan plan = stepping.completedPlan(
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
        SteppingPlan plan = stepping.completedPlan(records("3")
                .select(".")
                .reference(RunSetup.entry("M", "0", "a") + RunSetup.entry("M", "1", "b"))
                .version("7.13"));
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

    private List<XPathQuery.Answer> query(String expression, Cancellation cancellation) throws Refusal, IOException {
        XPathProbe probe =
                new XPathProbe(stepping.completedPlan(records("a").select(".")), Set.of("splitFilter"), cancellation);
        probe.play(RecordId.FIRST);
        return probe.evaluate("splitFilter", expression, DiagnosticLog.DISCARD);
    }

    @ParameterizedTest
    @MethodSource("dev.sluice.fixtures.run.RunawayCode#constants")
    void aQueryStops(String expression) throws Refusal, IOException {
        assertEquals(1, query(".", Cancellation.NEVER).size());
        assertThrows(WorkCancelled.class, () -> query(expression, after(40)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 to 2000000000 | 100,000 items",
                "string-join(1 to 2000000000) | 5,000,000 numbers",
                "sort(1 to 2000000000)[1] | 5,000,000 numbers",
                "avg(subsequence(1 to 2000000000, 5)) | 5,000,000 numbers",
                "let $text := string-join(1 to 100000) return (1 to 1000) ! ($text, .) | 50,000,000 characters"
            })
    void aVastQueryIsRefused(String expression, String limit) {
        Refusal refusal = assertThrows(Refusal.class, () -> query(expression, Cancellation.NEVER));
        assertTrue(refusal.getMessage().contains("more than " + limit), refusal::getMessage);
    }
}
