package dev.sluice.pipeline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.TrustGrants;
import dev.sluice.fixtures.LoopbackServer;
import dev.sluice.fixtures.run.RunResult;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.xslt.network.AllowedHosts;
import dev.sluice.xslt.network.GrantedNetwork;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs under the workbench's grants, against a loopback server. Its address is granted, and the name localhost is not. */
class NetworkGrantsTest {

    private static final String HOST = LoopbackServer.HOST;

    @TempDir
    Path folder;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final GrantedNetwork.Grant grant = new GrantedNetwork.Grant(new AllowedHosts(List.of(HOST)));
    private LoopbackServer server;

    @BeforeEach
    void serve() throws IOException {
        server = new LoopbackServer(exchange -> {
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
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private String urlOf(String host, String path) {
        return "http://" + host + ":" + server.port() + path;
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

    private String run(String expression, GrantedNetwork network) {
        RunRequest request = RunSetup.xpath(expression).request().under(new TrustGrants(network, List.of()));
        return RunResult.of(request, folder.resolve("cache"), 1).out();
    }

    @ParameterizedTest
    @MethodSource("callsAndDocuments")
    void aNewRequestIsHeldUntilItIsAskedForAndThenReplayed(String call) {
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
    void aHostThatIsNotGrantedHearsNothing(String call) {
        GrantedNetwork network = grant.sending();
        run(call.formatted(urlOf("localhost", "/a")), network);
        assertEquals(List.of(), requests);
        assertEquals(List.of("localhost"), network.refused());
    }

    @ParameterizedTest
    @MethodSource("calls")
    void aRedirectIsFollowedOnlyToAGrantedHost(String call) {
        for (GrantedNetwork network : List.of(grant.sending(), grant.replaying())) {
            assertFalse(run(call.formatted(urlOf(HOST, "/away")), network).contains("answered"));
            assertEquals(List.of("/away"), requests);
            assertEquals(List.of("localhost"), network.refused());
        }
        assertTrue(run(call.formatted(urlOf(HOST, "/moved")), grant.sending()).contains("answered"));
        assertEquals(List.of("/away", "/moved", "/"), requests);
    }

    @Test
    void aFailureIsReplayedToo() {
        for (GrantedNetwork network : List.of(grant.sending(), grant.replaying())) {
            run("unparsed-text('" + urlOf(HOST, "/down") + "')", network);
            assertEquals(List.of(), network.held());
        }
        assertEquals(List.of("/down"), requests);
    }

    @Test
    void textIsReadInTheCharsetThatTheServerNames() {
        assertTrue(run("unparsed-text('" + urlOf(HOST, "/latin") + "')", grant.sending())
                .contains(">é<"));
    }

    @Test
    void lookupsOfNamesAndAddressesAreRequestsLikeAnyOther() {
        GrantedNetwork typing = new GrantedNetwork.Grant(new AllowedHosts(List.of(HOST, "*.mill.invalid"))).replaying();
        run(
                "stroom:host-name('127.0.0.1'), stroom:host-name('127.0.0.2'), stroom:host-address('a.mill.invalid'), stroom:host-address('weir.invalid')",
                typing);
        assertEquals(List.of(HOST, "a.mill.invalid"), typing.held());
        assertEquals(List.of("127.0.0.2", "weir.invalid"), typing.refused());
    }
}
