package dev.sluice.runner;

import static dev.sluice.fixtures.run.RunSetup.records;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.fixtures.run.RunSetup;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code sluice step}. */
class StepCommandTest {
    @TempDir
    Path folder;

    private JsonObject json(RunSetup setup, String... flags) throws Exception {
        CommandResult outcome = CommandSetup.of(setup).flags(flags).commandIn(folder, "step", "--format", "json");
        assertNotEquals(2, outcome.status(), outcome.err());
        return Json.parse(outcome.bytes());
    }

    @Test
    void textShowsEachElementAndEndsWithAFaultsStatus() {
        CommandResult outcome = CommandSetup.of(
                        records("a b").each("<xsl:message>Bad <xsl:value-of select='.'/></xsl:message>"))
                .commandIn(folder, "step", "--record", "2");
        assertEquals(1, outcome.status());
        for (String expected : List.of(
                "Record 2: Dropped.",
                "== translationFilter (XSLTFilter)\nOutput:\n  <o>\n    <e/>",
                ":2: Bad b [stylesheet-message]")) {
            assertTrue(outcome.out().contains(expected), outcome.out());
        }
    }

    @Test
    void jsonGivesTheBatchAndTheStateOfALaterPart() throws Exception {
        JsonObject step = json(
                records("a").input(RunSetup.TWO_RECORDS).select("position(), stroom:get('k'), stroom:put('k', .)"),
                "--record",
                "2:2",
                "--element",
                "xmlWriter");
        assertEquals(Optional.of("written"), step.string("verdict"));
        JsonObject writer = step.objects("elements").getFirst();
        assertTrue(writer.string("output").orElseThrow().contains("<e>1 1</e>"));
        assertTrue(writer.string("outputInBatch").orElseThrow().contains("<e>2 1</e>"));
        assertEquals(
                "{\"kind\":\"put\",\"key\":\"k\",\"before\":\"1\",\"after\":\"2\",\"setBy\":{\"part\":2,\"record\":1}}",
                Json.compact(step.objects("state").getFirst()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'M', 'north'                          | "source":"maps1, from 2020-01-01T00:00:00Z","value":"day"
            'M', 'North'                          | but has \\"north\\"
            'M', 'nort'                           | Nearest: \\"east\\" and \\"north\\"
            'MM', 'north'                         | A map could be M.
            'M', 'north', '2019-01-01T00:00:00Z'  | The earliest is maps1
            'M', 'north', 'noon'                  | Skipped, as its time is not ISO 8601
            """)
    void aLookupSaysWhatAnsweredOrWhyNothingDid(String arguments, String expected) throws Exception {
        String lookup = Json.compact(json(records("a")
                        .select("stroom:lookup(" + arguments + ")")
                        .reference(RunSetup.entry("M", "north", "day") + RunSetup.entry("M", "east", "night")))
                .objects("lookups")
                .getFirst());
        assertTrue(lookup.contains(expected), lookup);
    }

    @Test
    void contextDataIsSteppedThroughItsLoader() throws Exception {
        JsonObject step = json(
                records("a")
                        .context("<referenceData>" + RunSetup.entry("M", "k", "1") + RunSetup.entry("M", "l", "2")
                                + "</referenceData>")
                        .select("."),
                "--data",
                "context",
                "--record",
                "2");
        assertEquals(Optional.of("written"), step.string("verdict"));
        assertTrue(step.string("raw").orElseThrow().contains("<key>l</key>"));
    }

    @ParameterizedTest
    @CsvSource({
        "--record, 3, its part has 2 records",
        "--record, 2:1, the stream has 1 part",
        "--record, x, such as 42",
        "--element, x, xmlParser",
        "--data, x, no context data"
    })
    void whatIsNotThereIsRefused(String flag, String value, String reason) {
        CommandResult outcome = CommandSetup.of(records("a b")).commandIn(folder, "step", flag, value);
        assertEquals(2, outcome.status());
        assertTrue(outcome.err().contains(reason), outcome.err());
    }
}
