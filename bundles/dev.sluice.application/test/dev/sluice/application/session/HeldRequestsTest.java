package dev.sluice.application.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A new request is sent only for text that the user has saved or asked to run. The server is on the loopback address. */
class HeldRequestsTest extends SessionFixture {
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;

    @BeforeEach
    void typeACall() throws IOException {
        server = HttpServer.create(new InetSocketAddress(HOST, 0), 0, "/", exchange -> {
            requests.add(exchange.getRequestURI().getPath());
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write("answered".getBytes(UTF_8));
            exchange.close();
        });
        server.start();
        driver.type(
                "Web server",
                "<xsl:value-of select=\"stroom:http-call('http://" + HOST + ":"
                        + server.getAddress().getPort() + "/first')/*/*:body\"/>");
        driver.settle();
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
    }

    private List<String> held() {
        return session.planned().orElseThrow().network().held();
    }

    @Test
    void aRequestIsHeldUntilASaveAndThenReplayed() throws IOException {
        assertEquals(List.of(HOST), held());
        assertEquals(List.of(), requests);

        driver.save();
        assertTrue(driver.output().contains("answered"));
        driver.type("<Generator>", "<Generator>Edited ");
        driver.settle();
        assertTrue(driver.output().contains("Edited answered"));
        assertEquals(List.of(), held());
        assertEquals(List.of("/first"), requests);
    }

    @Test
    void consentDoesNotCoverWhatIsTypedAfterIt() throws IOException {
        session.send();
        driver.type("/first", "/second");
        driver.settle();
        assertEquals(List.of(HOST), held());
        assertEquals(List.of(), requests);
    }

    @Test
    void onlyARefreshAsksAgain() {
        for (int run = 0; run < 2; run++) {
            session.send();
            driver.settle();
        }
        assertEquals(List.of("/first"), requests);
        session.refresh();
        driver.settle();
        assertEquals(List.of("/first", "/first"), requests);
    }
}
