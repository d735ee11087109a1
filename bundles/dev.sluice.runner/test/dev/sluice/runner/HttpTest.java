package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsParameters;
import com.sun.net.httpserver.HttpsServer;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.Cancellation;
import dev.sluice.core.NetworkAccess;
import dev.sluice.core.TrustGrants;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.index.RecordId;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The HTTP functions, against servers on the loopback address. */
class HttpTest {
    private static final String PASSWORD = "open-sesame";

    @TempDir
    static Path folder;

    private static Path keys;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;

    /** One self-signed key serves as the server's identity, the client's, and what each of them trusts. */
    @BeforeAll
    static void makeKeys() throws IOException, InterruptedException {
        keys = Files.createDirectory(folder.resolve("keys")).resolve("keys.p12");
        assertEquals(
                0,
                new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "keytool")
                                        .toString(),
                                "-genkeypair",
                                "-keyalg",
                                "EC",
                                "-dname",
                                "CN=mill",
                                "-ext",
                                "san=ip:127.0.0.1",
                                "-keystore",
                                keys.toString(),
                                "-storepass",
                                PASSWORD)
                        .start()
                        .waitFor());
    }

    private String serve(HttpServer unbound) throws IOException {
        server = unbound;
        server.bind(new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestMethod() + " "
                    + exchange.getRequestHeaders().getFirst("Content-Type") + " "
                    + exchange.getRequestHeaders().getFirst("Gate") + " "
                    + new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            boolean moved = exchange.getRequestURI().getPath().equals("/moved");
            exchange.getResponseHeaders().add("Location", "/");
            exchange.sendResponseHeaders(moved ? 302 : 200, 0);
            exchange.getResponseBody().write("{\"level\": \"é\"}".getBytes(UTF_8));
            exchange.close();
        });
        server.start();
        return (server instanceof HttpsServer ? "https" : "http") + "://127.0.0.1:"
                + server.getAddress().getPort() + "/";
    }

    private String serveWithClientCertificates() throws IOException, GeneralSecurityException {
        KeyStore store = KeyStore.getInstance(keys.toFile(), PASSWORD.toCharArray());
        KeyManagerFactory own = KeyManagerFactory.getInstance("PKIX");
        own.init(store, PASSWORD.toCharArray());
        TrustManagerFactory trusted = TrustManagerFactory.getInstance("PKIX");
        trusted.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(own.getKeyManagers(), trusted.getTrustManagers(), null);
        HttpsServer secure = HttpsServer.create();
        secure.setHttpsConfigurator(new HttpsConfigurator(context) {
            @Override
            public void configure(HttpsParameters parameters) {
                SSLParameters demands = context.getDefaultSSLParameters();
                demands.setNeedClientAuth(true);
                parameters.setSSLParameters(demands);
            }
        });
        return serve(secure);
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void httpCallPostsItsDataAndDescribesTheResponse() throws IOException {
        CommandResult outcome = online("stroom:http-call('" + serve(HttpServer.create())
                + "', 'Gate:north', 'text/plain', 'café')/*/(*:successful, *:code, *:body)");
        assertEquals(List.of("true 200 {\"level\": \"é\"}"), outcome.values());
        assertEquals(List.of("POST text/plain north café"), requests);
        assertEquals("", outcome.err());
    }

    @Test
    void fetchJsonGetsAndFollowsARedirect() throws IOException {
        assertEquals(
                List.of("é"),
                online("stroom:fetch-json('" + serve(HttpServer.create()) + "moved')")
                        .values());
        assertEquals(List.of("GET null null ", "GET null null "), requests);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stroom:fetch-json('%s')",
                "stroom:http-call('%s')",
                "unparsed-text('%s')",
                "doc-available('%s')",
                "json-doc('%s')?level"
            })
    void nothingIsSentUnlessTheNetworkIsAllowed(String call) throws IOException {
        String expression = call.formatted(serve(HttpServer.create()));
        CommandResult outcome = RunSetup.xpath(expression).runIn(folder);
        assertEquals(List.of(), requests);
        assertTrue(outcome.err().contains("--allow-network"), outcome.err());
        online(expression);
        assertEquals(1, requests.size());
    }

    @ParameterizedTest
    @CsvSource({
        "keyStore trustStore, true, 1",
        "trustStore, true, 0",
        "keyStore, true, 0",
        "keyStore trustStore, false, 0"
    })
    void tlsNeedsBothStoresAndAGrantToReadThem(String stores, boolean granted, int answered)
            throws IOException, GeneralSecurityException {
        JsonObject tls = JsonObject.EMPTY;
        for (String store : stores.split(" ")) {
            tls = tls.with(store + "Path", keys.toString())
                    .with(store + "Type", "PKCS12")
                    .with(store + "Password", PASSWORD);
        }
        String settings =
                Json.compact(JsonObject.EMPTY.with("connectionTimeout", "30s").with("sslConfig", tls));
        CommandResult outcome = RunSetup.xpath("stroom:http-call('" + serveWithClientCertificates()
                        + "', (), 'text/plain', 'north', '" + settings + "')/*/*:code")
                .flags(
                        "--allow-network",
                        "--allow-files",
                        (granted ? keys.getParent() : folder.resolve("none")).toString())
                .runIn(folder);
        assertEquals(Collections.nCopies(answered, "200"), outcome.values(), outcome::err);
        assertEquals(answered, requests.size());
        assertEquals(answered == 0, outcome.codes().contains("http-failed"));
        assertFalse(outcome.err().contains(PASSWORD));
    }

    @Test
    void steppingAsksAServerOnceForEachRequest() throws Exception {
        RunSetup trial = RunSetup.xpath(
                        "stroom:http-call('" + serve(HttpServer.create()) + "', (), 'text/plain', 'north')/*/*:code")
                .flags("--allow-network");
        try (SteppingDriver stepping = new SteppingDriver(folder, new TrustGrants(NetworkAccess.ANY, List.of()))) {
            SteppingPlan plan = stepping.surveyed(trial);
            assertEquals(List.of("200"), SteppingDriver.values(plan.step(RecordId.FIRST, Cancellation.NEVER)));
            assertEquals(1, requests.size());
            stepping.stepper.forget();
            stepping.surveyed(trial);
            assertEquals(2, requests.size());
        }
    }

    private static CommandResult online(String expression) {
        return RunSetup.xpath(expression).flags("--allow-network").runIn(folder);
    }
}
