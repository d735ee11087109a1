package dev.sluice.application;

import static dev.sluice.fixtures.FileTrees.replace;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.DocumentType;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.exchange.AddedFilters;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.MessageLog;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an export holds, and the checks that it must pass before it is written. */
class PackExportTest extends ActionsFixture {

    @Test
    void aPipelineIsExportedWithAllThatItNeedsAndNoMore() throws IOException, Refusal {
        List<String> needed = new ArrayList<>(documentsIn(project));
        actions.create(DocumentType.XSLT, "Common");
        actions.create(DocumentType.DICTIONARY, "Gates");
        actions.create(DocumentType.XSLT, "Unused");
        actions.create(DocumentType.FEED, "OTHER");
        FileTrees.edit(
                project,
                ".xsl",
                "prefixes=\"stroom\">\n\n  <xsl:template",
                "prefixes=\"stroom\"><xsl:import href='Common'/><xsl:template");
        FileTrees.edit(
                project,
                ".xsl",
                "\n\n</xsl:stylesheet>",
                "<xsl:template match='none'><xsl:value-of select=\"stroom:dictionary('Gates')\"/></xsl:template></xsl:stylesheet>");
        actions.export("one.zip").pipeline(PIPELINE).filters(AddedFilters.NONE).succeeds();
        needed.addAll(List.of("XSLT Common", "Dictionary Gates"));
        assertEquals(needed.stream().sorted().toList(), documentsIn(folder.resolve("one.zip")));
    }

    @Test
    void theTestsAreRunAgainstTheZip() throws IOException, Refusal {
        FileTrees.edit(project, ".xsl", "<Generator>", "<Generator>Other ");
        assertTrue(export().fails().textOf("test-failed").contains("Generator"));
    }

    @ParameterizedTest
    @CsvSource({
        "Swipes, .xsl, xsl:template, xsl:templat, xslt-compile",
        "Badge_List_Splitter, .xml, <split , <spilt , converter-invalid",
        "Door_Reader_Events, .json, '\"boolean\" : true', '\"integer\" : 1', pipeline-refused"
    })
    void withNoTestsAnExportStillLoadsAllItsCode(String start, String ending, String old, String broken, String code)
            throws IOException, Refusal {
        removeTheTest();
        actions.export("sound.zip").succeeds();
        replace(fileOf(start, ending), old, broken);
        assertEquals(fileOf(start, ending).toString(), export().fails().fileOf(code));
    }

    @Test
    void aModuleIsLoadedWithItsImporterAndAnUnusedStylesheetAlone() throws IOException, Refusal {
        actions.create(DocumentType.XSLT, "Common");
        replace(fileOf("Common", ".xsl"), "</xsl:s", "<xsl:variable name='copy' select='$site'/></xsl:s");
        export().fails().message("xslt-compile");

        declare("<xsl:import href='Common'/><xsl:variable name='site' select='1'/>");
        export().succeeds();
    }

    @Test
    void stylesheetsThatOnlyImportEachOtherAreLoadedToo() throws IOException, Refusal {
        actions.create(DocumentType.XSLT, "Loop");
        replace(fileOf("Loop", ".xsl"), "</xsl:s", "<xsl:import href='Loop'/></xsl:s");
        export().fails();
    }

    @Test
    void anImportThatIsInNoLibraryFailsAndSaysWhatToAdd() throws IOException, Refusal {
        removeTheTest();
        actions.create(DocumentType.XSLT, "Common");
        actions.export("common.zip").document("Common").succeeds();
        actions.delete("Common");
        declare("<xsl:import href='Common'/>");

        MessageLog result = export().fails();

        assertEquals(List.of("export-loses-detail", "pack-dangling-reference"), result.codes());
        assertTrue(result.textOf("pack-dangling-reference").matches(".*\"Common\".*--library.*"));
        export().library("common.zip").succeeds();
    }

    @Test
    void aPackThatDependsOnTheServersVersionAsksForIt() throws IOException, Refusal {
        declare(
                "<xsl:template name='rights'><xsl:value-of select=\"stroom:bitmap-lookup('RIGHTS', '5')\"/></xsl:template>");
        assertTrue(export().fails().textOf("version-dependent").contains("--stroom-version"));
        actions.export("b.zip").version("7.12").succeeds();

        replace(fileOf("Swipes", ".xsl"), "'5')", "'5', '', false(), false(), '+')");
        assertTrue(export().version("7.12").fails().toString().contains("at most 5 arguments"));
        replace(project.resolve("sluice.json"), "{", "{\"stroomVersion\": \"master\",");
        actions.export("b.zip").succeeds();
    }

    @Test
    void anElementThatTheSchemaRefusesStopsAPackThatHasNoTest() throws IOException, Refusal {
        removeTheTest();
        replace(fileOf("Swipes", ".xsl"), "Generator>", "Generater>");
        assertTrue(export().fails().textOf("output-forbidden").contains("Generater"));
    }
}
