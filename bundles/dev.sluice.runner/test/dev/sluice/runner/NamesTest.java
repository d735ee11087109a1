package dev.sluice.runner;

import static dev.sluice.fixtures.FileTrees.replace;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever finds a document by name follows a rename, or the rename is refused with the reason. */
class NamesTest extends ProjectFixture {

    private void useDictionary(String instruction) throws IOException {
        succeeds("document", "new", "project", "Dictionary", "Hosts");
        succeeds("document", "new", "project", "Dictionary", "Unused");
        declare("<xsl:template match='none' expand-text='yes' xmlns:s='stroom'>" + instruction + "</xsl:template>");
    }

    private void assertHostsAreNeeded() throws IOException, Refusal {
        assertTrue(refuses("needs-consent", "document", "delete", "project", "Hosts")
                .contains(STYLESHEET));
        succeeds("export", "project", "--pipeline", PIPELINE, "--output", "a.zip");
        assertTrue(documentsIn(folder.resolve("a.zip")).contains("Dictionary Hosts"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{stroom:dictionary('Hosts')}",
                "<a>{s:dictionary(&quot;Hosts&quot;)}</a>",
                "<a b=\"{stroom:dictionary('Hosts')}\"/>",
                "<xsl:value-of select=\"stroom:dictionary (: all :) (\n'Hosts')\"/>",
                "<xsl:value-of select=\"'Hosts' => stroom:dictionary()\"/>",
                "<xsl:value-of select='Q{stroom}dictionary(\"Hosts\")'/>"
            })
    void aDictionaryIsSeenWhereverItIsNamed(String instruction) throws IOException, Refusal {
        useDictionary(instruction);
        assertHostsAreNeeded();
        assertFalse(documentsIn(folder.resolve("a.zip")).contains("Dictionary Unused"));

        succeeds("document", "rename", "project", "Hosts", "Ada's \"<&>\"");

        assertFalse(Files.readString(fileOf("Swipes", ".xsl")).contains("Hosts"));
        succeeds("export", "project", "--output", "a.zip");
        succeeds("document", "delete", "project", "Ada's \"<&>\"", "--force");
        assertTrue(fails("export", "project", "--output", "a.zip")
                .textOf("pack-dangling-reference")
                .contains("Ada's"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "<xsl:variable name='d' select=\"'Hosts'\"/>{stroom:dictionary($d)}; false",
                "{stroom:dictionary(concat('Ho', @end))}; false",
                "{stroom:dictionary(if (@a) then 'Hosts' else 'Other')}; false",
                "<![CDATA[{stroom:dictionary('Hosts')}]]>; false",
                "{stroom:dictionary(@name)}; true"
            })
    void aNameThatIsWorkedOutCannotFollowAndSoStopsARename(String instruction, boolean anyName)
            throws IOException, Refusal {
        useDictionary(instruction);
        assertHostsAreNeeded();
        assertEquals(anyName, documentsIn(folder.resolve("a.zip")).contains("Dictionary Unused"));

        assertTrue(refuses("needs-consent", "document", "rename", "project", "Hosts", "Machines")
                .contains(STYLESHEET));
        succeeds("document", "rename", "project", "Hosts", "Machines", "--force");
    }

    @Test
    void aMissingDictionaryThatAVariableNamesFailsAnExport() throws IOException {
        useDictionary("<xsl:variable name='d' select=\"'Lost'\"/>{stroom:dictionary($d)}");
        assertTrue(exportFails().textOf("pack-dangling-reference").contains("\"Lost\""));
    }

    @Test
    void textThatOnlyLooksLikeACallIsLeftAlone() throws IOException {
        useDictionary("<!-- stroom:dictionary('Hosts') -->");
        String before = Files.readString(fileOf("Swipes", ".xsl"));
        succeeds("document", "rename", "project", "Hosts", "Machines");
        assertEquals(before, Files.readString(fileOf("Swipes", ".xsl")));
    }

    @Test
    void aByteOrderMarkAndLineEndsSurviveARename() throws IOException {
        succeeds("document", "new", "project", "XSLT", "Common");
        declare("<xsl:import href='Common'/>");
        Path importer = fileOf("Swipes", ".xsl");
        String text = "\uFEFF" + Files.readString(importer).replace("\n", "\r\n");
        Files.writeString(importer, text);

        succeeds("document", "rename", "project", "Common", "Shared");

        assertEquals(text.replace("'Common'", "'Shared'"), Files.readString(importer));
        succeeds("test", "project");
    }

    @Test
    void aReferencePipelineKeepsItsFeedsName() throws IOException {
        assertTrue(refuses("needs-consent", "document", "rename", "project", "Pipeline:BADGE-REFERENCE", "Badge Loader")
                .contains("rename the feed"));
        replace(fileOf("BADGE_REFERENCE.Feed", ".meta"), "\"reference\" : true", "\"reference\" : false");
        succeeds("document", "rename", "project", "Feed:BADGE-REFERENCE", "PASSES");
        succeeds("test", "project");
    }

    @ParameterizedTest
    @CsvSource({
        "Swipes to Events, Swipes to Events, XSLT:Swipes to Events",
        "${feed}, DOOR-READER-EVENTS, XSLT:DOOR-READER-EVENTS",
        "${feed}, DOOR-READER-EVENTS, Feed:DOOR-READER-EVENTS",
        "${pipeline} Sheet, Door Reader Events Sheet, Pipeline:Door Reader Events"
    })
    void aNamePatternStopsTheRenameOfWhatItFindsOrIsFilledWith(String pattern, String stylesheet, String renamed)
            throws IOException {
        succeeds("document", "rename", "project", STYLESHEET, stylesheet);
        Path body = fileOf("Door_Reader_Events", ".json");
        Files.writeString(
                body,
                Files.readString(body)
                        .replaceFirst(
                                "(?s)\"xslt\",.*?\\}\\s*\\}",
                                Matcher.quoteReplacement(
                                        "\"xsltNamePattern\", \"value\": {\"string\": \"" + pattern + "\"}")));
        succeeds("test", "project");

        assertTrue(refuses("needs-consent", "document", "rename", "project", renamed, "OTHER")
                .contains(pattern));
        succeeds("document", "rename", "project", "Badge List to Reference", "Badges");
    }

    @Test
    void aLibraryCanNeitherBeRewrittenNorShadowed() throws IOException {
        Path library = TestData.copyExample("web-access", folder.resolve("library"));
        FileTrees.edit(library, ".xsl", "</xsl:stylesheet>", "<xsl:include href='Site'/></xsl:stylesheet>");
        succeeds("library", "add", "library/content");
        succeeds("document", "new", "project", "XSLT", "Site");

        assertTrue(refuses("needs-consent", "document", "rename", "project", "Site", "Town")
                .contains("library"));
        refuses("name-refused", "document", "rename", "project", "Site", "Access Log to Events", "--force");
    }

    @Test
    void aSamplesPipelineIsNeverMadeAmbiguous() throws IOException {
        refuses("name-refused", "document", "new", "project", "Pipeline", PIPELINE, "--in", "Other");
        succeeds("document", "new", "project", "Pipeline", "Doors", "--in", "Other");
        refuses("name-refused", "document", "rename", "project", PIPELINE, "Doors");
    }

    @Test
    void aSampleThatLeavesItsFeedToTheDefaultFollowsThatFeed() throws IOException {
        succeeds("document", "rename", "project", "DOOR-READER-EVENTS", "TEST-FEED");
        replace(fileOf("sample", ".json"), "\"feed\" : \"TEST-FEED\",", "");
        succeeds("document", "rename", "project", "TEST-FEED", "DOOR-READER-EVENTS");
        assertTrue(Files.readString(fileOf("sample", ".json")).contains("DOOR-READER-EVENTS"));
    }

    @Test
    void aProcessorFilterStopsTheRenameOfItsFeed() throws IOException {
        Files.writeString(
                project.resolve("content/ProcessorFilter.1.node"), "type=ProcessorFilter\nuuid=1\nversion=V2\n");
        Files.writeString(
                project.resolve("content/ProcessorFilter.1.meta"),
                "{\"queryData\": {\"expression\": {\"field\": \"Feed\", \"value\": \"DOOR-READER-EVENTS\"}}}");
        assertTrue(refuses("needs-consent", "document", "rename", "project", "DOOR-READER-EVENTS", "DOORS")
                .contains("ProcessorFilter"));
    }
}
