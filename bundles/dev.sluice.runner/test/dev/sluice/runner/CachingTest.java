package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.CacheRoot;
import dev.sluice.core.stream.ByteSource;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.TestData;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.index.SampleIndex;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A cache changes no result, whatever happens to it or to the files behind it. */
@Timeout(120)
class CachingTest extends SteppingFixture {

    private static final List<String> FULL_DISK = List.of("sh", "-c", "ulimit -f 1 && exec \"$@\"", "sh");

    private static byte[] zipOf(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            zip.putNextEntry(new ZipEntry("1.dat"));
            zip.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    private static byte[] contentOf(String flag, String value) throws IOException {
        String record = "<log><r>" + value + "</r></log>";
        return switch (flag) {
            case "--input" -> record.getBytes(UTF_8);
            case "--input-zip" -> zipOf(record);
            default -> ("<referenceData>" + RunSetup.entry("M", "k", value) + "</referenceData>").getBytes(UTF_8);
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"--input", "--input-zip", "--reference", "--context"})
    void aFileOfTheSameSizeAndTimeIsSeenToDiffer(String flag) throws Refusal, IOException {
        boolean input = flag.startsWith("--input");
        RunSetup trial = (input ? new RunSetup().flags("--parser", "xml") : records("a"))
                .select(input ? "." : "stroom:lookup('M', 'k')")
                .file("data", contentOf(flag, "old"))
                .flags(flag, flag.equals("--reference") ? "data@2020-01-01T00:00Z" : "data");
        Path files = trial.writeIn(folder);
        Path data = files.resolve("data");
        FileTime written = Files.getLastModifiedTime(data);
        List<SteppingPlan> plans = new ArrayList<>();
        for (String value : List.of("old", "new")) {
            Files.setLastModifiedTime(Files.write(data, contentOf(flag, value)), written);
            plans.add(stepping.stepper.plan(RunSetup.requestOf(files, List.of(trial.arguments())), Cancellation.NEVER));
            assertEquals(
                    List.of(value), SteppingDriver.values(plans.getLast().step(RecordId.FIRST, Cancellation.NEVER)));
        }
        assertNotSame(plans.getFirst(), plans.getLast());
    }

    @Test
    void soIsOneThatTheStylesheetOfReferenceDataReads() throws IOException {
        Path file = folder.resolve("post.txt");
        Path project = TestData.copyExample("door-readers", folder.resolve("project"));
        FileTrees.edit(project, ".xsl", "{data[@name = 'position']/@value}", "{unparsed-text('" + file.toUri() + "')}");
        for (String post : List.of("old post", "new post")) {
            Files.writeString(file, post);
            CommandResult outcome = CommandResult.of(folder, "run", "project", "--allow-files", folder.toString());
            assertTrue(outcome.out().contains(post), outcome::err);
        }
    }

    @Test
    void soIsOneOnAFileSystemWithNoTimeOfChange() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
            Set<String> versions = new HashSet<>();
            for (String text : List.of("old", "new", "new")) {
                Path file =
                        Files.setLastModifiedTime(Files.writeString(zip.getPath("a"), text), FileTime.fromMillis(0));
                versions.add(ByteSource.of(file).version());
            }
            assertEquals(2, versions.size());
        }
    }

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @ValueSource(strings = {"run", "step"})
    void aFullDiskIsDoneWithout(String command) throws IOException {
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
        RunSetup trial =
                records((" " + "x".repeat(10_000)).repeat(3000)).select("1").flags("--record", "3000");
        CommandResult outcome = ChildProcess.sluice(trial.writeIn(folder), FULL_DISK, trial.arguments("step"));
        assertEquals(List.of("file-unwritable"), outcome.codes());
        assertTrue(
                outcome.textOf("file-unwritable").matches("Cannot write the cache in .*index: File too large\\."),
                outcome::err);
    }

    @Test
    void clearingDoesNotBreakStepping() throws Refusal, IOException {
        SteppingPlan plan = stepping.surveyed(
                records("k ".repeat(2000)).select("stroom:lookup('M', .)").reference(RunSetup.entry("M", "k", "v")));
        assertNotEquals(0, new CacheRoot(folder.resolve("cache")).clear());
        assertEquals(List.of("v"), SteppingDriver.values(SteppingDriver.step(plan, 1999)));
        assertEquals(2000, SteppingDriver.headlines(plan).size());
    }

    @Test
    void recordsAreFoundAmongManyPartsOfWhichSomeAreEmpty() throws Refusal, IOException {
        RunSetup trial = records("a").select(".");
        List<RecordId> expected = new ArrayList<>(List.of(RecordId.FIRST));
        for (int part = 2; part <= 40; part++) {
            trial.input("<log>" + "<r/>".repeat(part % 3) + "</log>");
            for (int record = 1; record <= part % 3; record++) {
                expected.add(new RecordId(part, record));
            }
        }
        SampleIndex index = stepping.surveyed(trial).index();
        assertEquals(
                expected,
                IntStream.range(0, index.count()).mapToObj(index::idAt).toList());
        assertEquals(
                IntStream.range(0, expected.size()).boxed().toList(),
                expected.stream().map(index::ordinalOf).toList());
    }

    /** One that is read back from a cache is another object. */
    @Test
    void theEngineComparesNoCodeByIdentity() throws IOException {
        Pattern identity = Pattern.compile("[!=]=\\s+\\w+Codes\\.|Codes\\.\\w+\\s+[!=]=|code\\(\\)\\s+[!=]=");
        for (String bundle :
                List.of("core", "content", "parsers", "reference", "xslt", "pipeline", "stepping", "language")) {
            for (Path file : FileTrees.filesIn(TestData.ROOT.resolve("bundles/dev.sluice." + bundle + "/src"))) {
                assertFalse(identity.matcher(Files.readString(file)).find(), file::toString);
            }
        }
    }
}
