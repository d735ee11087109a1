package dev.sluice.runner;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.sluice.content.json.JsonObject;
import dev.sluice.core.diagnostic.DiagnosticCode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every diagnostic is raised by a run that earns it, and not by one that nearly does. */
class DiagnosticsTest {
    private static final List<DiagnosticCase> ALL = Stream.of(
                    ContentDiagnosticCases.ALL,
                    ParserDiagnosticCases.ALL,
                    SplitterDiagnosticCases.ALL,
                    FunctionDiagnosticCases.ALL,
                    ReferenceDiagnosticCases.ALL,
                    PipelineDiagnosticCases.ALL)
            .flatMap(List::stream)
            .toList();

    @TestFactory
    Stream<DynamicTest> eachIsRaisedOnlyWhenItApplies(@TempDir Path folder) {
        return ALL.stream()
                .map(provocation -> dynamicTest(provocation.code(), () -> {
                    String code = provocation.code();
                    CommandResult raised = provocation.raising().get().runIn(folder);
                    if (raised.message(code).string("severity").orElseThrow().equals("HINT")) {
                        assertEquals(1, Collections.frequency(raised.codes(), code), raised::err);
                    }
                    assertFalse(raised.codes().contains("internal-error"), raised::err);
                    CommandResult missed = provocation.nearMiss().get().runIn(folder);
                    assertFalse(missed.codes().contains(code), missed::err);
                    // A near miss that fails to start would prove nothing.
                    assertTrue(
                            missed.bytes().length > 0, () -> code + " has a near miss with no output: " + missed.err());
                }));
    }

    @Test
    void noCodeIsLeftOut() {
        Set<String> tried = ALL.stream().map(DiagnosticCase::code).collect(toSet());
        // No plain run raises these. The tests of the other commands, and of the limits, do.
        assertEquals(
                Set.of(
                        "schema-stand-in",
                        "export-loses-detail",
                        "export-needs-new-name",
                        "export-needs-v2",
                        "output-forbidden",
                        "field-absent",
                        "input-namespace",
                        "declaration-unused",
                        "cost",
                        "name-refused",
                        "version-dependent",
                        "needs-consent",
                        "git-project-deleted",
                        "git-line-ends",
                        "test-failed",
                        "no-tests",
                        "changed-meanwhile",
                        "output-kept",
                        "output-is-input",
                        "log-unrecognised",
                        "scaffold-assumed",
                        "scaffold-incomplete",
                        "trace-differs",
                        "stopped",
                        "background-failed",
                        "out-of-memory",
                        "record-over-limit",
                        "internal-error"),
                CodeCatalogue.all().stream()
                        .map(DiagnosticCode::id)
                        .filter(id -> !tried.contains(id))
                        .collect(toSet()));
    }

    @Test
    void aHintIsGivenOnceWithItsCountAndFirstRecord(@TempDir Path folder) {
        JsonObject hint = RunSetup.xml("<log><r>a</r><r/><r>b</r><r/></log>")
                .select("stroom:hash(string(.))")
                .runIn(folder)
                .message("fn-empty-value");
        assertEquals(
                List.of(2L, 2L, 2L),
                Stream.of("record", "count", "line")
                        .map(key -> hint.integer(key).orElseThrow())
                        .toList());
    }
}
