package dev.sluice.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Answers each request with its own path and body, and keeps a list of them. */
final class LoopbackServer implements AutoCloseable {

    static final String HOST = "127.0.0.1";

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final HttpServer server;

    LoopbackServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(HOST, 0), 0, "/", exchange -> {
            String request = exchange.getRequestURI().getPath() + " "
                    + new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            requests.add(request);
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(("heard " + request).getBytes(UTF_8));
            exchange.close();
        });
        server.start();
    }

    String url(String path) {
        return "http://" + HOST + ":" + server.getAddress().getPort() + path;
    }

    List<String> requests() {
        return List.copyOf(requests);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
