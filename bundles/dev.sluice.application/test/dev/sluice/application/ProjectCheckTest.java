package dev.sluice.application;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.PackWriter;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.MessageLog;
import dev.sluice.fixtures.TestData;
import dev.sluice.fixtures.run.RunResult;
import dev.sluice.fixtures.run.RunSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a check finds in a project without running it. */
class ProjectCheckTest extends ActionsFixture {

    private static final String XSI = "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

    private ProjectDriver web;

    @BeforeEach
    void copyWebAccess() throws IOException {
        TestData.copyExample("web-access", folder.resolve("web"));
        web = actionsOn("web");
    }

    private void edit(String old, String replacement) throws IOException {
        FileTrees.edit(web.project(), ".xsl", old, replacement);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            .xsl; 'client'; 'clint'; field-absent; false
            .xsl; <Generator>Web server</Generator>; <Generator>a</Generator><Generator/>; output-forbidden; true
            .xsl; "records:2"; "records:1"; input-namespace; false
            .xsl; "$status"; "1"; ; false
            .xsl; name="request"/>; name="requests"/>; xslt-compile declaration-unused; true
            .xml; $8; $9; ds-no-such-capture; true
            sample.json; access.log; gone.log; file-unreadable; true
            af72.json; "integer" : 1; "boolean" : true; pipeline-refused; true
            """)
    void aFaultIsFoundWithoutARun(String ending, String old, String replacement, String codes, boolean faulty)
            throws IOException, Refusal {
        FileTrees.edit(web.project(), ending, old, replacement);
        MessageLog found = web.check();
        assertEquals(codes == null ? List.of() : List.of(codes.split(" ")), found.codes(), found::toString);
        assertEquals(faulty, found.hasFaults());
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.5.2", "3.2.4", "4.0-beta.3", "4.2.0"})
    void anUnknownVersionIsRefusedWithTheWayToAddIt(String version) throws IOException, Refusal {
        edit("4.1.0", version);
        RunResult run = web.run();
        assertTrue(run.log().hasFaults());
        assertFalse(run.out().contains("<Event>"));
        for (String message :
                List.of(run.log().textOf("schema-invalid"), web.checkFails().textOf("output-forbidden"))) {
            assertTrue(
                    message.contains(
                            "file://event-logging-v" + version + ".xsd, so file://event-logging-v3.2.3.xsd is used."),
                    message);
            assertTrue(message.contains("sluice library add"), message);
        }
    }

    @Test
    void aCheckGoesByTheVersionThatIsNamed() throws IOException, Refusal {
        edit("</System>", "<Data Name='a'/></System>");
        web.checkPasses();
        edit("4.1.0", "4.0.0");
        assertTrue(web.checkFails().textOf("output-forbidden").startsWith("System may not hold Data."));
    }

    @Test
    void whatNoRecordReachesIsOnlyAWarning() throws IOException, Refusal {
        edit(
                "</xsl:stylesheet>",
                "<xsl:template name='spare'><Device><Nmae/></Device></xsl:template></xsl:stylesheet>");
        assertEquals(Severity.WARN, web.checkPasses().severityOf("output-forbidden"));
    }

    @Test
    void whatTheSchemaLeavesOpenIsNotChecked() throws IOException, Refusal {
        edit("<EventTime>", "<Meta><Device><Colour>red</Colour></Device></Meta><EventTime>");
        assertEquals(List.of(), web.checkPasses().codes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            XSLTFilter,SchemaFilter | ERROR
            SchemaFilter;schemaValidation=false | WARN
            IDENTITY,SchemaFilter | WARN
            RecordCountFilter | WARN
            """)
    void forbiddenOutputIsAnErrorOnlyIfItIsValidatedAsItStands(String following, Severity severity)
            throws IOException, Refusal {
        String writer = RunSetup.stylesheet("<xsl:template match='/'><records xmlns='records:2' " + XSI
                + " xsi:schemaLocation='records:2 file://records-v2.0.xsd'><row/></records></xsl:template>");
        String[] elements = Stream.concat(
                        Stream.of("XMLParser", "XSLTFilter;xslt=" + writer),
                        Stream.of((following + ",XMLWriter").split(","))
                                .map(element ->
                                        element.replace("IDENTITY", "XSLTFilter;xslt=" + RunSetup.stylesheet(""))))
                .toArray(String[]::new);
        Files.write(
                folder.resolve("pack.zip"),
                new PackWriter(RunSetup.through("", elements).documents(), PackFormat.V2).toZip());
        assertEquals(severity, actionsOn("pack.zip").check().severityOf("output-forbidden"));
    }

    @Test
    void anExportWithNoTestsFindsForbiddenOutputToo() throws IOException, Refusal {
        edit("Generator>", "Generater>");
        Files.delete(web.project().resolve("samples/access-log/expected.out"));
        Files.delete(web.project().resolve("samples/access-log/expected.log"));
        assertTrue(web.export("a.zip").fails().textOf("output-forbidden").contains("Generater"));
        assertFalse(Files.exists(folder.resolve("a.zip")));
    }

    @Test
    void aCheckWarnsOfACallThatSluiceCannotRunAndATestThatMissesItPasses() throws IOException, Refusal {
        declareCall("stroom:ask-ai('model', name())");
        assertTrue(actions.checkFails().textOf("xslt-compile").contains("a later version"));
        nameVersion("\"v7.14.0\"");
        assertEquals(Severity.WARN, actions.checkPasses().severityOf("fn-not-runnable"));
        actions.tests().assertPass();
    }

    @Test
    void aVersionThatIsAJsonNumberIsReadAsItIsSpelled() throws IOException, Refusal {
        declareCall("stroom:add-meta('a', 'b')");
        nameVersion("7.10");
        assertTrue(actions.checkFails().textOf("xslt-compile").contains("than Stroom 7.10."));
    }
}
