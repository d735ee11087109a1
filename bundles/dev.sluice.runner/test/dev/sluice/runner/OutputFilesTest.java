package dev.sluice.runner;

import static dev.sluice.fixtures.FileTrees.replace;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.TestData;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.project.UserHome;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An output never destroys an input, or the last good output, and one that cannot be written is a failure. */
class OutputFilesTest extends CommandFixture {

    private static final String GOOD = "the last good one";

    private void assertRefusedAsAnInput(String... arguments) throws IOException {
        Map<String, String> before = FileTrees.contentOf(folder);
        refuses("output-is-input", arguments);
        Map<String, String> after = FileTrees.contentOf(folder);
        after.keySet().retainAll(before.keySet());
        assertEquals(before, after);
    }

    @ParameterizedTest
    @ValueSource(strings = {"monday.jsonl", "june.csv", "sample.json", "sluice.json", ".xsl", ".meta", ".node"})
    void noCommandWritesOverAFileOfTheProject(String ending) throws IOException {
        String file = fileOf("", ending).toString();
        Files.copy(fileOf("tuesday", ""), folder.resolve("my.log"));

        assertRefusedAsAnInput("run", "project", "--input", "my.log", "--output", file);
        assertRefusedAsAnInput("export", "project", "--output", file);
        assertRefusedAsAnInput("test", "project", "--junit", file);
    }

    @Test
    void anInputIsKnownUnderAnyName() throws IOException {
        Path log = Files.copy(fileOf("monday", ""), folder.resolve("my.log"));
        Files.createSymbolicLink(folder.resolve("link"), log);
        for (String name : List.of("my.log", "project/../my.log", "link")) {
            assertRefusedAsAnInput("run", "project", "--input", "my.log", "--output", name);
        }
        Files.copy(log, Files.createDirectory(folder.resolve("out")).resolve("001-streamAppender.out"));
        assertRefusedAsAnInput("run", "project", "--input", "out/001-streamAppender.out", "--output-dir", "out");
        assertRefusedAsAnInput("test", "project", "--junit", SAMPLE + "/expected.out");
    }

    @Test
    void looseFilesAndZipsAreInputsToo() throws IOException {
        succeeds("export", "project", "--output", "a.zip");
        Files.writeString(folder.resolve("in.xml"), RunSetup.ONE_RECORD);
        Files.writeString(folder.resolve("a.xsl"), RunSetup.forEach(""));

        assertRefusedAsAnInput("run", "--parser", "xml", "--xslt", "a.xsl", "--input", "in.xml", "--output", "a.xsl");
        assertRefusedAsAnInput("run", "project", "--content", "a.zip", "--output", "a.zip");
        assertRefusedAsAnInput("export", "a.zip", "--output", "a.zip");
        assertRefusedAsAnInput("export", "project", "--library", "a.zip", "--output", "a.zip");
    }

    @Test
    void aFileThatAStylesheetReadsIsAnInputToo() throws IOException {
        Path table = Files.writeString(folder.resolve("table.txt"), "north");
        replace(
                fileOf("Swipes", ".xsl"),
                "<Generator>",
                "<Generator><xsl:value-of select=\"unparsed-text('" + table.toUri() + "')\"/>");
        assertRefusedAsAnInput("run", "project", "--allow-files", ".", "--output", "table.txt");
    }

    @Test
    void aSampleThatReadsItsOwnExpectedOutputIsNotRecordedOverIt() throws IOException {
        Files.copy(fileOf("monday", ""), fileOf("expected", ".out"), StandardCopyOption.REPLACE_EXISTING);
        replace(fileOf("sample", ".json"), "monday.jsonl", "expected.out");
        assertRefusedAsAnInput("test", "project", "--update");
    }

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @CsvSource({
        "< my.log, run project --input - --output my.log",
        ">> my.log, run project --input my.log",
        ">> my.log, step project --input my.log"
    })
    void aRedirectionDoesNotHideAnInput(String redirection, String command) throws IOException {
        Path log = Files.copy(fileOf("monday", ""), folder.resolve("my.log"));
        CommandResult outcome = ChildProcess.sluice(
                folder, List.of("sh", "-c", "exec \"$@\" " + redirection, "sh"), command.split(" "));
        assertEquals(List.of("output-is-input"), outcome.codes());
        assertEquals(-1, Files.mismatch(log, fileOf("monday", "")));
    }

