package dev.sluice.runner;

import static dev.sluice.fixtures.run.RunSetup.records;
import static dev.sluice.fixtures.run.RunawayCode.SEARCH;
import static dev.sluice.fixtures.run.RunawayCode.assertNoWorkerRuns;
import static dev.sluice.fixtures.run.RunawayCode.declaring;
import static dev.sluice.fixtures.run.RunawayCode.doing;
import static dev.sluice.fixtures.run.RunawayCode.runawaySplitter;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.fixtures.run.RunSetup;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --timeout} stops work that would never end, and names its line. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TimeoutTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"run", "step", "coverage"})
    void theTimeoutNamesTheLine(String command) {
        assertEquals(
                0,
                CommandSetup.of(records("warm").select("."))
                        .commandIn(folder, command)
                        .status());
        for (RunSetup setup : List.of(
                doing("<xsl:value-of select=\"matches(" + SEARCH + ")\"/>"),
                declaring("<xsl:variable name='v' static='yes' select=\"matches(" + SEARCH + ")\"/>", ""))) {
            assertEquals(
                    Optional.of(3L),
                    CommandSetup.of(setup)
                            .flags("--timeout", "1.5")
                            .commandIn(folder, command)
                            .message("stopped")
                            .integer("line"));
        }
    }

    @Test
    void theTimeoutOfACheckNamesTheLine() {
        Document document = RunSetup.document(
                DocumentType.XSLT,
                "Main",
                RunSetup.stylesheet("\n<xsl:variable name='v' static='yes' select=\"matches(" + SEARCH + ")\"/>"));
        assertEquals(
                0,
                CommandSetup.of(records("warm").select("."))
                        .commandIn(folder, "run")
                        .status());
        CommandResult outcome = CommandResult.of(
                new CommandSetup().content(List.of(document)).writeIn(folder),
                "check",
                "pack",
                "--timeout",
                "2",
                "--log-format",
                "json");
        assertEquals(Optional.of(3L), outcome.message("stopped").integer("line"), outcome::err);
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "step", "coverage"})
    void theTimeoutStopsASplitter(String command) {
        assertEquals(
                0,
                CommandSetup.of(RunSetup.split("<split delimiter='\\n'><data value='$1'/></split>", "warm"))
                        .flags("--timeout", "50")
                        .commandIn(folder, command)
                        .status());
        CommandResult outcome =
                CommandSetup.of(runawaySplitter()).flags("--timeout", "1.5").commandIn(folder, command);
        assertEquals(1, outcome.status());
        assertEquals(Optional.of(3L), outcome.message("stopped").integer("line"));
        assertNoWorkerRuns();
    }

    @Test
    void theTimeoutEndsEvenWorkThatNeverChecksForIt() {
        CommandResult outcome =
                ChildProcess.sluice(folder, List.of(), "run", "--parser", "xml", "--input", "-", "--timeout", "0.1");
        assertEquals(List.of("stopped"), outcome.codes());
        assertEquals(1, outcome.status());
    }
}
