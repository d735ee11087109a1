package dev.sluice.application;

import static dev.sluice.fixtures.FileTrees.replace;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.DocumentType;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.exchange.PackSource;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever finds a document by its name follows a rename, or the rename is refused with the reason. */
class NamedReferencesTest extends ActionsFixture {

    private void useDictionary(String instruction) throws IOException, Refusal {
        actions.create(DocumentType.DICTIONARY, "Hosts");
        actions.create(DocumentType.DICTIONARY, "Unused");
        declare("<xsl:template match='none' expand-text='yes' xmlns:s='stroom'>" + instruction + "</xsl:template>");
    }

    private void assertHostsAreNeeded() throws IOException, Refusal {
        assertTrue(actions.usersOf("Hosts").contains(STYLESHEET));
        export().pipeline(PIPELINE).succeeds();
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

        actions.rename("Hosts", "Ada's \"<&>\"");

        assertFalse(Files.readString(fileOf("Swipes", ".xsl")).contains("Hosts"));
        export().succeeds();
        actions.forceDelete("Ada's \"<&>\"");
        assertTrue(actions.export("b.zip")
                .fails()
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
    void aNameThatIsComputedCannotFollowAndSoStopsARename(String instruction, boolean anyName)
            throws IOException, Refusal {
        useDictionary(instruction);
        assertHostsAreNeeded();
        assertEquals(anyName, documentsIn(folder.resolve("a.zip")).contains("Dictionary Unused"));

        assertTrue(refuses("needs-consent", () -> actions.rename("Hosts", "Machines"))
                .contains(STYLESHEET));
        actions.forceRename("Hosts", "Machines");
    }

    @Test
    void aMissingDictionaryThatAVariableNamesFailsAnExport() throws IOException, Refusal {
        useDictionary("<xsl:variable name='d' select=\"'Lost'\"/>{stroom:dictionary($d)}");
        assertTrue(export().fails().textOf("pack-dangling-reference").contains("\"Lost\""));
    }

    @Test
    void textThatOnlyLooksLikeACallIsLeftAlone() throws IOException, Refusal {
        useDictionary("<!-- stroom:dictionary('Hosts') -->");
        String before = Files.readString(fileOf("Swipes", ".xsl"));
        actions.rename("Hosts", "Machines");
        assertEquals(before, Files.readString(fileOf("Swipes", ".xsl")));
    }

    @Test
    void aByteOrderMarkAndLineEndsSurviveARename() throws IOException, Refusal {
        actions.create(DocumentType.XSLT, "Common");
        declare("<xsl:import href='Common'/>");
        Path importer = fileOf("Swipes", ".xsl");
        String text = "\uFEFF" + Files.readString(importer).replace("\n", "\r\n");
        Files.writeString(importer, text);

        actions.rename("Common", "Shared");

        assertEquals(text.replace("'Common'", "'Shared'"), Files.readString(importer));
        actions.tests().assertPass();
    }

    @Test
    void aReferencePipelineKeepsItsFeedsName() throws IOException, Refusal {
        assertTrue(refuses("needs-consent", () -> actions.rename("Pipeline:BADGE-REFERENCE", "Badge Loader"))
                .contains("rename the feed"));
        replace(fileOf("BADGE_REFERENCE.Feed", ".meta"), "\"reference\" : true", "\"reference\" : false");
        actions.rename("Feed:BADGE-REFERENCE", "PASSES");
        actions.tests().assertPass();
    }

    @ParameterizedTest
    @CsvSource({
        "Swipes to Events, Swipes to Events, XSLT:Swipes to Events",
        "${feed}, DOOR-READER-EVENTS, XSLT:DOOR-READER-EVENTS",
        "${feed}, DOOR-READER-EVENTS, Feed:DOOR-READER-EVENTS",
        "${pipeline} Sheet, Door Reader Events Sheet, Pipeline:Door Reader Events"
    })
    void aNamePatternStopsTheRenameOfWhatItFindsOrIsFilledWith(String pattern, String stylesheet, String renamed)
            throws IOException, Refusal {
        actions.rename(STYLESHEET, stylesheet);
        Path body = fileOf("Door_Reader_Events", ".json");
        Files.writeString(
                body,
                Files.readString(body)
                        .replaceFirst(
                                "(?s)\"xslt\",.*?\\}\\s*\\}",
                                Matcher.quoteReplacement(
                                        "\"xsltNamePattern\", \"value\": {\"string\": \"" + pattern + "\"}")));
        actions.tests().assertPass();

        assertTrue(
                refuses("needs-consent", () -> actions.rename(renamed, "OTHER")).contains(pattern));
        actions.rename("Badge List to Reference", "Badges");
    }

    @Test
    void aLibraryCanNeitherBeRewrittenNorShadowed() throws IOException, Refusal {
        Path library = TestData.copyExample("web-access", folder.resolve("library"));
        FileTrees.edit(library, ".xsl", "</xsl:stylesheet>", "<xsl:include href='Site'/></xsl:stylesheet>");
        PackSource.of("library/content", List.of(), folder).addTo(home(), "web", Cancellation.NEVER);
        actions.create(DocumentType.XSLT, "Site");

        assertTrue(
                refuses("needs-consent", () -> actions.rename("Site", "Town")).contains("library"));
        refuses("name-refused", () -> actions.forceRename("Site", "Access Log to Events"));
    }

    @Test
    void aSamplesPipelineIsNeverMadeAmbiguous() throws IOException, Refusal {
        refuses("name-refused", () -> actions.create(DocumentType.PIPELINE, PIPELINE, "Other"));
        actions.create(DocumentType.PIPELINE, "Doors", "Other");
        refuses("name-refused", () -> actions.rename(PIPELINE, "Doors"));
    }

    @Test
    void aSampleThatLeavesItsFeedToTheDefaultFollowsThatFeed() throws IOException, Refusal {
        actions.rename("DOOR-READER-EVENTS", "TEST-FEED");
        replace(fileOf("sample", ".json"), "\"feed\" : \"TEST-FEED\",", "");
        actions.rename("TEST-FEED", "DOOR-READER-EVENTS");
        assertTrue(Files.readString(fileOf("sample", ".json")).contains("DOOR-READER-EVENTS"));
    }

    @Test
    void aProcessorFilterStopsTheRenameOfItsFeed() throws IOException, Refusal {
        Files.writeString(
                project.resolve("content/ProcessorFilter.1.node"), "type=ProcessorFilter\nuuid=1\nversion=V2\n");
        Files.writeString(
                project.resolve("content/ProcessorFilter.1.meta"),
                "{\"queryData\": {\"expression\": {\"field\": \"Feed\", \"value\": \"DOOR-READER-EVENTS\"}}}");
        assertTrue(refuses("needs-consent", () -> actions.rename("DOOR-READER-EVENTS", "DOORS"))
                .contains("ProcessorFilter"));
    }
}
