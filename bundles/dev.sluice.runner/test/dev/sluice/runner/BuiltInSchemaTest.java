package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.PipelineChain;
import dev.sluice.content.PropertyValue;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.JsonObject;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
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

    /** Each lies just inside or just outside what its version has. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            3.0.0; 3.0.0; ; ; 0
            3.0.0; 3.1.1; ; ; 1
            3.1.1; 3.1.0; ; ; 0
            3.4.2; 3.2.3; ; ; 1
            4.1.0; 4.0.0; ; ; 1
            3.1.2; 3.1.2; <Id>1</Id>; <Coordinates><Latitude>1</Latitude><Longitude>1</Longitude></Coordinates>; 1
            3.2.3; 3.2.3; <Id>1</Id>; <Coordinates><Latitude>1</Latitude><Longitude>1</Longitude></Coordinates>; 0
            3.2.3; 3.2.3; ; <Town>Weir</Town>; 1
            3.4.2; 3.4.2; <Meta/><Id>1</Id>; <Town>Weir</Town>; 0
            4.0.0; 4.0.0; <Id>1</Id>; ; 1
            4.0.0; 4.0.0; <SharingData/>; <Floor>2</Floor>; 0
            4.0.0; 4.0.0; ; <Floor>Ground</Floor>; 1
            4.1.0; 4.1.0; ; <Floor>Ground</Floor>; 0
            """)
    void theVersionThatIsNamedDecides(String schema, String version, String start, String location, int status) {
        CommandResult outcome = RunSetup.xml("""
                <Events xmlns='event-logging:3' %s xsi:schemaLocation='event-logging:3 file://event-logging-v%s.xsd' Version='%s'>
                <Event>%s<EventTime><TimeCreated>%s</TimeCreated></EventTime><EventSource>
                <System><Name>Mill</Name><Environment>Test</Environment></System><Generator>Gate</Generator>
                <Device><Location>%s</Location></Device></EventSource>
                <EventDetail><TypeId>1</TypeId><Unknown/></EventDetail></Event></Events>""".formatted(
                                XSI,
                                schema,
                                version,
                                Objects.toString(start, ""),
                                RunSetup.NOW,
                                Objects.toString(location, "")))
                .flags("--schema-group", "EVENTS")
                .runIn(folder);
        assertEquals(status, outcome.status(), outcome::err);
        assertEquals(status == 0, outcome.out().contains("<Event>"));
        assertEquals(status == 0, outcome.codes().isEmpty(), outcome::err);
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
    void aSchemaThatIsNotBuiltInIsRefusedWithTheWayToAddIt() {
        CommandResult outcome = RunSetup.xml("<statistics xmlns='statistics:4' " + XSI
                        + " xsi:schemaLocation='statistics:4 file://statistics-v4.0.xsd'><statistic/></statistics>")
                .flags("--schema-group", "STATISTICS")
                .runIn(folder);
        assertEquals("FATAL", severityOf(outcome, "schema-choice"));
        assertTrue(outcome.textOf("schema-choice").contains("sluice library add"), outcome::err);
    }

    @Test
    void aFilterThatAllowsOneSystemIdAllowsNoOtherVersion() {
        CommandResult outcome = RunSetup.through(
                        "<Events xmlns='event-logging:3' " + XSI
                                + " xsi:schemaLocation='event-logging:3 file://event-logging-v4.1.0.xsd' Version='4.1.0'><Event/></Events>",
                        "XMLParser",
                        "SchemaFilter;systemId=file://event-logging-v3.4.2.xsd",
                        "XMLWriter")
                .runIn(folder);
        assertTrue(
                outcome.textOf("schema-invalid").startsWith("Events/@Version is \"4.1.0\", but must be 3.4.2."),
                outcome::err);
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
                RunSetup.through("", elements).writeIn(folder), "check", "pack", "--log-format", "json");
        assertEquals(severity, severityOf(outcome, "output-forbidden"));
    }

    @Test
    void aLineSeparatorInASplittersLiteralIsRefused() {
        CommandResult outcome = RunSetup.split("<split delimiter=','><data name='a&#x2028;b' value='$1'/></split>", "1")
                .runIn(folder);
        assertTrue(outcome.textOf("converter-invalid").contains("must be text on one line"), outcome::err);
    }

    private CommandResult inheriting(String template, String result) {
        Document stylesheet = Document.of(DocumentRef.derived(DocumentType.XSLT, "Fields", ""), JsonObject.EMPTY)
                .withText(RunSetup.stylesheet("<xsl:template match='/'>" + result + "</xsl:template>"));
        DocumentRef parent = Snapshot.of(List.of())
                .named(DocumentType.PIPELINE, template)
                .getFirst()
                .ref();
        Document pipeline = new PipelineChain()
                .set("xsltFilter", "xslt", new PropertyValue.Entity(stylesheet.ref()))
                .toDocument(DocumentRef.derived(DocumentType.PIPELINE, "Main", ""))
                .withMeta(JsonObject.EMPTY.with("parentPipeline", parent.toJson()));
        return new RunSetup()
                .content(List.of(stylesheet, pipeline))
                .flags("--pipeline", "Main")
                .input(RunSetup.ONE_RECORD)
                .runIn(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "Indexing, Txt, 0",
        "Search Extraction, Txt, 0",
        "Dynamic Search Extraction, Txt, 0",
        "Dynamic Indexing, Text, 0",
        "Dynamic Indexing, Txt, 1"
    })
    void theIndexingTemplatesRun(String template, String type, int status) {
        CommandResult outcome = inheriting(
                template,
                "<index-documents xmlns='index-documents:1' " + XSI
                        + " xsi:schemaLocation='index-documents:1 file://index-documents-v1.0.xsd' version='1.0'><document><field><name>a</name><type>"
                        + type + "</type><value/></field></document></index-documents>");
        assertEquals(status, outcome.status(), outcome::err);
        assertTrue(outcome.codes().contains("element-stood-in"), outcome::err);
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "SLUICE_CORPUS", matches = ".+")
    void theTemplatesStylesheetWritesWhatTheServersDoes() {
        Supplier<RunSetup> alert =
                () -> RunSetup.xml("""
                        <records xmlns='records:2'><record><data name='alertDetectTime' value='1'/><data name='User' value='ada'/>
                        <data name='alertDashboardName' value='2'/><data name='alertTableName' value='3'/><data value='4'/>
                        <data name='alertOriginalStreamId' value='5'/><data name='alertOriginalEventId' value='6'/>
                        </record><record/></records>""").given("--xslt", RunSetup.stylesheet("<xsl:import href='Alert To Detection'/>"));
        String templates = Path.of(System.getenv("SLUICE_CORPUS"), "real/packs/template-pipelines.zip")
                .toString();
        String expected =
                alert.get().flags("--library", templates).runIn(folder).out();
        assertTrue(expected.contains("<value name=\"User\">ada</value>"), expected);
        assertEquals(expected, alert.get().runIn(folder).out());
    }
}
