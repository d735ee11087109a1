package dev.sluice.runner;

import static dev.sluice.fixtures.run.RunSetup.records;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.fixtures.TestData;
import dev.sluice.fixtures.run.RunSetup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Commands in a process that cannot write its caches. */
@Timeout(120)
class FullCacheDiskTest {

    private static final List<String> FULL_DISK = List.of("sh", "-c", "ulimit -f 1 && exec \"$@\"", "sh");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @ValueSource(strings = {"run", "step"})
    void aFullDiskChangesNoResult(String command) throws IOException {
        String sample = TestData.EXAMPLES.resolve("door-readers").toString();
        CommandResult without = ChildProcess.sluice(folder, FULL_DISK, command, sample, "--now", RunSetup.NOW);
        CommandResult with = ChildProcess.sluice(folder, List.of(), command, sample, "--now", RunSetup.NOW);
        assertNotEquals(0, with.bytes().length, with::err);
        assertEquals(with.err(), without.err());
        assertEquals(with.out(), without.out());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsNamedIfMemoryCannotStandIn() {
        CommandSetup setup = CommandSetup.of(
                        records((" " + "x".repeat(10_000)).repeat(3000)).select("1"))
                .flags("--record", "3000");
        CommandResult outcome = ChildProcess.sluice(setup.writeIn(folder), FULL_DISK, setup.arguments("step"));
        assertEquals(List.of("file-unwritable"), outcome.codes());
        assertTrue(
                outcome.textOf("file-unwritable").matches("Cannot write the cache in .*index: File too large\\."),
                outcome::err);
    }
}
