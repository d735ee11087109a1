package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.BuiltInLibrary;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.LoaderSetting;
import dev.sluice.content.PipelineChain;
import dev.sluice.content.PropertyValue;
import dev.sluice.content.json.JsonObject;
import dev.sluice.fixtures.Zips;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reference data as a server gives it, and what a lookup says when a translation has let it down. */
class ReferenceDownloadsTest {

    private static final String FROM = "2020-01-01T00:00:00.000Z";
    private static final String COPY = "<xsl:template match='/'><referenceData xmlns='reference-data:2'>"
            + "<reference><map>M</map><key>k</key><value>translated <xsl:value-of select='*'/></value></reference>"
            + "</referenceData></xsl:template>";

    @TempDir
    Path folder;

    private static String maps(String value) {
        return "<?xml version=\"1.1\" encoding=\"UTF-8\"?>\n<referenceData xmlns='reference-data:2'>"
                + RunSetup.entry("M", "k", value) + "</referenceData>";
    }

    private static String manifest(String type, int id) {
        return "Files:/v/store/" + type + "/2024/05/06/USERS=00" + id + ".ref.bgz";
    }

    /** A lookup over the feed USERS, and a pipeline of some name that translates XML. */
    private static RunSetup lookingUp(String pipeline, String translation) {
        Document translating = stylesheet("Translate", RunSetup.stylesheet(translation));
        Document looking = stylesheet("Look", RunSetup.forEach("<xsl:value-of select=\"stroom:lookup('M', 'k')\"/>"));
        DocumentRef feed = DocumentRef.derived(DocumentType.FEED, "USERS", "");
        return new RunSetup()
                .content(List.of(
                        translating,
                        looking,
                        Document.of(feed, JsonObject.EMPTY.with("reference", true)),
                        written(through(translating), pipeline),
                        written(
                                through(looking).load(BuiltInLibrary.REFERENCE_LOADER, feed, LoaderSetting.REFERENCE),
                                "Main")))
                .flags("--pipeline", "Main")
                .input(RunSetup.ONE_RECORD);
    }

    private static Document stylesheet(String name, String text) {
        return Document.of(DocumentRef.derived(DocumentType.XSLT, name, name), JsonObject.EMPTY)
                .withText(text);
    }

    private static PipelineChain through(Document stylesheet) {
        return new PipelineChain()
                .then("Source", "Source")
                .then("parser", "XMLParser")
                .then("filter", "XSLTFilter")
                .set("xslt", new PropertyValue.Entity(stylesheet.ref()));
    }

    private static Document written(PipelineChain chain, String name) {
        return chain.then("writer", "XMLWriter")
                .then("appender", "StreamAppender")
                .set("streamType", new PropertyValue.Str("Events"))
                .toDocument(DocumentRef.derived(DocumentType.PIPELINE, name, name));
    }

    private CommandResult run(RunSetup trial, byte[] data) {
        return trial.file("users", data)
                .flags("--reference", "USERS=users@" + FROM)
                .runIn(folder);
    }

    private List<String> valuesOf(byte[] data) {
        CommandResult outcome = run(lookingUp("USERS", COPY), data);
        assertEquals(0, outcome.status(), outcome::err);
        return outcome.values();
    }

    @Test
    void referenceDataIsNotTranslatedAgain() throws IOException {
        assertEquals(List.of("Ada"), valuesOf(maps("Ada").getBytes(UTF_8)));
        assertEquals(List.of("Ada"), valuesOf(("\uFEFF" + maps("Ada")).getBytes(UTF_8)));
        assertEquals(List.of("Ada"), valuesOf(Zips.of("001.dat", maps("Ada"))));
        assertEquals(List.of("Ada"), valuesOf(Zips.of("001.mf", manifest("REFERENCE", 4), "001.dat", maps("Ada"))));
    }

    @Test
    void rawDataIsTranslatedEvenIfItIsXml() throws IOException {
        assertEquals(List.of("translated Ada"), valuesOf("<users>Ada</users>".getBytes(UTF_8)));
        assertEquals(
                List.of("translated Ada"), valuesOf("<referenceData xmlns='hr'>Ada</referenceData>".getBytes(UTF_8)));
        assertEquals(
                List.of("translated MkAda\n"),
                valuesOf(Zips.of("001.mf", manifest("RAW_REFERENCE", 1), "001.dat", maps("Ada"))));
    }

