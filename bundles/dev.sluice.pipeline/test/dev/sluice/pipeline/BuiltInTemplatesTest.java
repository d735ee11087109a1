package dev.sluice.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.PipelineChain;
import dev.sluice.content.PropertyValue;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pack.Pack;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.run.RunResult;
import dev.sluice.fixtures.run.RunSetup;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built-in template pipelines and stylesheets work as the server's do. */
class BuiltInTemplatesTest {

    private static final String XSI = "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

    @TempDir
    Path folder;

    private RunResult inheriting(String template, String result) {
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
        return RunSetup.xml(RunSetup.ONE_RECORD)
                .content(List.of(stylesheet))
                .editingPipeline(_ -> pipeline)
                .runIn(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "Indexing, Txt, true",
        "Search Extraction, Txt, true",
        "Dynamic Search Extraction, Txt, true",
        "Dynamic Indexing, Text, true",
        "Dynamic Indexing, Txt, false"
    })
    void theIndexingTemplatesRun(String template, String type, boolean valid) {
        RunResult result = inheriting(
                template,
                "<index-documents xmlns='index-documents:1' " + XSI
                        + " xsi:schemaLocation='index-documents:1 file://index-documents-v1.0.xsd' version='1.0'><document><field><name>a</name><type>"
                        + type + "</type><value/></field></document></index-documents>");
        assertEquals(valid, !result.log().hasFaults(), result::toString);
        assertTrue(result.log().has("element-stood-in"), result::toString);
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "SLUICE_CORPUS", matches = ".+")
    void theTemplatesStylesheetWritesWhatTheServersDoes() throws Refusal {
        Supplier<RunSetup> alert =
                () -> RunSetup.xml("""
                        <records xmlns='records:2'><record><data name='alertDetectTime' value='1'/><data name='User' value='ada'/>
                        <data name='alertDashboardName' value='2'/><data name='alertTableName' value='3'/><data value='4'/>
                        <data name='alertOriginalStreamId' value='5'/><data name='alertOriginalEventId' value='6'/>
                        </record><record/></records>""").xslt(RunSetup.stylesheet("<xsl:import href='Alert To Detection'/>"));
        Pack templates = Pack.read(Path.of(System.getenv("SLUICE_CORPUS"), "real/packs/template-pipelines.zip"));
        String expected =
                alert.get().content(templates.documents()).runIn(folder).out();
        assertTrue(expected.contains("<value name=\"User\">ada</value>"), expected);
        assertEquals(expected, alert.get().runIn(folder).out());
    }
}
