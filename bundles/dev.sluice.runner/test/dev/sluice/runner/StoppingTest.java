package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.WorkCancelled;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.run.OutputDestinations;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Work that would never end stops when it is asked to, names its line, and leaves no thread behind. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StoppingTest {

    private static final String RUNAWAY = "(.*)(.*)(.*)a[b-c]";
    private static final String BAIT = "a".repeat(350) + "xb";
    /** Sound work on so little data never looks this often. */
    private static final int PATIENCE = 100;

    @TempDir
    Path folder;

    /** @return the line that was at work */
    private int lineOf(RunSetup trial, int threads) throws Refusal, IOException {
        return lineOf(trial, threads, () -> true);
    }

    private int lineOf(RunSetup trial, int threads, BooleanSupplier begun) throws Refusal, IOException {
        RunRequest request = trial.requestIn(folder);
        AtomicInteger looks = new AtomicInteger();
        try (Engine engine = new Engine(request.environment().trust(), folder, threads)) {
            WorkCancelled stop = assertThrows(
                    WorkCancelled.class,
                    () -> engine.run(
                            request,
                            OutputDestinations.DISCARD,
                            DiagnosticLog.DISCARD,
                            () -> begun.getAsBoolean() && looks.incrementAndGet() > PATIENCE),
                    trial::toString);
            assertTrue(looks.get() < PATIENCE + 20, "It went on after it had seen the request");
            assertNoWorkerRuns();
            return stop.place().orElseThrow().position().line();
        }
    }

    private static void assertNoWorkerRuns() {
        assertEquals(
                List.of(),
                Thread.getAllStackTraces().entrySet().stream()
                        .filter(thread -> Stream.of(thread.getValue())
                                .anyMatch(frame -> frame.getClassName().matches("net\\.sf\\.saxon.*|.*\\.SplitterRun")))
                        .map(thread -> thread.getKey().getName())
                        .toList());
    }

    /** Only the second batch runs away, on line 3. */
    private static RunSetup runningAway(String instruction, String declarations) {
        return RunSetup.xml("<log><r/><r>" + BAIT + "</r></log>")
                .flags("--split", "1")
                .given(
                        "--xslt",
                        RunSetup.stylesheet(
                                "<xsl:template match='/'><o><xsl:apply-templates select='*/r[text()]'/></o></xsl:template>\n<xsl:template match='r'>"
                                        + instruction + "</xsl:template>" + declarations));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aStylesheetStops(int threads) throws Refusal, IOException {
        for (String instruction : List.of(
                "<xsl:call-template name='again'/>",
                "<xsl:value-of select='own:again(string-length(.))' xmlns:own='own'/>",
                "<xsl:for-each select='1 to string-length(.) * 6000000'><xsl:if test='. = 0'><e/></xsl:if></xsl:for-each>",
                "<xsl:iterate select='1 to string-length(.) * 6000000'><xsl:if test='. = 0'><e/></xsl:if></xsl:iterate>",
                "<xsl:value-of select='some $n in 1 to string-length(.) * 6000000 satisfies string($n) = .'/>",
                "<xsl:value-of select=\"matches(., '" + RUNAWAY + "')\"/>",
                "<xsl:value-of select=\"replace(., '" + RUNAWAY + "', '', ';j')\"/>",
                "<xsl:value-of select=\"tokenize(., '" + RUNAWAY + "')\"/>",
                "<xsl:analyze-string select='.' regex='" + RUNAWAY
                        + "'><xsl:matching-substring/></xsl:analyze-string>")) {
            RunSetup trial = runningAway(
                    instruction,
                    "<xsl:template name='again'><xsl:call-template name='again'/></xsl:template>"
                            + "<xsl:function name='own:again' xmlns:own='own'><xsl:param name='n'/><xsl:sequence select='own:again($n + 1)'/></xsl:function>");
            assertEquals(3, lineOf(trial, threads), instruction);
        }
    }

    private static RunSetup splitter() {
        return RunSetup.split(
                "<split delimiter='\\n'><group value='$1'>\n<regex pattern='" + RUNAWAY + "'/></group></split>",
                "a".repeat(5000) + BAIT);
    }

    @Test
    void aSplitterAndAReaderStop() throws Refusal, IOException {
        assertEquals(3, lineOf(splitter(), 1));
        // A reader's pattern is a setting of the pipeline, and has no line.
        assertEquals(
                0,
                lineOf(
                        RunSetup.through(
                                BAIT, "FindReplaceFilter;regex=true;find=" + RUNAWAY, "XMLParser", "XMLWriter"),
                        1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"stroom:http-call", "stroom:fetch-json", "doc", "unparsed-text"})
    void aStalledCallStopsAndHangsUp(String function) throws Refusal, IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            String call =
                    "<xsl:copy-of select=\"" + function + "('http://127.0.0.1:" + silent.getLocalPort() + "/')\"/>";
            FutureTask<Socket> accepted = new FutureTask<>(silent::accept);
            Thread.startVirtualThread(accepted);
            assertEquals(3, lineOf(runningAway(call, "").flags("--allow-network"), 4, accepted::isDone));
            try (Socket client = accepted.resultNow()) {
                assertTrue(new String(client.getInputStream().readAllBytes(), UTF_8).contains(" / HTTP/1.1"));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "step", "coverage"})
    void theRunnerHasATimeout(String command) {
        assertEquals(
                0,
                RunSetup.split("<split delimiter='\\n'><data value='$1'/></split>", "warm")
                        .flags("--timeout", "50")
                        .commandIn(folder, command)
                        .status());
        CommandResult outcome = splitter().flags("--timeout", "1.5").commandIn(folder, command);
        assertEquals(1, outcome.status());
        assertEquals(Optional.of(3L), outcome.message("stopped").integer("line"));
        assertNoWorkerRuns();
    }

    @Test
    void theTimeoutEndsEvenWorkThatNeverLooks() {
        CommandResult outcome =
                ChildProcess.sluice(folder, List.of(), "run", "--parser", "xml", "--input", "-", "--timeout", "0.1");
        assertEquals(List.of("stopped"), outcome.codes());
        assertEquals(1, outcome.status());
    }

    @Test
    void aRecursionThatFillsTheStackNamesItsLine() {
        CommandResult outcome =
                runningAway("<e><xsl:apply-templates select='.'/></e>", "").runIn(folder);
        assertEquals(Optional.of(3L), outcome.message("xslt-failed").integer("line"), outcome::err);
    }
}
