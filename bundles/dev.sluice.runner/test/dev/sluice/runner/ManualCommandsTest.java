package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.TestData;
import dev.sluice.fixtures.run.RunSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Every command that a page shows on a line of its own works. A page's commands run in order, in one folder. */
class ManualCommandsTest {

    private static final Path ROOT = TestData.ROOT;
    private static final Pattern COMMAND = Pattern.compile("(?m)^ {4,}(?:\\./)?sluice (\\w.*)$");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
    /** The example has bad records on purpose, and the pages say so. */
    private static final Pattern FINDS_FAULTS =
            Pattern.compile("(run|step) .*(web-access|Web Access).*|step .*door-readers.*");

    @TestFactory
    Stream<DynamicTest> everyCommandWorks(@TempDir Path parent) throws IOException {
        Map<Path, List<String>> byPage = new TreeMap<>();
        for (Path page : FileTrees.filesIn(ROOT.resolve("docs"))) {
            if (page.getParent().endsWith("docs")) {
                byPage.put(
                        page,
                        COMMAND.matcher(Files.readString(page))
                                .results()
                                .map(found -> found.group(1))
                                .toList());
            }
        }
        byPage.values().removeIf(List::isEmpty);
        assertTrue(byPage.size() > 4, byPage::toString);
        return byPage.entrySet().stream()
                .map(page -> dynamicTest(page.getKey().getFileName().toString(), () -> {
                    Path folder = prepare(Files.createTempDirectory(parent, "page"));
                    for (String command : page.getValue()) {
                        List<String> words = WORD.matcher(command)
                                .results()
                                .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                                .takeWhile(word -> !word.equals(">"))
                                .toList();
                        CommandResult outcome =
                                CommandResult.of(folder, folder.resolve("cache"), words, "a line\n", false);
                        assertTrue(
                                outcome.status()
                                                <= (FINDS_FAULTS
                                                                .matcher(command)
                                                                .matches()
                                                        ? 1
                                                        : 0)
                                        && !outcome.err().contains("FATAL"),
                                () -> command + "\n" + outcome.err());
                    }
                }));
    }

    /** The files that the pages take the reader to have. */
    private static Path prepare(Path folder) throws IOException {
        for (String example : List.of("web-access", "door-readers")) {
            TestData.copyExample(example, folder.resolve("examples").resolve(example));
        }
        CommandResult.of(folder, "export", "examples/door-readers", "--output", "pack.zip");
        CommandResult.of(folder, "export", "examples/web-access", "--output", "web-access.zip");
        Path log = Files.copy(
                folder.resolve("examples/web-access/samples/access-log/access.log"), folder.resolve("today.log"));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("download.zip")))) {
            zip.putNextEntry(new ZipEntry("001.dat"));
            Files.copy(log, zip);
        }
        String gates = "time,user,action\n10/03/2025 08:00:00,keeper1,logon\n";
        for (Map.Entry<String, String> file : Map.of(
                        "gates.csv",
                        gates,
                        "tuesday.csv",
                        gates,
                        "keepers.csv",
                        "user,post\nkeeper1,north\n",
                        "split.xml",
                        RunSetup.splitter("", "<split delimiter='\\n'><data value='$1'/></split>"),
                        "events.xsl",
                        RunSetup.forEach(""))
                .entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        return folder;
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void bashCompletesCommandsAndFlags(@TempDir Path folder) throws IOException {
        Files.write(
                folder.resolve("script"), CommandResult.of(folder, "completion").bytes());
        Process bash =
                new ProcessBuilder("bash", "-c", """
            . ./script
            try() { COMP_WORDS=(sluice "$@"); COMP_LINE="sluice $*"; COMP_CWORD=$#; _complete_sluice; echo "${COMPREPLY[@]}"; }
            try exp
            try run --thr""").directory(folder.toFile()).start();
        assertEquals(
                List.of("export explain", "--threads"),
                bash.inputReader().lines().toList());
    }
}
