package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.sluice.core.diagnostic.DiagnosticCode;
import dev.sluice.fixtures.TestData;
import dev.sluice.project.UserHome;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The reference pages say what the code does. */
class ManualTest {

    private static final Path PAGES = TestData.ROOT.resolve("docs/reference");

    @TestFactory
    Stream<DynamicTest> noPageIsStale() {
        CommandConsole unused = new CommandConsole(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                PAGES,
                PAGES,
                new UserHome(PAGES),
                false,
                false);
        return Map.of(
                        "functions.md",
                        ReferencePages.functions(),
                        "elements.md",
                        ReferencePages.elements(),
                        "diagnostics.md",
                        ReferencePages.diagnostics(),
                        "commands.md",
                        ReferencePages.commands(unused))
                .entrySet()
                .stream()
                .map(page -> dynamicTest(page.getKey(), () -> {
                    Path file = PAGES.resolve(page.getKey());
                    if (System.getProperty("sluice.updateManual") != null) {
                        Files.writeString(file, page.getValue());
                    }
                    assertTrue(
                            page.getValue().equals(Files.readString(file)),
                            file + " is stale. Run the tests with -Dsluice.updateManual.");
                }));
    }

    @Test
    void everyCodeIsExplained(@TempDir Path folder) {
        for (DiagnosticCode code : CodeCatalogue.all()) {
            assertEquals(
                    code.id() + "\n\n" + code.meaning() + "\n\nWhat to do: " + code.advice() + "\n",
                    CommandResult.of(folder, "explain", code.id()).out());
        }
    }
}
