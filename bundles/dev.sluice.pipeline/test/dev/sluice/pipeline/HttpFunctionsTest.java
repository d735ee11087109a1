package dev.sluice.pipeline;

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
import dev.sluice.fixtures.LoopbackServer;
import dev.sluice.fixtures.run.RunResult;
import dev.sluice.fixtures.run.RunSetup;
import java.io.IOException;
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
class HttpFunctionsTest {

    private static final String PASSWORD = "open-sesame";

    @TempDir
    static Path folder;

    private static Path keys;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private LoopbackServer server;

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
        server = new LoopbackServer(unbound, exchange -> {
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
        return server.url();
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
        server.close();
    }

    @Test
    void httpCallPostsItsDataAndDescribesTheResponse() throws IOException {
        RunResult result = online("stroom:http-call('" + serve(HttpServer.create())
                + "', 'Gate:north', 'text/plain', 'café')/*/(*:successful, *:code, *:body)");
        assertEquals(List.of("true 200 {\"level\": \"é\"}"), result.values());
        assertEquals(List.of("POST text/plain north café"), requests);
        assertEquals("", result.log().toString());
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
        RunResult result = RunSetup.xpath(expression).runIn(folder);
        assertEquals(List.of(), requests);
        assertTrue(
                result.log().toString().contains("--allow-network"),
                result.log().toString());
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
        RunResult result = RunSetup.xpath("stroom:http-call('" + serveWithClientCertificates()
                        + "', (), 'text/plain', 'north', '" + settings + "')/*/*:code")
                .allowNetwork()
                .allowFiles(granted ? keys.getParent() : folder.resolve("none"))
                .runIn(folder);
        assertEquals(Collections.nCopies(answered, "200"), result.values(), result::toString);
        assertEquals(answered, requests.size());
        assertEquals(answered == 0, result.log().has("http-failed"));
        assertFalse(result.log().toString().contains(PASSWORD));
    }

    private static RunResult online(String expression) {
        return RunSetup.xpath(expression).allowNetwork().runIn(folder);
    }
}
