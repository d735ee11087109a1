package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.PackWriter;
import dev.sluice.core.diagnostic.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code sluice export}. */
class ExportCommandTest extends CommandFixture {

    private static final String EXAMPLE = CommandLineTest.EXAMPLE.toString();

    @ParameterizedTest
    @ValueSource(strings = {"v1", "v2"})
    void aPackRunsAsItsProjectDoesAndIsTheSameEveryTime(String format) throws IOException {
        CommandResult exported = CommandResult.of(
                folder, "export", EXAMPLE, "--output", "a.zip", "--format", format, "--log-format", "json");
        assertEquals(List.of(), exported.codes());
        CommandResult.of(folder, "export", "a.zip", "--output", "b.zip", "--format", format);
        assertArrayEquals(Files.readAllBytes(folder.resolve("a.zip")), Files.readAllBytes(folder.resolve("b.zip")));
        CommandResult direct = CommandResult.of(folder, "run", EXAMPLE, "--log-format", "json");
        CommandResult packed = CommandResult.of(folder, "run", EXAMPLE, "--content", "a.zip", "--log-format", "json");
        assertEquals(direct.out(), packed.out());
        assertEquals(direct.codes(), packed.codes());
    }

    @Test
    void aDamagedZipIsRefusedAndNothingIsWritten() throws IOException {
        Files.writeString(folder.resolve("a.zip"), "PK and no more");
        CommandResult outcome =
                CommandResult.of(folder, "export", "a.zip", "--output", "b.zip", "--log-format", "json");
        assertEquals(2, outcome.status());
        assertTrue(outcome.textOf("file-unreadable").contains("not a sound zip"));
        assertFalse(Files.exists(folder.resolve("b.zip")));
    }

    @ParameterizedTest
    @CsvSource({"v1, export-loses-detail", "v2,"})
    void onlyV2HoldsTags(String format, String hint) throws IOException {
        Files.write(
                folder.resolve("a.zip"),
                new PackWriter(
                                List.of(new Document(
                                        DocumentRef.derived(DocumentType.DICTIONARY, "Gates", ""),
                                        List.of(),
                                        "mill",
                                        JsonObject.EMPTY,
                                        Map.of())),
                                PackFormat.V2)
                        .toZip());
        assertEquals(
                Stream.ofNullable(hint).toList(),
                CommandResult.of(
                                folder,
                                "export",
                                "a.zip",
                                "--output",
                                "b.zip",
                                "--format",
                                format,
                                "--log-format",
                                "json")
                        .codes());
    }

    @Test
    void aPackOnStandardOutputHasNothingAfterIt() throws IOException, InterruptedException {
        succeeds("export", "project", "--output", "a.zip");
        Process piped = ChildProcess.of(
                        folder, List.of(), Main.class, List.of("export", "project", "--output", "/dev/stdout"))
                .start();
        assertArrayEquals(
                Files.readAllBytes(folder.resolve("a.zip")),
                piped.getInputStream().readAllBytes());
        assertEquals(0, piped.waitFor());
    }

    @Test
    void flagsChooseThePipelineAndItsFiltersAndTheChecklistIsPrinted() throws Refusal {
        succeeds("document", "new", "project", "XSLT", "Unused");
        CommandResult exported =
                succeeds("export", "project", "--output", "a.zip", "--pipeline", PIPELINE, "--filters", "all");
        assertTrue(exported.out().contains("Enable the processor filter of Pipeline \"" + PIPELINE), exported::out);
        assertFalse(documentsIn(folder.resolve("a.zip")).contains("XSLT Unused"));
    }

    @Test
    void flagsNameTheServersVersionAndItsLibraries() throws IOException {
        succeeds("document", "new", "project", "XSLT", "Common");
        succeeds("export", "project", "--document", "Common", "--output", "common.zip");
        succeeds("document", "delete", "project", "Common");
        removeTheTest();
        declare("<xsl:import href='Common'/><xsl:variable name='r' select=\"stroom:bitmap-lookup('RIGHTS', '5')\"/>");
        assertEquals(
                List.of("export-loses-detail", "pack-dangling-reference", "output-kept"),
                exportFails("--stroom-version", "7.12").codes());
        exportFails("--library", "common.zip").message("version-dependent");
        succeeds("export", "project", "--output", "a.zip", "--library", "common.zip", "--stroom-version", "7.12");
    }
}
