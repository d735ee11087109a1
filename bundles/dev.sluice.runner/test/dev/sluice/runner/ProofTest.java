package dev.sluice.runner;

import static dev.sluice.fixtures.FileTrees.replace;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.PipelineChain;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.PackWriter;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code sluice test} and {@code sluice export} succeed only if they have shown something to work. */
class ProofTest extends ProjectFixture {

    @ParameterizedTest
    @CsvSource({
        "Swipes, .xsl, xsl:template, xsl:templat, xslt-compile",
        "Badge_List_Splitter, .xml, <split , <spilt , converter-invalid",
        "Door_Reader_Events, .json, '\"boolean\" : true', '\"integer\" : 1', pipeline-refused"
    })
    void withNoTestsAnExportStillLoadsAllItsCode(String start, String ending, String old, String broken, String code)
            throws IOException {
        removeTheTest();
        succeeds("export", "project", "--output", "sound.zip");
        replace(fileOf(start, ending), old, broken);
        assertEquals(
                Optional.of(fileOf(start, ending).toString()),
                exportFails().message(code).string("file"));
    }

    @Test
    void aModuleIsLoadedWithItsImporterAndAnUnusedStylesheetAlone() throws IOException {
        succeeds("document", "new", "project", "XSLT", "Common");
        replace(fileOf("Common", ".xsl"), "</xsl:s", "<xsl:variable name='copy' select='$site'/></xsl:s");
        exportFails().message("xslt-compile");

        declare("<xsl:import href='Common'/><xsl:variable name='site' select='1'/>");
        succeeds("export", "project", "--output", "a.zip");
    }

    @Test
    void stylesheetsThatOnlyImportEachOtherAreLoadedToo() throws IOException {
        succeeds("document", "new", "project", "XSLT", "Loop");
        replace(fileOf("Loop", ".xsl"), "</xsl:s", "<xsl:import href='Loop'/></xsl:s");
        exportFails();
    }

    @Test
    void anImportThatIsInNoLibraryFailsAndSaysWhatToAdd() throws IOException {
        removeTheTest();
        succeeds("document", "new", "project", "XSLT", "Common");
        succeeds("export", "project", "--document", "Common", "--output", "common.zip");
        succeeds("document", "delete", "project", "Common");
        declare("<xsl:import href='Common'/>");

        CommandResult outcome = exportFails();

        assertEquals(List.of("export-loses-detail", "pack-dangling-reference", "output-kept"), outcome.codes());
        assertTrue(outcome.textOf("pack-dangling-reference").matches(".*\"Common\".*--library.*"));
        succeeds("export", "project", "--output", "a.zip", "--library", "common.zip");
    }

    @ParameterizedTest
    @CsvSource({
        "{, {{",
        "Door Reader Events, Door Raeder Events",
        "references, refrences",
        "effectiveTime, effective-time"
    })
    void aTestThatCannotBeReadAsItWasMeantFails(String old, String broken) throws IOException {
        replace(fileOf("sample", ".json"), old, broken);
        fails("test", "project").message("test-failed");
        exportFails().message("test-failed");
        exportFails("--pipeline", PIPELINE).message("test-failed");
        assertEquals(2, sluice("test", "project", "--update").status());
    }

    @ParameterizedTest
    @ValueSource(strings = {"sample.json", "expected.out"})
    void soDoesOneThatHasLostAFile(String name) throws IOException {
        Files.delete(fileOf(name, ""));
        assertTrue(fails("test", "project").textOf("test-failed").contains(name));
        exportFails();
    }

    @Test
    void aMisspeltKeyIsKeptAndOneOfTheUsersOwnIsNoFault() throws IOException {
        replace(fileOf("sample", ".json"), "\"feed\" : \"DOOR", "\"note\": 1, \"comment\": 2, \"feed\" : \"DOOR");
        succeeds("test", "project");
        replace(fileOf("sample", ".json"), "references", "reference");
        assertTrue(fails("test", "project").textOf("test-failed").contains("Did you mean \"references\""));
        assertTrue(sluice("run", "project").out().contains("<Event>"));
        succeeds("document", "rename", "project", PIPELINE, "Doors");
        assertTrue(Files.readString(fileOf("sample", ".json")).contains("\"reference\""));
        removeTheTest();
        exportFails().message("project-unknown-key");
    }

    @Test
    void aMisspeltKeyOfTheProjectFailsToo() throws IOException {
        Files.writeString(project.resolve("sluice.json"), "{\"format\": 1, \"library\": []}");
        assertTrue(fails("test", "project").textOf("test-failed").contains("\"libraries\""));
        exportFails();
    }

    @Test
    void findingNoTestIsAFailure() throws IOException {
        refuses("file-unreadable", "test", "project/samples/two-dyas");
        removeTheTest();
        fails("test", "project").message("no-tests");
        assertTrue(fails("test", SAMPLE).textOf("no-tests").contains("two-days"));
    }

    @Test
    void anEmptyResultIsRecordedOnlyOnTheUsersWord() throws IOException {
        replace(fileOf("Swipes", ".xsl"), "EventTime>", "EventDetail>");
        assertTrue(
                refuses("needs-consent", "test", "project", "--update").matches(".*no output.*drops.*--allow-empty.*"));
        refuses("needs-consent", "test", SAMPLE, "--record", "1");

        succeeds("test", "project", "--update", "--allow-empty");

        assertEquals("", Files.readString(fileOf("expected", ".out")));
        succeeds("test", "project", "--update");
    }

