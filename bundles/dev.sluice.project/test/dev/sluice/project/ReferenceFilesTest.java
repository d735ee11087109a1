package dev.sluice.project;

import static dev.sluice.fixtures.run.UserLookups.TRANSLATION;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.Document;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.fixtures.Zips;
import dev.sluice.fixtures.run.RunResult;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.fixtures.run.UserLookups;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reference data as a server gives it, and what a lookup says when the data's translation has failed. */
class ReferenceFilesTest {

    private static final String FROM = "2020-01-01T00:00:00.000Z";

    @TempDir
    Path folder;

    private static String maps(String value) {
        return "<?xml version=\"1.1\" encoding=\"UTF-8\"?>\n<referenceData xmlns='reference-data:2'>"
                + RunSetup.entry("M", "k", value) + "</referenceData>";
    }

    private static String manifest(String type, int id) {
        return "Files:/v/store/" + type + "/2024/05/06/USERS=00" + id + ".ref.bgz";
    }

    private static JsonObject reference(String file, String time) {
        return JsonObject.EMPTY.with("feed", "USERS").with("input", file).with("effectiveTime", time);
    }

    private static JsonObject settingsWith(JsonObject... references) {
        return JsonObject.EMPTY
                .with("pipeline", "Main")
                .with("parts", List.of(JsonObject.EMPTY.with("input", "in.xml")))
                .with("references", List.of(references));
    }

    private SampleFiles sample() throws IOException {
        return new SampleFiles(folder).file("in.xml", RunSetup.ONE_RECORD);
    }

    private RunResult run(List<Document> documents, byte[] data) throws IOException, Refusal {
        return sample().file("users", data).run(settingsWith(reference("users", FROM)), documents);
    }

    private List<String> valuesOf(byte[] data) throws IOException, Refusal {
        RunResult result = run(UserLookups.documents("USERS", TRANSLATION), data);
        assertFalse(result.log().hasFaults(), result::toString);
        return result.values();
    }

    @Test
    void referenceDataIsNotTranslatedAgain() throws IOException, Refusal {
        assertEquals(List.of("Ada"), valuesOf(maps("Ada").getBytes(UTF_8)));
        assertEquals(List.of("Ada"), valuesOf(("\uFEFF" + maps("Ada")).getBytes(UTF_8)));
        assertEquals(List.of("Ada"), valuesOf(Zips.of("001.dat", maps("Ada"))));
        assertEquals(List.of("Ada"), valuesOf(Zips.of("001.mf", manifest("REFERENCE", 4), "001.dat", maps("Ada"))));
    }

    @Test
    void rawDataIsTranslatedEvenIfItIsXml() throws IOException, Refusal {
        assertEquals(List.of("translated Ada"), valuesOf("<users>Ada</users>".getBytes(UTF_8)));
        assertEquals(
                List.of("translated Ada"), valuesOf("<referenceData xmlns='hr'>Ada</referenceData>".getBytes(UTF_8)));
        assertEquals(
                List.of("translated MkAda\n"),
                valuesOf(Zips.of("001.mf", manifest("RAW_REFERENCE", 1), "001.dat", maps("Ada"))));
    }

    @Test
    void ofDownloadsWithOneTimeTheLastReceivedWins() throws IOException, Refusal {
        assertEquals(
                List.of("new"),
                valuesOf(Zips.of(
                        "001.mf",
                        manifest("REFERENCE", 9),
                        "001.dat",
                        maps("new"),
                        "002.mf",
                        manifest("REFERENCE", 4),
                        "002.dat",
                        maps("old"))));
    }

    @ParameterizedTest
    @CsvSource({"2021-06-01T00:00:00Z, translated old", "2022-06-01T00:00:00Z, translated new"})
    void aRawDownloadGivesItsOwnFeedAndTimes(String lookedUpAt, String value) throws IOException, Refusal {
        String headers = "Feed:USERS\nType:Raw Reference\nEffectiveTime:";
        RunResult result = sample().file(
                        "users.zip",
                        Zips.of(
                                "001.meta",
                                headers + "2022-01-01T00:00:00.000Z",
                                "001.dat",
                                "<u>new</u>",
                                "002.meta",
                                headers + "2021-01-01T00:00:00.000Z",
                                "002.dat",
                                "<u>old</u>"))
                .run(
                        settingsWith(JsonObject.EMPTY.with("input", "users.zip"))
                                .with("createTime", lookedUpAt),
                        UserLookups.documents("USERS", TRANSLATION));
        assertEquals(List.of(value), result.values(), result::toString);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<u>Ada</u> | <xsl:template match='/'><xsl:message terminate='yes'>No staff number</xsl:message></xsl:template> | No staff number",
                "<u>Ada</u> | <xsl:template match='/'><xsl:value-of select='$absent'/></xsl:template> | absent",
                "name,Ada | <xsl:template match='/'><a/></xsl:template> | prolog",
                "` ` | <xsl:template match='/'><a/></xsl:template> | gave no output"
            })
    void aLookupNamesTheTranslationThatGaveNothing(String data, String translation, String cause)
            throws IOException, Refusal {
        RunResult result = run(UserLookups.documents("USERS", translation), data.getBytes(UTF_8));
        String message = result.log().textOf("lookup");
        assertTrue(message.contains("translation of users by the pipeline") && message.contains(cause), message);
        assertFalse(message.contains("in force"), message);
        assertEquals(Severity.WARN, result.log().severityOf("lookup"));
        assertEquals(List.of(""), result.values());
    }

    @Test
    void aMissInAnOlderStreamNamesTheNewerThatFailed() throws IOException, Refusal {
        RunResult result = sample().file("old", maps("Ada").replace(">k<", ">other<"))
                .file("new", "no XML")
                .run(
                        settingsWith(reference("old", FROM), reference("new", "2021-01-01T00:00:00Z")),
                        UserLookups.documents("USERS", TRANSLATION));
        assertTrue(
                result.log().textOf("lookup").matches("(?s).*no such key in .*translation of new .* failed: .*"),
                result::toString);
    }

    @Test
    void aTranslationWithNoEntriesIsSaidToHaveNone() throws IOException, Refusal {
        RunResult result = run(
                UserLookups.documents(
                        "USERS", "<xsl:template match='/'><referenceData><none/></referenceData></xsl:template>"),
                "<u/>".getBytes(UTF_8));
        assertTrue(result.log().textOf("lookup").contains("has no entries at all"), result::toString);
    }

    @Test
    void aRawDownloadWithNoPipelineIsSaidToLackOne() throws IOException, Refusal {
        RunResult result = run(
                UserLookups.documents("Other", TRANSLATION),
                Zips.of("001.meta", "Type:Raw Reference", "001.dat", "k,Ada"));
        assertTrue(
                result.log().textOf("lookup").matches(".*no pipeline named .USERS. to translate it.*"),
                result::toString);
    }

    @Test
    void aLookupBeforeEveryStreamStillSaysSo() throws IOException, Refusal {
        RunResult result = sample().file("users", "<u/>")
                .run(
                        settingsWith(reference("users", FROM)).with("createTime", "2019-01-01T00:00:00Z"),
                        UserLookups.documents("USERS", TRANSLATION));
        assertTrue(result.log().textOf("lookup").contains("no stream in force"), result::toString);
    }
}
