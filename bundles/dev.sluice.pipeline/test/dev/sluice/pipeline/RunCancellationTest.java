package dev.sluice.pipeline;

import static dev.sluice.fixtures.run.RunawayCode.LONG_BAIT;
import static dev.sluice.fixtures.run.RunawayCode.REGEX;
import static dev.sluice.fixtures.run.RunawayCode.assertNoWorkerRuns;
import static dev.sluice.fixtures.run.RunawayCode.runawaySplitter;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.WorkCancelled;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.run.RunResult;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.pipeline.run.OutputDestinations;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A run that would never end stops when it is cancelled, names its line, and leaves no thread behind. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunCancellationTest {

    /** Ordinary work on so little data never checks for cancellation this often. */
    private static final int CHECKS_ALLOWED = 100;

    @TempDir
    Path folder;

    /** @return the line that was running when it was cancelled */
    private int lineOf(RunSetup setup, int threads) throws Refusal, IOException {
        return lineOf(setup, threads, () -> true);
    }

    private int lineOf(RunSetup setup, int threads, BooleanSupplier begun) throws Refusal, IOException {
        RunRequest request = setup.request();
        AtomicInteger checks = new AtomicInteger();
        try (Engine engine = new Engine(request.environment().trust(), folder, threads)) {
            WorkCancelled stop = assertThrows(
                    WorkCancelled.class,
                    () -> engine.run(
                            request,
                            OutputDestinations.DISCARD,
                            DiagnosticLog.DISCARD,
                            () -> begun.getAsBoolean() && checks.incrementAndGet() > CHECKS_ALLOWED),
                    setup::toString);
            assertTrue(checks.get() < CHECKS_ALLOWED + 20, "It went on after it had seen the request");
            assertNoWorkerRuns();
            return stop.place().orElseThrow().position().line();
        }
    }

    /** Only the second batch runs away, on line 3. */
    private static RunSetup runningAway(String instruction, String declarations) {
        return RunSetup.xml("<log><r/><r>" + LONG_BAIT + "</r></log>")
                .batchSize(1)
                .xslt(RunSetup.stylesheet(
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
                "<xsl:value-of select=\"matches(., '" + REGEX + "')\"/>",
                "<xsl:value-of select=\"replace(., '" + REGEX + "', '', ';j')\"/>",
                "<xsl:value-of select=\"tokenize(., '" + REGEX + "')\"/>",
                "<xsl:analyze-string select='.' regex='" + REGEX
                        + "'><xsl:matching-substring/></xsl:analyze-string>")) {
            RunSetup setup = runningAway(
                    instruction,
                    "<xsl:template name='again'><xsl:call-template name='again'/></xsl:template>"
                            + "<xsl:function name='own:again' xmlns:own='own'><xsl:param name='n'/><xsl:sequence select='own:again($n + 1)'/></xsl:function>");
            assertEquals(3, lineOf(setup, threads), instruction);
        }
    }

    @Test
    void aSplitterAndAReaderStop() throws Refusal, IOException {
        assertEquals(3, lineOf(runawaySplitter(), 1));
        // A reader's pattern is a setting of the pipeline, and has no line.
        assertEquals(
                0,
                lineOf(
                        RunSetup.through(
                                LONG_BAIT, "FindReplaceFilter;regex=true;find=" + REGEX, "XMLParser", "XMLWriter"),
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
            assertEquals(3, lineOf(runningAway(call, "").allowNetwork(), 4, accepted::isDone));
            try (Socket client = accepted.resultNow()) {
                assertTrue(new String(client.getInputStream().readAllBytes(), UTF_8).contains(" / HTTP/1.1"));
            }
        }
    }

    @Test
    void aRecursionThatFillsTheStackNamesItsLine() {
        RunResult result =
                runningAway("<e><xsl:apply-templates select='.'/></e>", "").runIn(folder);
        assertEquals(3, result.log().lineOf("xslt-failed"), result::toString);
    }
}