    @Test
    void ofDownloadsWithOneTimeTheLastReceivedWins() throws IOException {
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
    void aRawDownloadGivesItsOwnFeedAndTimes(String lookedUpAt, String value) throws IOException {
        String headers = "Feed:USERS\nType:Raw Reference\nEffectiveTime:";
        CommandResult outcome = lookingUp("USERS", COPY)
                .file(
                        "one/users.zip",
                        Zips.of(
                                "001.meta",
                                headers + "2022-01-01T00:00:00.000Z",
                                "001.dat",
                                "<u>new</u>",
                                "002.meta",
                                headers + "2021-01-01T00:00:00.000Z",
                                "002.dat",
                                "<u>old</u>"))
                .file("one/sample.json", "{\"references\": [{\"input\": \"users.zip\"}]}")
                .flags("--create-time", lookedUpAt, "one")
                .runIn(folder);
        assertEquals(List.of(value), outcome.values(), outcome::err);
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
    void aLookupNamesTheTranslationThatGaveNothing(String data, String translation, String cause) {
        CommandResult outcome = run(lookingUp("USERS", translation), data.getBytes(UTF_8));
        String message = outcome.textOf("lookup");
        assertTrue(message.contains("translation of users by the pipeline") && message.contains(cause), message);
        assertFalse(message.contains("in force"), message);
        assertEquals("WARN", outcome.message("lookup").string("severity").orElseThrow());
        assertEquals(List.of(""), outcome.values());
    }

    @Test
    void theFlagNeedsNeitherFeedNorTimeForARawDownload() throws IOException {
        CommandResult outcome = lookingUp("USERS", COPY)
                .given("--reference", Zips.of("001.meta", "Feed:USERS\nEffectiveTime:" + FROM, "001.dat", "<u>Ada</u>"))
                .runIn(folder);
        assertEquals(List.of("translated Ada"), outcome.values(), outcome::err);
    }

    @Test
    void aTestOfOneRecordKeepsADownload() throws IOException {
        Path files = lookingUp("USERS", COPY)
                .file("sluice.json", "{\"format\": 1, \"content\": \"pack\"}")
                .file("samples/one/in.xml", RunSetup.ONE_RECORD)
                .file(
                        "samples/one/users.zip",
                        Zips.of("001.meta", "Feed:USERS\nEffectiveTime:" + FROM, "001.dat", "<u>Ada</u>"))
                .file(
                        "samples/one/sample.json",
                        "{\"pipeline\": \"Main\", \"parts\": [{\"input\": \"in.xml\"}], \"references\": [{\"input\": \"users.zip\"}]}")
                .writeIn(folder);
        CommandResult saved = CommandResult.of(files, "test", "samples/one", "--record", "1");
        assertEquals(0, saved.status(), saved::err);
        assertEquals(
                List.of("translated Ada"),
                CommandResult.of(files, "run", "samples/one-record-1").values());
    }

    @Test
    void aMissInAnOlderStreamNamesTheNewerThatFailed() {
        CommandResult outcome = lookingUp("USERS", COPY)
                .file("old", maps("Ada").replace(">k<", ">other<"))
                .file("new", "no XML")
                .flags("--reference", "USERS=old@" + FROM, "--reference", "USERS=new@2021-01-01T00:00:00Z")
                .runIn(folder);
        assertTrue(
                outcome.textOf("lookup").matches("(?s).*no such key in .*translation of new .* failed: .*"),
                outcome::err);
    }

    @Test
    void aTranslationWithNoEntriesIsSaidToHaveNone() {
        CommandResult outcome = run(
                lookingUp("USERS", "<xsl:template match='/'><referenceData><none/></referenceData></xsl:template>"),
                "<u/>".getBytes(UTF_8));
        assertTrue(outcome.textOf("lookup").contains("has no entries at all"), outcome::err);
    }

    @Test
    void aRawDownloadWithNoPipelineIsSaidToLackOne() throws IOException {
        CommandResult outcome =
                run(lookingUp("Other", COPY), Zips.of("001.meta", "Type:Raw Reference", "001.dat", "k,Ada"));
        assertTrue(outcome.textOf("lookup").matches(".*no pipeline named .USERS. to translate it.*"), outcome::err);
    }

    @Test
    void aLookupBeforeEveryStreamStillSaysSo() {
        CommandResult outcome =
                run(lookingUp("USERS", COPY).flags("--create-time", "2019-01-01T00:00:00Z"), "<u/>".getBytes(UTF_8));
        assertTrue(outcome.textOf("lookup").contains("no stream in force"), outcome::err);
    }
}
