package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.TestData;
import dev.sluice.fixtures.run.RunSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With no library, what a server would drop is dropped, and no command passes it in silence. */
class BuiltInSchemaTest {

    private static final String GENERATOR = "<Generator>Web server</Generator>";
    private static final String MISSPELT = "<Generater>Web server</Generater>";
    private static final String XSI = "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void copy() throws IOException {
        project = TestData.copyExample("web-access", folder.resolve("project"));
    }

    private void edit(String old, String replacement) throws IOException {
        FileTrees.edit(project, ".xsl", old, replacement);
    }

    private CommandResult sluice(int status, String... arguments) {
        CommandResult outcome = CommandResult.of(
                folder,
                Stream.concat(Stream.of(arguments), Stream.of("--log-format", "json"))
                        .toArray(String[]::new));
        assertEquals(status, outcome.status(), outcome::err);
        return outcome;
    }

    private static String severityOf(CommandResult outcome, String code) {
        return outcome.message(code).string("severity").orElseThrow();
    }

    @Test
    void aMisspeltElementFailsEveryCommand() throws IOException {
        edit(GENERATOR, MISSPELT);
        Map<String, String> before = FileTrees.contentOf(project);
        CommandResult run = sluice(1, "run", "project");
        assertFalse(run.out().contains("<Event>"));
        assertTrue(run.textOf("schema-invalid").startsWith("Generater is not allowed in "), run::err);
        assertTrue(sluice(1, "check", "project")
                .textOf("output-forbidden")
                .startsWith("EventSource may not hold Generater."));
        assertTrue(
                sluice(2, "test", "project", "--update").textOf("needs-consent").contains("Generater"));
        sluice(1, "export", "project", "--output", "a.zip");
        assertFalse(Files.exists(folder.resolve("a.zip")));
        assertEquals(before, FileTrees.contentOf(project));
    }

    @Test
    void anExportWithNoTestsFindsItToo() throws IOException {
        edit(GENERATOR, MISSPELT);
        Files.delete(project.resolve("samples/access-log/expected.out"));
        Files.delete(project.resolve("samples/access-log/expected.log"));
        assertTrue(sluice(1, "export", "project", "--output", "a.zip")
                .textOf("output-forbidden")
                .contains("Generater"));
        assertFalse(Files.exists(folder.resolve("a.zip")));
    }

    @Test
    void recordingSaysOnceThatSomeEventsAreRefused() throws IOException {
        edit(GENERATOR, GENERATOR + "<xsl:if test=\"data/@value = '404'\">" + MISSPELT + "</xsl:if>");
        assertTrue(sluice(0, "test", "project", "--update").out().contains("Generater is not allowed"));
        assertFalse(sluice(0, "test", "project", "--update").out().contains("Generater"));
        sluice(1, "export", "project", "--output", "a.zip");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.5.2", "3.2.4", "4.0-beta.3", "4.2.0"})
    void anUnknownVersionIsRefusedWithTheWayToAddIt(String version) throws IOException {
        edit("4.1.0", version);
        CommandResult run = sluice(1, "run", "project");
        assertFalse(run.out().contains("<Event>"));
        for (String message : List.of(
                run.textOf("schema-invalid"), sluice(1, "check", "project").textOf("output-forbidden"))) {
            assertTrue(
                    message.contains(
                            "file://event-logging-v" + version + ".xsd, so file://event-logging-v3.2.3.xsd is used."),
                    message);
            assertTrue(message.contains("sluice library add"), message);
        }
    }

    @Test
    void aCheckGoesByTheVersionThatIsNamed() throws IOException {
        edit("</System>", "<Data Name='a'/></System>");
        sluice(0, "check", "project");
        edit("4.1.0", "4.0.0");
        assertTrue(sluice(1, "check", "project").textOf("output-forbidden").startsWith("System may not hold Data."));
    }

    @Test
    void whatNoRecordReachesIsOnlyAWarning() throws IOException {
        edit(
                "</xsl:stylesheet>",
                "<xsl:template name='spare'><Device><Nmae/></Device></xsl:template></xsl:stylesheet>");
        assertEquals("WARN", severityOf(sluice(0, "check", "project"), "output-forbidden"));
    }

    @Test
    void whatTheSchemaLeavesOpenIsNotChecked() throws IOException {
        edit("<EventTime>", "<Meta><Device><Colour>red</Colour></Device></Meta><EventTime>");
        assertEquals(List.of(), sluice(0, "check", "project").codes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            XSLTFilter,SchemaFilter | ERROR
            SchemaFilter;schemaValidation=false | WARN
            MENDER,SchemaFilter | WARN
            RecordCountFilter | WARN
            """)
    void forbiddenOutputIsAnErrorOnlyIfItIsValidatedAsItStands(String following, String severity) {
        String writer = RunSetup.stylesheet("<xsl:template match='/'><records xmlns='records:2' " + XSI
                + " xsi:schemaLocation='records:2 file://records-v2.0.xsd'><row/></records></xsl:template>");
        String[] elements = Stream.concat(
                        Stream.of("XMLParser", "XSLTFilter;xslt=" + writer),
                        Stream.of((following + ",XMLWriter").split(","))
                                .map(element ->
                                        element.replace("MENDER", "XSLTFilter;xslt=" + RunSetup.stylesheet(""))))
                .toArray(String[]::new);
        CommandResult outcome = CommandResult.of(
                CommandSetup.of(RunSetup.through("", elements)).writeIn(folder),
                "check",
                "pack",
                "--log-format",
                "json");
        assertEquals(severity, severityOf(outcome, "output-forbidden"));
    }
}
