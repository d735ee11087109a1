package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.sluice.core.stream.PartHeaders;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** Git's own HTTP server on the loopback address, which also acts as a proxy for itself under any host's name. */
final class GitServer implements AutoCloseable {

    private final Path root;
    private final HttpServer server;
    private final List<String> proxied = new CopyOnWriteArrayList<>();
    private volatile Optional<String> login = Optional.empty();

    /** @param root holds the repositories */
    GitServer(Path root) throws IOException {
        this.root = root;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    /** Runs Git with none of the user's settings. */
    static String git(Path folder, String... arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of("git", "-c", "user.name=Test", "-c", "user.email=test@mill.example"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        builder.environment().putAll(Map.of("GIT_CONFIG_GLOBAL", "/dev/null", "GIT_CONFIG_NOSYSTEM", "1"));
        Process git = builder.start();
        String said = new String(git.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, git.onExit().join().exitValue(), said);
        return said;
    }

    /** Makes the repository if need be. */
    static void commit(Path folder) throws IOException {
        git(folder, "init", "-q", "-b", "main");
        git(folder, "add", "-A");
        git(folder, "commit", "-q", "-m", "Change");
    }

    String address() {
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    /** The addresses for which it has been asked as a proxy. */
    List<String> proxied() {
        return proxied;
    }

    void requireProxyLogin(String userAndPassword) {
        login = Optional.of("Basic " + Base64.getEncoder().encodeToString(userAndPassword.getBytes(UTF_8)));
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            URI uri = exchange.getRequestURI();
            if (uri.isAbsolute()) {
                if (login.isPresent()
                        && !login.get().equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"))) {
                    exchange.getResponseHeaders().add("Proxy-Authenticate", "Basic realm=\"mill\"");
                    exchange.sendResponseHeaders(407, -1);
                    return;
                }
                proxied.add(uri.toString());
            }
            String[] headAndBody = backend(exchange).split("\r\n\r\n", 2);
            PartHeaders head = PartHeaders.parse(headAndBody[0]);
            head.get("Content-Type")
                    .ifPresent(type -> exchange.getResponseHeaders().add("Content-Type", type));
            exchange.sendResponseHeaders(
                    Integer.parseInt(head.get("Status").orElse("200").split(" ")[0]), 0);
            exchange.getResponseBody().write(headAndBody[1].getBytes(ISO_8859_1));
        }
    }

    private String backend(HttpExchange exchange) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder("git", "http-backend").redirectError(ProcessBuilder.Redirect.DISCARD);
        Map<String, String> environment = builder.environment();
        environment.putAll(Map.of(
                "GIT_PROJECT_ROOT", root.toString(),
                "GIT_HTTP_EXPORT_ALL", "1",
                "REQUEST_METHOD", exchange.getRequestMethod(),
                "PATH_INFO", exchange.getRequestURI().getPath(),
                "QUERY_STRING", Objects.toString(exchange.getRequestURI().getQuery(), "")));
        Map.of(
                        "CONTENT_TYPE",
                        "Content-Type",
                        "HTTP_CONTENT_ENCODING",
                        "Content-Encoding",
                        "GIT_PROTOCOL",
                        "Git-Protocol")
                .forEach((variable, header) -> environment.put(
                        variable, Objects.toString(exchange.getRequestHeaders().getFirst(header), "")));
        Process git = builder.start();
        try (OutputStream in = git.getOutputStream()) {
            exchange.getRequestBody().transferTo(in);
        }
        return new String(git.getInputStream().readAllBytes(), ISO_8859_1);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
