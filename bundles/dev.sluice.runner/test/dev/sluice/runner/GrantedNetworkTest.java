package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import dev.sluice.core.Cancellation;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.JoinedOutputs;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.xslt.http.AllowedHosts;
import dev.sluice.xslt.http.GrantedNetwork;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The workbench's grants, against a server on the loopback address, which goes by two names. */
class GrantedNetworkTest {

    private static final String HOST = "127.0.0.1";

    @TempDir
    Path folder;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final GrantedNetwork.Grant grant = new GrantedNetwork.Grant(new AllowedHosts(List.of(HOST)));
    private HttpServer server;

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(HOST, 0), 0, "/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            requests.add(path);
            exchange.getResponseHeaders().add("Location", path.equals("/away") ? urlOf("localhost", "/") : "/");
            exchange.getResponseHeaders()
                    .add("Content-Type", "text/plain; charset=" + (path.equals("/latin") ? "ISO-8859-1" : "UTF-8"));
            exchange.sendResponseHeaders(
                    path.equals("/away") || path.equals("/moved") ? 302 : path.equals("/down") ? 500 : 200, 0);
            exchange.getResponseBody()
                    .write(
                            path.equals("/latin")
                                    ? "é".getBytes(ISO_8859_1)
                                    : (path.endsWith(".xml") ? "<a>answered</a>" : "{\"a\": \"answered\"}")
                                            .getBytes(UTF_8));
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private String urlOf(String host, String path) {
        return "http://" + host + ":" + server.getAddress().getPort() + path;
    }

    /** Each has {@code %s} for a URL with no suffix. */
    static Stream<String> calls() {
        return Stream.of(
                "stroom:http-call('%s')/*/*:body",
                "stroom:fetch-json('%s')",
                "unparsed-text('%s')",
                "unparsed-text-lines('%s')",
                "json-doc('%s')?a",
                "transform(map{'source-node': /, 'stylesheet-text': '<xsl:transform version=\"3.0\" xmlns:xsl=\"http://www.w3.org/1999/XSL/Transform\">"
                        + "<xsl:template match=\"/\"><a><xsl:value-of select=\"unparsed-text(''%s'')\"/></a></xsl:template></xsl:transform>'})?output");
    }

    static Stream<String> callsAndDocuments() {
        return Stream.concat(calls(), Stream.of("doc('%s.xml')", "document('%s.xml')"));
    }

    private String run(String expression, GrantedNetwork network) throws Refusal, IOException {
        RunRequest request = RunSetup.xpath(expression).requestIn(folder).under(new TrustGrants(network, List.of()));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Engine engine = new Engine(TrustGrants.NONE, folder.resolve("cache"));
                JoinedOutputs outputs = new JoinedOutputs(out)) {
            engine.run(request, outputs, DiagnosticLog.DISCARD, Cancellation.NEVER);
            outputs.finish();
        }
        return out.toString(UTF_8);
    }

    @ParameterizedTest
    @MethodSource("callsAndDocuments")
    void aNewRequestIsHeldUntilItIsAskedForAndThenReplayed(String call) throws Refusal, IOException {
        String expression = call.formatted(urlOf(HOST, "/a"));
        GrantedNetwork typing = grant.replaying();
        assertFalse(run(expression, typing).contains("answered"));
        assertEquals(List.of(), requests);
        assertEquals(List.of(HOST), typing.held());

        for (GrantedNetwork network : List.of(grant.sending(), grant.sending(), grant.replaying())) {
            assertTrue(run(expression, network).contains("answered"));
            assertEquals(List.of(), network.held());
        }
        assertEquals(1, requests.size());
        assertNotEquals(typing.toString(), grant.replaying().toString());
    }

    @ParameterizedTest
    @MethodSource("callsAndDocuments")
    void aHostThatIsNotGrantedHearsNothing(String call) throws Refusal, IOException {
        GrantedNetwork network = grant.sending();
        run(call.formatted(urlOf("localhost", "/a")), network);
        assertEquals(List.of(), requests);
        assertEquals(List.of("localhost"), network.refused());
    }

    @ParameterizedTest
    @MethodSource("calls")
    void aRedirectIsFollowedOnlyToAGrantedHost(String call) throws Refusal, IOException {
        for (GrantedNetwork network : List.of(grant.sending(), grant.replaying())) {
            assertFalse(run(call.formatted(urlOf(HOST, "/away")), network).contains("answered"));
            assertEquals(List.of("/away"), requests);
            assertEquals(List.of("localhost"), network.refused());
        }
        assertTrue(run(call.formatted(urlOf(HOST, "/moved")), grant.sending()).contains("answered"));
        assertEquals(List.of("/away", "/moved", "/"), requests);
    }

    @Test
    void aFailureIsReplayedToo() throws Refusal, IOException {
        for (GrantedNetwork network : List.of(grant.sending(), grant.replaying())) {
            run("unparsed-text('" + urlOf(HOST, "/down") + "')", network);
            assertEquals(List.of(), network.held());
        }
        assertEquals(List.of("/down"), requests);
    }

    @Test
    void textIsReadInTheCharsetThatTheServerNames() throws Refusal, IOException {
        assertTrue(run("unparsed-text('" + urlOf(HOST, "/latin") + "')", grant.sending())
                .contains(">é<"));
    }

    @Test
    void lookupsOfNamesAndAddressesAreRequestsLikeAnyOther() throws Refusal, IOException {
        GrantedNetwork typing = new GrantedNetwork.Grant(new AllowedHosts(List.of(HOST, "*.mill.invalid"))).replaying();
        run(
                "stroom:host-name('127.0.0.1'), stroom:host-name('127.0.0.2'), stroom:host-address('a.mill.invalid'), stroom:host-address('weir.invalid')",
                typing);
        assertEquals(List.of(HOST, "a.mill.invalid"), typing.held());
        assertEquals(List.of("127.0.0.2", "weir.invalid"), typing.refused());
    }

    @Test
    void runsThatWantOneAnswerAtOnceSendOneRequest() throws IOException {
        AtomicInteger sent = new AtomicInteger();
        List<Future<Integer>> answers = new ArrayList<>();
        try (ExecutorService threads = Executors.newCachedThreadPool()) {
            for (int run = 0; run < 8; run++) {
                answers.add(threads.submit(
                        () -> grant.sending().ask(HOST, "one", sent::incrementAndGet, Cancellation.NEVER)));
            }
        }
        assertEquals(
                Collections.nCopies(8, 1),
                answers.stream().map(Future::resultNow).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "Mill.example, mill.EXAMPLE, true",
        "mill.example, a.mill.example, false",
        "*.mill.example, a.b.mill.example, true",
        "*.mill.example, windmill.example, false",
        "192.0.2.*, 192.0.2.7, true",
        "192.0.2.*, 192.0.20.7, false",
        "192.0.2.*, 192.0.2.mill.example, false",
        "::1, [0::1], true"
    })
    void aPatternStandsForItsHostsAndNoOthers(String pattern, String host, boolean allowed) {
        assertTrue(AllowedHosts.isPattern(pattern));
        assertEquals(allowed, new AllowedHosts(List.of(pattern)).contains(host));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "*", "*.*", "*.7", "http://mill.example", "mill.example:8080", "mill.example/levels"})
    void aGrantMustNameHosts(String text) {
        assertFalse(AllowedHosts.isPattern(text));
    }
}
