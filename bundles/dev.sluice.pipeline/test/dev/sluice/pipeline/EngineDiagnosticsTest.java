package dev.sluice.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.fixtures.diagnostics.EngineDiagnosticCases;
import dev.sluice.fixtures.run.RunResult;
import dev.sluice.fixtures.run.RunSetup;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each diagnostic of a run is raised by its case, and not by the near miss. */
class EngineDiagnosticsTest {

    @TestFactory
    Stream<DynamicTest> eachIsRaisedOnlyWhenItApplies(@TempDir Path folder) {
        return EngineDiagnosticCases.ALL.stream()
                .map(example -> dynamicTest(example.code(), () -> {
                    String code = example.code();
                    RunResult raised = example.raising().get().runIn(folder);
                    if (raised.log().severityOf(code) == Severity.HINT) {
                        assertEquals(1, Collections.frequency(raised.log().codes(), code), raised::toString);
                    }

                    RunResult missed = example.nearMiss().get().runIn(folder);
                    assertFalse(missed.log().has(code), missed::toString);
                    // A near miss that fails to start would prove nothing.
                    assertTrue(
                            missed.bytes().length > 0,
                            () -> code + " has a near miss with no output: "
                                    + missed.log().toString());
                }));
    }

    @Test
    void aHintIsGivenOnceWithItsCountAndFirstRecord(@TempDir Path folder) {
        Diagnostic hint = RunSetup.xml("<log><r>a</r><r/><r>b</r><r/></log>")
                .select("stroom:hash(string(.))")
                .runIn(folder)
                .log()
                .message("fn-empty-value");
        assertEquals(List.of(2L, 2L, 2L), List.of(hint.records().first(), hint.count(), (long)
                hint.place().position().line()));
    }
}