    @Test
    void aPipelineWithNoOutputHasNoTestUnlessTheUserSaysSo() throws IOException, Refusal {
        Document indexing = new PipelineChain()
                .then("parser", "JSONParser")
                .then("index", "IndexingFilter")
                .toDocument(DocumentRef.derived(DocumentType.PIPELINE, "Index", ""));
        Files.write(folder.resolve("index.zip"), new PackWriter(List.of(indexing), PackFormat.V2).toZip());
        succeeds("import", "index.zip", "--into", "project");
        replace(fileOf("sample", ".json"), PIPELINE, "Index");
        Files.writeString(fileOf("expected", ".out"), "");
        Files.writeString(fileOf("expected", ".log"), "");

        assertTrue(fails("test", "project").textOf("test-failed").contains("writes no output"));
        assertTrue(refuses("needs-consent", "test", "project", "--update").contains("only its log"));
        succeeds("test", "project", "--update", "--allow-empty");
    }

    @Test
    void aReferenceTranslationThatDoesNotLoadIsNeverRecorded() throws IOException {
        replace(fileOf("Badge_List_to", ".xsl"), "xsl:template", "xsl:templat");
        refuses("xslt-compile", "test", "project", "--update");
    }

    @Test
    void anUpdateMakesATestOfASampleOnlyIfItIsNamedOrThereIsNoTestYet() throws IOException {
        succeeds("sample", "project", "--from", fileOf("monday", "").toString());
        Path other = project.resolve("samples/monday/expected.out");

        succeeds("test", "project", "--update");
        assertFalse(Files.exists(other));

        removeTheTest();
        assertTrue(succeeds("test", "project", "--update").out().contains("2 passed"));
        assertTrue(Files.exists(other));
    }

    @Test
    void aTestNamesNoFileByItsAbsolutePathAndSoPassesInAClone() throws IOException {
        Path outside = Files.move(fileOf("badges-june", ""), folder.resolve("june.csv"));
        replace(fileOf("sample", ".json"), "badges-june.csv", outside.toString());
        replace(
                fileOf("sample", ".json"),
                "badges-july.csv",
                fileOf("badges-july", "").toString());

        assertTrue(succeeds("test", SAMPLE, "--update").out().contains("is copied into the sample"));

        Files.delete(outside);
        Files.move(project, folder.resolve("clone"));
        succeeds("test", "clone");
    }

    @Test
    void earlierRecordsAreCopiedOpenlyAndFromOutsideOnlyWhenAsked() throws IOException {
        replace(
                fileOf("Swipes", ".xsl"),
                "<Generator>",
                "<Generator><xsl:value-of select=\"stroom:get('seen'), stroom:put('seen', 'yes')\"/>");
        assertTrue(succeeds("test", SAMPLE, "--record", "3").out().contains("also holds the 2 records before it"));

        Path outside = Files.move(folder.resolve(SAMPLE).resolve("monday.jsonl"), folder.resolve("kept-out.jsonl"));
        replace(folder.resolve(SAMPLE).resolve("sample.json"), "monday.jsonl", outside.toString());
        assertTrue(refuses("needs-consent", "test", SAMPLE, "--record", "3").contains("--with-earlier"));
        succeeds("test", SAMPLE, "--record", "3", "--with-earlier");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void bareContentKeepsItsSamplesWhenItIsMoved(boolean knownByUuid) throws IOException {
        Files.move(project.resolve("content"), folder.resolve("clone"));
        Files.writeString(folder.resolve("gate.csv"), "time,user\n2024-03-19 08:00:00,ada\n");
        succeeds("new", "clone", "--from", "gate.csv");
        succeeds("test", "clone", "--update");
        if (!knownByUuid) {
            FileTrees.edit(folder.resolve("home"), "sluice.json", "knownBy", "unheardOf");
        }
        Files.move(folder.resolve("clone"), folder.resolve("moved"));
        Files.move(
                TestData.copyExample("web-access", folder.resolve("web")).resolve("content"),
                folder.resolve("stranger"));

        fails("test", "stranger").message("no-tests");
        assertTrue(succeeds("test", "moved").out().contains("1 passed"));
        Files.createSymbolicLink(folder.resolve("link"), folder.resolve("moved"));
        assertTrue(succeeds("test", "link").out().contains("1 passed"));
    }

    @Test
    void aPackThatDependsOnTheServersVersionAsksForIt() throws IOException {
        declare(
                "<xsl:template name='rights'><xsl:value-of select=\"stroom:bitmap-lookup('RIGHTS', '5')\"/></xsl:template>");
        assertTrue(exportFails().textOf("version-dependent").contains("--stroom-version"));
        succeeds("export", "project", "--output", "b.zip", "--stroom-version", "7.12");

        replace(fileOf("Swipes", ".xsl"), "'5')", "'5', '', false(), false(), '+')");
        assertTrue(exportFails("--stroom-version", "7.12").err().contains("at most 5 arguments"));
        replace(project.resolve("sluice.json"), "{", "{\"stroomVersion\": \"master\",");
        succeeds("export", "project", "--output", "b.zip");
    }

    @Test
    void anElementThatTheSchemaRefusesStopsAPackThatHasNoTest() throws IOException {
        removeTheTest();
        replace(fileOf("Swipes", ".xsl"), "Generator>", "Generater>");
        assertTrue(exportFails().textOf("output-forbidden").contains("Generater"));
    }
}
