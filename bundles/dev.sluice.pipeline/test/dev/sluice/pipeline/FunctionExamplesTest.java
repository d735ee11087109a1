package dev.sluice.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.sluice.content.DocumentType;
import dev.sluice.core.stream.PartHeaders;
import dev.sluice.fixtures.run.RunResult;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.xslt.function.FunctionCatalogue;
import dev.sluice.xslt.function.StroomFunction;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The example of each function gives the result that the manual shows. */
class FunctionExamplesTest {

    @TestFactory
    Stream<DynamicTest> everyExampleGivesWhatThePageSays(@TempDir Path folder) {
        assertEquals(
                58,
                FunctionCatalogue.all()
                        .filter(function -> function.in(Optional.empty()).isPresent())
                        .count(),
                "The recorded Stroom has this many functions. Mark a later one with since or after.");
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
            RunResult result = RunSetup.xml("<gates><north/></gates>")
                    .select(example.expression())
                    .version(version)
                    .reference(RunSetup.entry("KEEPER", "north", "day shift")
                            + RunSetup.entry("RIGHTS", "0", "read")
                            + RunSetup.entry("RIGHTS", "2", "execute"))
                    .content(List.of(RunSetup.document(DocumentType.DICTIONARY, "Gates", "north\nsouth\n")))
                    .editingPipeline(pipeline -> pipeline.renamed("Gate Events"))
                    .feed("MILL-GATES", PartHeaders.of(Map.of("System", "Waterworks")))
                    .user("analyst")
                    .host("gate.mill.example", "192.0.2.7")
                    .response("https://mill.example/levels", 200, "{\"north\": 42}")
                    .batchSize(1)
                    .runIn(folder);
            assertEquals(List.of(example.result()), result.values(), result::toString);
            assertEquals(
                    List.of(),
                    result.log().codes().stream()
                            .filter(code -> !code.equals("stylesheet-message"))
                            .toList());
        });
    }
}
