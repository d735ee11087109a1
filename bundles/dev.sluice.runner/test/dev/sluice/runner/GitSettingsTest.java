package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.pack.Pack;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.GitServer;
import dev.sluice.fixtures.StaffRepositoryFixture;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imports from a real Git server, in processes that have a user's Git and proxy settings. */
class GitSettingsTest extends StaffRepositoryFixture {

    /** This host's name never resolves, so only a proxy can reach it. */
    private static final String HIDDEN = "http://git.invalid/staff";

    private String staffAfter(CommandResult outcome) throws Refusal {
        assertEquals(0, outcome.status(), outcome::err);
        return Pack.read(folder.resolve("into")).documents().getFirst().text();
    }

    private CommandResult importing(String... arguments) {
        return CommandResult.of(
                folder,
                Stream.concat(Stream.of("import", "--into", "into"), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    /** Imports in a process of its own, with only this Git configuration and these environment variables. */
    private CommandResult importWith(String from, String gitConfig, String... variables) throws IOException {
        Files.writeString(folder.resolve(".gitconfig"), gitConfig);
        List<String> prefix = new ArrayList<>(
                List.of("env", "-i", "PATH=" + System.getenv("PATH"), "HOME=" + folder, "GIT_CONFIG_NOSYSTEM=1"));
        prefix.addAll(
                List.of("SLUICE_HOME=home", "SLUICE_CACHE=cache", "XDG_CONFIG_HOME=" + folder.resolve(".config")));
        prefix.addAll(List.of(variables));
        return ChildProcess.sluice(folder, prefix, "import", from, "--into", "into");
    }

    @Test
    void noSettingOrAttributeChangesAByte() throws IOException, Refusal {
        Files.writeString(repository.resolve(".gitattributes"), "*.txt ident\n*.meta text eol=crlf\n");
        GitServer.commitStaff(repository, "ada\n$Id$\n");
        assertEquals("ada\n$Id$\n", staffAfter(importWith(url, "[core]\nautocrlf = true\n")));
        assertFalse(FileTrees.contentOf(folder.resolve("into")).toString().contains("\r"));
        assertFalse(Files.exists(folder.resolve(".config")), "Nothing is written in the user's home");
    }

    @Test
    void aSymbolicLinkIsNeverTakenForItsText() throws IOException {
        Files.delete(repository.resolve("Staff.Dictionary.1.txt"));
        Files.createSymbolicLink(repository.resolve("Staff.Dictionary.1.txt"), Path.of("elsewhere.txt"));
        GitServer.commit(repository);
        assertTrue(importWith(url, "[core]\nsymlinks = false\n")
                .textOf("document-unreadable")
                .contains("symbolic link"));
    }

    @Test
    void whatIsNotThereIsNamed() {
        assertTrue(importing(url, "--branch", "mian").err().contains("has no branch or tag \"mian\". Name \"main\"."));
        assertTrue(importing(url, "--path", "content").err().contains("has no folder \"content\""));
        assertTrue(importing(".", "--branch", "main").err().contains("is not the top folder of a Git repository"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[http]\\nproxy = PROXY | http_proxy=http://proxy.invalid",
                "[http]\\nproxy = proxy.invalid\\n[http \"http://*.invalid/staff\"]\\nproxy = http://PROXY/ | A=B",
                "[http \"http://other.invalid\"]\\nproxy = proxy.invalid | http_proxy=http://PROXY",
                "# | ALL_PROXY=PROXY",
                "# | JDK_JAVA_OPTIONS=-Dhttp.proxyHost=127.0.0.1 -Dhttp.proxyPort=PORT"
            })
    void eachKindOfProxySettingIsObeyed(String config, String variable) throws IOException, Refusal {
        UnaryOperator<String> fill = text -> text.replace("\\n", "\n")
                .replaceAll("(?<!_)PROXY", server.address())
                .replace("PORT", server.address().split(":")[1]);
        assertEquals("ada\nbjörn\n", staffAfter(importWith(HIDDEN, fill.apply(config), fill.apply(variable))));
        assertTrue(server.proxied().getLast().startsWith(HIDDEN));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "# | no_proxy=mill.example, 127.0.0.1 | 0",
                "# | NO_PROXY=127.0.0.0/8 | 0",
                "[http]\\nproxy = | A=B | 0",
                "# | no_proxy=27.0.0.1,10.0.0.0/8,127.0.0.1:1 | 1"
            })
    void aHostCanBeExempt(String config, String variable, int proxied) throws IOException, Refusal {
        assertEquals(
                "ada\nbjörn\n",
                staffAfter(importWith(url, config.replace("\\n", "\n"), "http_proxy=" + server.address(), variable)));
        assertEquals(proxied, Math.min(server.proxied().size(), 1));
    }

    @Test
    void aProxyGetsItsPasswordAndNoMessageShowsIt() throws IOException, Refusal {
        server.requireProxyLogin("ada:se@cr+et");
        CommandResult refused = importWith(HIDDEN, "", "http_proxy=http://ada:wrong@" + server.address());
        assertTrue(refused.err().contains("through the proxy " + server.address() + ", from http_proxy"), refused::err);
        assertFalse(refused.err().contains("wrong"));
        assertEquals(
                "ada\nbjörn\n",
                staffAfter(importWith(HIDDEN, "", "http_proxy=http://ada:se%40cr+et@" + server.address())));
    }

    /** The proxy gives no tunnel, so nothing leaves this machine. */
    @Test
    void httpsAsksItsOwnProxyForATunnelWithThePassword() throws IOException {
        List<String> asked = new CopyOnWriteArrayList<>();
        try (ServerSocket proxy = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            Thread.startVirtualThread(() -> refuseTunnels(proxy, asked));
            assertEquals(
                    2,
                    importWith(
                                    "https://git.invalid/staff",
                                    "",
                                    "https_proxy=ada:secret@127.0.0.1:" + proxy.getLocalPort())
                            .status());
        }
        assertEquals("CONNECT git.invalid:443 HTTP/1.1", asked.getFirst());
        // A wrong password that was sent again and again could lock its account.
        assertEquals(
                1,
                asked.stream()
                        .filter(line -> line.endsWith(": Basic YWRhOnNlY3JldA=="))
                        .count(),
                asked::toString);
    }

    private static void refuseTunnels(ServerSocket proxy, List<String> asked) {
        while (!proxy.isClosed()) {
            try (Socket client = proxy.accept();
                    BufferedReader request =
                            new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8))) {
                request.lines().takeWhile(line -> !line.isEmpty()).forEach(asked::add);
                client.getOutputStream()
                        .write(
                                "HTTP/1.1 407 No\r\nProxy-Authenticate: Basic realm=\"mill\"\r\nConnection: close\r\n\r\n"
                                        .getBytes(UTF_8));
            } catch (IOException closed) {
                // The test has ended.
            }
        }
    }

    @Test
    void aProxyThatIsNoAddressIsNamed() throws IOException {
        CommandResult refused = importWith(url, "", "http_proxy=ftp://a:b:c");
        assertTrue(refused.textOf("pack-unreadable").contains("http_proxy must be a proxy's address"), refused::err);
    }

    @Test
    void aFlagNamesTheBranchOfAnImportAndOfALibrary() throws IOException, Refusal {
        GitServer.git(repository, "tag", "first");
        GitServer.commitStaff(repository, "later\n");
        assertEquals("ada\nbjörn\n", staffAfter(importing(url, "--branch", "first")));
        assertEquals(
                0,
                CommandResult.of(folder, "library", "add", url, "--branch", "first")
                        .status());
        assertTrue(CommandResult.of(folder, "library", "list").out().contains("(first)"));
    }
}
