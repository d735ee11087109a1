package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.fixtures.run.RunSetup;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Commands in a real pseudo-terminal, which is said to have the code page of a console on Windows. */
@EnabledOnOs(OS.LINUX)
class TerminalTest {

    private static final Charset CODE_PAGE = Charset.forName("IBM850");
    private static final String TEXT = "björn Ω";
    private static final String ON_CONSOLE = "björn \\u03A9";

    @TempDir
    Path parent;

    private Path folder;

    /** @return what the terminal was sent */
    private byte[] inTerminal(String redirection, String... command) throws IOException {
        CommandSetup setup = CommandSetup.of(RunSetup.xml("<log><r>" + TEXT + "</r></log>")
                .each("<xsl:message><warn><xsl:value-of select='.'/></warn></xsl:message><xsl:value-of select='.'/>"));
        folder = setup.writeIn(parent);
        List<String> arguments = new ArrayList<>(List.of(setup.arguments(command)));
        arguments.removeAll(List.of("--log-format", "json"));
        ProcessBuilder java = ChildProcess.of(folder, List.of(), Main.class, arguments);
        List<String> words = new ArrayList<>(java.command());
        words.addAll(1, List.of("-Dstdout.encoding=cp850", "-Dstderr.encoding=cp850"));
        java.environment().put("TERM", "xterm");
        java.environment().remove("NO_COLOR");
        String line = words.stream().map(word -> "'" + word + "'").collect(joining(" ")) + " " + redirection;
        Process script = java.command("script", "--quiet", "--return", "--command", line, "/dev/null")
                .start();
        byte[] shown = script.getInputStream().readAllBytes();
        assertEquals(0, script.onExit().join().exitValue(), () -> new String(shown, CODE_PAGE));
        return shown;
    }

    @Test
    void theLogFollowsTheTerminalWhileTheOutputIsRedirected() throws IOException {
        String shown = new String(inTerminal("</dev/null >out", "run"), CODE_PAGE);
        assertTrue(shown.contains(ON_CONSOLE) && shown.contains("\033[1;33mWARN"), shown);
        assertTrue(shown.endsWith("1 record read, 1 written, 0 dropped.\r\n"), shown);
        assertTrue(Files.readString(folder.resolve("out")).contains(TEXT));
    }

    @Test
    void aRunsBytesStayExactInATerminalAndARedirectedLogIsPlainUtf8() throws IOException {
        assertTrue(new String(inTerminal("2>log", "run"), UTF_8).contains(TEXT));
        String log = Files.readString(folder.resolve("log"));
        assertTrue(log.contains(TEXT), log);
        assertFalse(log.contains("\033") || log.contains("record read"), log);
    }

    @Test
    void aCommandsTextFollowsTheTerminalUnlessItIsRedirected() throws IOException {
        String shown = new String(inTerminal("2>/dev/null", "step", "--record", "1"), CODE_PAGE);
        assertTrue(shown.contains(ON_CONSOLE), shown);
        assertTrue(new String(inTerminal("| cat", "step", "--record", "1"), UTF_8).contains(TEXT));
    }
}
