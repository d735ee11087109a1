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
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
    private static final String EXAMPLE = CommandLineTest.EXAMPLE.toString();

    @TempDir
    Path folder;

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
}
