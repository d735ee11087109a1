package dev.sluice.pipeline;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.JsonObject;
import dev.sluice.fixtures.LoopbackServer;
import dev.sluice.fixtures.run.RunResult;
import dev.sluice.fixtures.run.RunSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Without the user's grant, a stylesheet can reach no file or server. Each test makes the file or server that it names. */
class StylesheetSandboxTest {

    private static final String SECRET = "the weir's code";

    @TempDir
    Path folder;

    private Path granted;
    private Path file;

    @BeforeEach
    void writeFile() throws IOException {
        granted = Files.createDirectory(folder.resolve("granted"));
        file = Files.writeString(granted.resolve("secret.xml"), "<s>" + SECRET + "</s>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"doc('%s')", "document('%s')", "unparsed-text('%s')", "unparsed-text-lines('%s')"})
    void aFileIsReadOnlyFromAGrantedFolder(String call) throws IOException {
        String expression = call.formatted(file.toUri());
        RunResult refused = RunSetup.xpath(expression).runIn(folder);
        assertFalse(refused.out().contains(SECRET));
        assertTrue(refused.log().has("access-refused"), refused.log().toString());
        assertTrue(RunSetup.xpath(expression)
                .allowFiles(granted)
                .runIn(folder)
                .out()
                .contains(SECRET));

        Path other = Files.createDirectory(folder.resolve("other"));
        Path link = Files.createSymbolicLink(other.resolve("link.xml"), file);
        assertFalse(RunSetup.xpath(call.formatted(link.toUri()))
                .allowFiles(other)
                .runIn(folder)
                .out()
                .contains(SECRET));
    }

    /** Every way to name a URL that is known, with {@code %s} for it. */
    private static Stream<RunSetup> routesTo(String url) {
        String entity = "<!DOCTYPE a [<!ENTITY e SYSTEM \"%s\">]>";
        String inner =
                "transform(map{'source-node': /, 'stylesheet-text': '<xsl:transform version=\"3.0\" xmlns:xsl=\"http://www.w3.org/1999/XSL/Transform\">%s</xsl:transform>'})?output";
        Stream<RunSetup> expressions = Stream.of(
                        "doc('%s')",
                        "document('%s')",
                        "doc-available('%s')",
                        "unparsed-text('%s')",
                        "unparsed-text-available('%s')",
                        "unparsed-text-lines('%s')",
                        "json-doc('%s')",
                        "collection('%s')",
                        "uri-collection('%s')",
                        "Q{http://saxon.sf.net/}doc('%s', map{})",
                        "doc('jar:%s!/a')",
                        "unparsed-text('jar:%s!/a')",
                        "parse-xml('" + entity + "<a>&e;</a>')",
                        "parse-xml('<!DOCTYPE a SYSTEM \"%s\"><a/>')",
                        "parse-xml-fragment('" + entity + "&e;')",
                        "parse-xml('<a xmlns:i=\"http://www.w3.org/2001/XInclude\"><i:include href=\"%s\"/></a>')",
                        "transform(map{'stylesheet-location': '%s', 'source-node': /})?output",
                        "transform(map{'source-location': '%s', 'stylesheet-node': /})?output",
                        inner.formatted("<xsl:import href=\"%s\"/>"),
                        inner.formatted(
                                "<xsl:template match=\"/\"><xsl:copy-of select=\"unparsed-text(''%s'')\"/></xsl:template>"),
                        inner.formatted(
                                "<xsl:template match=\"/\"><xsl:copy-of select=\"doc(''%s'')\"/></xsl:template>"),
                        "stroom:http-call('%s')",
                        "stroom:fetch-json('%s')")
                .map(expression -> RunSetup.xpath(expression.formatted(url)));
        Stream<RunSetup> stylesheets = Stream.of(
                        entity + RunSetup.forEach("&e;"),
                        "<!DOCTYPE a [<!ENTITY %% p SYSTEM '%s'>%%p;]>" + RunSetup.forEach(""),
                        RunSetup.forEach(
                                "<xsl:source-document href='%s'><xsl:copy-of select='.'/></xsl:source-document>"),
                        RunSetup.forEach(
                                "<xsl:merge><xsl:merge-source for-each-source=\"'%s'\" select='*'><xsl:merge-key select='.'/></xsl:merge-source><xsl:merge-action><xsl:copy-of select='.'/></xsl:merge-action></xsl:merge>"),
                        RunSetup.forEach("<xsl:copy-of select=\"document('')\" xml:base='%s'/>"),
                        RunSetup.stylesheet("<xsl:import href='%s'/>"),
                        RunSetup.stylesheet("<xsl:output parameter-document='%s'/>"),
                        RunSetup.stylesheet(
                                "<xsl:output xmlns:saxon='http://saxon.sf.net/' saxon:next-in-chain='%s'/>"),
                        RunSetup.stylesheet(
                                "<xsl:param name='p' static='yes' select=\"unparsed-text('%s')\"/><xsl:template match='/'><o><e><xsl:value-of select='$p'/></e></o></xsl:template>"),
                        RunSetup.stylesheet(
                                "<xsl:param name='p' static='yes' select=\"doc('%s')\"/><xsl:template match='/'><o><e><xsl:value-of select='$p'/></e></o></xsl:template>"))
                .map(text -> text.formatted(url))
                .flatMap(text -> Stream.of(
                        RunSetup.xml(RunSetup.ONE_RECORD).xslt(text),
                        RunSetup.through(RunSetup.ONE_RECORD, "XMLParser", "XMLWriter;xslt=" + text)));
        Stream<RunSetup> wrappers = Stream.of(entity + "<a><r>&e;</r></a>", "<!DOCTYPE a SYSTEM '%s'><a/>")
                .map(text -> RunSetup.fragments(text.formatted(url), ""));
        String schema = "<schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='t'>";
        Stream<RunSetup> schemas = Stream.of(
                        schema + "<import namespace='u' schemaLocation='%s'/>",
                        schema + "<include schemaLocation='%s'/>",
                        schema + "<redefine schemaLocation='%s'/>",
                        "<!DOCTYPE schema SYSTEM '%s'>" + schema,
                        entity + schema + "&e;")
                .map(text -> Document.of(
                                DocumentRef.derived(DocumentType.XML_SCHEMA, "T", ""),
                                JsonObject.EMPTY
                                        .with("namespaceURI", "t")
                                        .with("systemId", "t.xsd")
                                        .with("schemaGroup", "T"))
                        .withText(text.formatted(url) + "<element name='log'/></schema>"))
                .map(document -> RunSetup.through(
                                "<log xmlns='t' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation='t t.xsd'><r xmlns='u' xsi:schemaLocation='u "
                                        + url + "'/></log>",
                                "XMLParser",
                                "SchemaFilter;schemaGroup=T",
                                "XMLWriter")
                        .content(List.of(document)));
        return Stream.of(expressions, stylesheets, wrappers, schemas).flatMap(setups -> setups);
    }

    /** Opening a named pipe waits for a writer, so a read of this file, however hidden its result, would hang. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void noRouteOpensAFile() throws IOException, InterruptedException {
        Path pipe = folder.resolve("pipe.xml");
        assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
        routesTo(pipe.toUri().toString())
                .forEach(setup -> assertTimeoutPreemptively(
                        Duration.ofSeconds(20), () -> assertDoesNotThrow(() -> setup.runIn(folder)), setup::toString));
    }

    @Test
    void noRouteOpensAConnectionOrLogsAPassword() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        LoopbackServer server = new LoopbackServer(exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(500, -1);
            exchange.close();
        });
        try (server) {
            String url = "http://keeper:hunter2@127.0.0.1:" + server.port() + "/a?password=hunter2";
            routesTo(url).forEach(setup -> {
                String log = setup.runIn(folder).log().toString();
                assertEquals(0, requests.get(), setup::toString);
                assertFalse(log.contains("hunter2"), log);
            });
            // The HTTP client would refuse a password by itself.
            routesTo(url.replace("keeper:hunter2@", "")).forEach(setup -> setup.runIn(folder));
            assertEquals(0, requests.get());
            routesTo(url)
                    .map(setup -> setup.allowNetwork().runIn(folder).log().toString())
                    .forEach(log -> assertFalse(log.contains("hunter2"), log));
            assertTrue(requests.get() > 5);
        }
    }

    @Test
    void aStylesheetLoadsNoJavaClass() {
        RunResult result = RunSetup.xpath(
                        "compare('a', string(.), 'http://saxon.sf.net/collation?class=java.util.ArrayList')")
                .runIn(folder);
        assertTrue(result.log().toString().contains("does not let a stylesheet load"), result::toString);
    }

    @Test
    void theEnvironmentAndSystemPropertiesAreEmpty() {
        assertEquals(
                List.of("0 0"),
                RunSetup.xpath("count(available-environment-variables()), string-length(environment-variable('PATH')"
                                + " || system-property('user.home'))")
                        .runIn(folder)
                        .values());
    }

    @Test
    void aStylesheetWritesNoFile() {
        Path target = folder.resolve("written.xml");
        RunResult result = RunSetup.xml(RunSetup.ONE_RECORD)
                .result("<xsl:result-document href='" + target.toUri() + "'><a/></xsl:result-document>")
                .runIn(folder);
        assertTrue(result.log().hasFaults());
        assertFalse(Files.exists(target));
    }
}
