package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.FileTrees;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Kills, full disks and other processes lose nothing of a project. */
@Timeout(120)
@EnabledOnOs(OS.LINUX)
class DurabilityTest extends CommandFixture {

    private static final String OLD = "<Generator>";

    /** Imports two packs by turns, and exports, until it is killed. */
    static final class ImportLoop {
        public static void main(String[] unused) {
            for (int round = 0; ; round++) {
                CommandResult.of(Path.of(""), "import", round % 2 + ".zip", "--into", "project", "--overwrite");
                CommandResult.of(
                        Path.of(""), "export", "project", "--document", "Dictionary:Big", "--output", "out.zip");
                System.out.println(round);
            }
        }
    }

    /** Writes {@code 0.zip} and {@code 1.zip}, which differ in a small file and a big one, and gives the files of each. */
    private List<Map<String, String>> twoVersions() throws IOException {
        succeeds("document", "new", "project", "Dictionary", "Big");
        Path big = FileTrees.filesIn(project).stream()
                .filter(file -> file.toString().matches(".*/Big\\..*node"))
                .findFirst()
                .orElseThrow();
        List<Map<String, String>> versions = new ArrayList<>();
        for (int version = 0; version < 2; version++) {
            FileTrees.edit(project, ".xsl", OLD, OLD + "<!-- more -->");
            Files.writeString(Path.of(big.toString().replaceFirst("node$", "txt")), (version + "\n").repeat(1_000_000));
            succeeds("export", "project", "--output", version + ".zip", "--format", "v2");
        }
        for (int version = 0; version < 2; version++) {
            succeeds("import", version + ".zip", "--into", "project", "--overwrite");
            versions.add(FileTrees.contentOf(project));
        }
        return versions;
    }

    @Test
    void aKillLeavesTheProjectOldOrNew() throws IOException, InterruptedException, Refusal {
        List<Map<String, String>> versions = twoVersions();
        for (boolean exporting : List.of(false, true, false)) {
            Process loop = ChildProcess.of(folder, List.of(), ImportLoop.class, List.of())
                    .start();
            try {
                assertEquals("0", loop.inputReader().readLine());
                awaitDraftIn(exporting ? folder : project.resolve("content"));
            } finally {
                loop.destroyForcibly().waitFor();
            }
            succeeds("test", "project");
            assertTrue(versions.contains(FileTrees.contentOf(project)));
            assertEquals(List.of("Dictionary Big"), documentsIn(folder.resolve("out.zip")));
        }
    }

    /** Returns at the moment when a file there starts to be written. */
    private static void awaitDraftIn(Path directory) throws IOException, InterruptedException {
        try (WatchService watch = directory.getFileSystem().newWatchService()) {
            directory.register(watch, StandardWatchEventKinds.ENTRY_CREATE, StandardWatchEventKinds.ENTRY_MODIFY);
            watch.take();
        }
    }

    private void assertNothingIsLost(List<String> prefix, String reason) throws IOException {
        Map<String, String> before = FileTrees.contentOf(folder);
        for (CommandResult outcome : List.of(
                ChildProcess.sluice(folder, prefix, "import", "0.zip", "--into", "project", "--overwrite"),
                ChildProcess.sluice(folder, prefix, "export", "project", "--output", "project/content/0.zip"))) {
            assertEquals(2, outcome.status(), outcome::err);
            assertTrue(outcome.textOf("file-unwritable").contains(reason), outcome::err);
        }
        assertTrue(before.equals(FileTrees.contentOf(folder)));
    }

    /** A limit on the size of files fails a write half way, as a full disk does. */
    @Test
    void aFullDiskIsReported() throws IOException {
        twoVersions();
        assertNothingIsLost(List.of("sh", "-c", "ulimit -f 8 && exec \"$@\"", "sh"), "too large");
        assertTrue(sluice("run", SAMPLE, "--output", "/dev/full")
                .textOf("file-unwritable")
                .contains("No space"));
    }

    @Test
    void aReadOnlyFolderIsReported() throws IOException {
        twoVersions();
        File content = project.resolve("content").toFile();
        content.setWritable(false);
        try {
            // Root can write anywhere, unless it gives that up.
            assertNothingIsLost(
                    content.canWrite() ? List.of("setpriv", "--bounding-set=-dac_override") : List.of(),
                    "permission is denied");
        } finally {
            content.setWritable(true);
        }
    }

    @Test
    void renamesAtOnceAreAllMade() throws IOException {
        List<String> names = List.of("A", "B", "C", "D");
        for (String name : names) {
            succeeds("document", "new", "project", "XSLT", name);
            declare("<xsl:import href='" + name + "'/>");
        }

        List<CompletableFuture<CommandResult>> all = names.stream()
                .map(name -> CompletableFuture.supplyAsync(
                        () -> ChildProcess.sluice(folder, List.of(), "document", "rename", "project", name, name + "2"),
                        Thread::startVirtualThread))
                .toList();

        all.stream().map(CompletableFuture::join).forEach(outcome -> assertEquals(0, outcome.status(), outcome::err));
        String importer = Files.readString(fileOf("Swipes", ".xsl"));
        names.forEach(name -> assertTrue(importer.contains("href='" + name + "2'"), name));
        succeeds("test", "project");
    }

    @Test
    void processesShareAProjectAndItsCaches() {
        List<CompletableFuture<CommandResult>> all = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> ChildProcess.sluice(folder, List.of(), "step", SAMPLE, "--record", "2:2"),
                        Thread::startVirtualThread))
                .limit(3)
                .toList();
        List<String> results = all.stream()
                .map(CompletableFuture::join)
                .map(outcome -> outcome.status() + outcome.out())
                .toList();
        CommandResult alone = ChildProcess.sluice(folder, List.of(), "step", SAMPLE, "--record", "2:2");
        assertTrue(alone.out().contains("== Lookups"), alone::err);
        assertEquals(Collections.nCopies(3, alone.status() + alone.out()), results);
    }
}