    @ParameterizedTest
    @CsvSource({
        "Swipes, .xsl, xsl:template, xsl:templat",
        "Badge_List_to, .xsl, xsl:template, xsl:templat",
        "Badge_List_Splitter, .xml, <split , <spilt ",
        "Door_Reader_Events, .json, d6a73111, 00000000",
        "Door_Reader_Events, .meta, 712eba75, 00000000",
        "Door_Reader_Events, .json, da1c7351, 00000000",
        "DOOR_READER_EVENTS, .meta, UTF-8, UTF-9"
    })
    void aRunWhoseCodeDoesNotLoadLeavesTheEarlierFile(String start, String ending, String old, String broken)
            throws IOException {
        Path file = Files.writeString(folder.resolve("events.xml"), GOOD);
        Path inFolder =
                Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("001-streamAppender.out"), GOOD);
        replace(fileOf(start, ending), old, broken);

        CommandResult outcome = fails("run", "project", "--output", "events.xml");
        fails("run", "project", "--output-dir", "out");

        assertEquals(List.of(GOOD, GOOD), List.of(Files.readString(file), Files.readString(inFolder)), outcome::err);
        assertTrue(outcome.textOf("output-kept").contains("events.xml"));
        assertEquals(List.of(inFolder), FileTrees.filesIn(inFolder.getParent()));
    }

    @Test
    void aWrapperThatIsNotWellFormedLeavesTheEarlierFile() throws IOException {
        Path file = Files.writeString(folder.resolve("events.xml"), GOOD);
        FileTrees.edit(TestData.copyExample("pump-alarms", folder.resolve("pumps")), ".xml", "<!ENTITY", "<!ENTTY");
        fails("run", "pumps", "--output", "events.xml");
        assertEquals(GOOD, Files.readString(file));
    }

    @Test
    void aRunThatOnlyMeetsBadDataReplacesIt() throws IOException {
        Path file = Files.writeString(folder.resolve("events.xml"), GOOD);
        Files.writeString(folder.resolve("bad.jsonl"), "{ not JSON");
        fails("run", "project", "--input", "bad.jsonl", "--output", "events.xml");
        assertEquals("", Files.readString(file));
    }

    @Test
    void aPackThatFailsItsTestsLeavesTheEarlierOneUnlessItIsForced() throws IOException, Refusal {
        Path pack = Files.writeString(folder.resolve("a.zip"), GOOD);
        replace(fileOf("Swipes", ".xsl"), "<Generator>", "<Generator>Other ");

        assertTrue(fails("export", "project", "--output", "a.zip")
                .textOf("output-kept")
                .contains("fails 1 of 1"));
        assertEquals(GOOD, Files.readString(pack));
        assertEquals(List.of(), List.of(folder.toFile().list((_, name) -> name.startsWith("."))));

        fails("export", "project", "--output", "a.zip", "--force", "--filters", "none");
        assertEquals(documentsIn(project), documentsIn(pack));
    }

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @ValueSource(strings = {"completion", "explain", "help", "--version", "test project", "cache show"})
    void aFullStandardOutputIsAFailure(String command) throws IOException {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try (OutputStream full = Files.newOutputStream(Path.of("/dev/full"))) {
            CommandConsole console = new CommandConsole(
                    InputStream.nullInputStream(),
                    full,
                    err,
                    folder,
                    folder.resolve("cache"),
                    new UserHome(folder.resolve("home")),
                    false,
                    false);
            assertEquals(2, Main.run(List.of(command.split(" ")), console));
        }
        assertTrue(err.toString(UTF_8).contains("Cannot write standard output: No space"), err::toString);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aReaderThatHasSeenEnoughIsNoFailure() {
        CommandResult outcome =
                ChildProcess.sluice(folder, List.of("bash", "-o", "pipefail", "-c", "\"$@\" | true", "sh"), "explain");
        assertEquals(0, outcome.status(), outcome::err);
    }
}
