package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.sluice.core.diagnostic.DiagnosticCode;
import dev.sluice.fixtures.TestData;
import dev.sluice.project.UserHome;
import dev.sluice.xslt.function.FunctionCatalogue;
import dev.sluice.xslt.function.StroomFunction;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    @TestFactory
    Stream<DynamicTest> everyExampleGivesWhatThePageSays(@TempDir Path folder) {
        assertEquals(
                58,
                FunctionCatalogue.all()
                        .filter(function -> function.in(Optional.empty()).isPresent())
                        .count());
        return Stream.concat(
                FunctionCatalogue.all()
                        .filter(StroomFunction::isRunnable)
                        .map(function -> exampleOf(function, "master", folder)),
                FunctionCatalogue.all()
                        .flatMap(function -> function.change().flatMap(StroomFunction.Change::earlier).stream())
                        .map(earlier -> exampleOf(earlier, "7.0", folder)));
    }

    private static DynamicTest exampleOf(StroomFunction function, String version, Path folder) {
        StroomFunction.Example example = function.example().orElseThrow();
        return dynamicTest(function.name() + " in " + version, () -> {
            assertTrue(example.expression().contains("stroom:" + function.name() + "("));
            CommandResult outcome = RunSetup.xml("<gates><north/></gates>")
                    .select(example.expression())
                    .flags("--stroom-version", version)
                    .reference(RunSetup.entry("KEEPER", "north", "day shift")
                            + RunSetup.entry("RIGHTS", "0", "read")
                            + RunSetup.entry("RIGHTS", "2", "execute"))
                    .file("gates.txt", "north\nsouth\n")
                    .file("sample/sample.json", """
                                {"pipeline": "Gate Events", "feed": "MILL-GATES", "user": "analyst", "meta": {"System": "Waterworks"},
                                 "hosts": {"gate.mill.example": "192.0.2.7"},
                                 "http": [{"url": "https://mill.example/levels", "body": "{\\"north\\": 42}"}]}\
                                """)
                    .flags("sample", "--split", "1", "--dictionary", "Gates=gates.txt")
                    .runIn(folder);
            assertEquals(List.of(example.result()), outcome.values(), outcome::err);
            assertEquals(
                    List.of(),
                    outcome.codes().stream()
                            .filter(code -> !code.equals("stylesheet-message"))
                            .toList());
        });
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
