package dev.sluice.content;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.pack.Pack;
import dev.sluice.content.pipeline.PipelineLayer;
import dev.sluice.core.diagnostic.Refusal;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.SAXException;

/** The built-in documents do what those in Stroom's standard packs do. The packs are under {@code SLUICE_CORPUS}. */
class BuiltInLibraryTest {
    private static final Snapshot BUILT_IN = Snapshot.of(List.of());

    @Retention(RetentionPolicy.RUNTIME)
    @EnabledIfEnvironmentVariable(named = "SLUICE_CORPUS", matches = ".+")
    private @interface NeedsPacks {}

    static List<Document> schemas() {
        return BUILT_IN.all(DocumentType.XML_SCHEMA);
    }

    static List<Document> pipelines() {
        return BUILT_IN.all(DocumentType.PIPELINE);
    }

    private static List<Document> real(String... packs) throws Refusal {
        List<Document> documents = new ArrayList<>();
        for (String pack : packs) {
            documents.addAll(Pack.read(Path.of(System.getenv("SLUICE_CORPUS"), "real", "packs", pack + ".zip"))
                    .documents());
        }
        return documents;
    }

    private static Document namesakeOf(Document ours, String... packs) throws Refusal {
        Document real = real(packs).stream()
                .filter(document -> document.uuid().equals(ours.uuid()))
                .findFirst()
                .orElseThrow();
        assertEquals(real.ref(), ours.ref());
        assertEquals(real.name(), ours.name());
        return real;
    }

    private static void assertSameVerdicts(SchemaComparison comparison) throws SAXException {
        SchemaComparison.Verdicts verdicts = comparison.verdicts();
        assertEquals(Optional.empty(), verdicts.disputed().stream().findFirst());
        assertTrue(
                verdicts.valid() > SchemaComparison.DOCUMENTS / 3
                        && verdicts.invalid() > SchemaComparison.DOCUMENTS / 4,
                verdicts::toString);
    }

    @NeedsPacks
    @ParameterizedTest
    @MethodSource("schemas")
    void aSchemaIsTheServers(Document ours) throws Refusal, SAXException {
        Document real = namesakeOf(ours, "event-logging-xml-schemas", "core-xml-schemas");
        for (String key : List.of("namespaceURI", "systemId", "schemaGroup", "deprecated")) {
            assertEquals(real.meta().get(key), ours.meta().get(key), key);
        }
        SchemaComparison comparison = SchemaComparison.of(ours, real);
        assertEquals(List.of(), comparison.differences());
        assertSameVerdicts(comparison);
    }

    @NeedsPacks
    @Test
    void noVersionOfABuiltInNamespaceIsMissing() throws Refusal {
        Set<Optional<String>> namespaces =
                schemas().stream().map(schema -> schema.field("namespaceURI")).collect(toSet());
        assertEquals(
                real("event-logging-xml-schemas", "core-xml-schemas").stream()
                        .filter(schema -> namespaces.contains(schema.field("namespaceURI")))
                        .map(Document::uuid)
                        .collect(toSet()),
                schemas().stream().map(Document::uuid).collect(toSet()));
    }

    @NeedsPacks
    @ParameterizedTest
    @MethodSource("pipelines")
    void aTemplateIsTheServers(Document ours) throws Refusal {
        Document real = namesakeOf(ours, "template-pipelines", "standard-pipelines");
        assertEquals(real.reference("parentPipeline"), ours.reference("parentPipeline"));
        assertEquals(partsOf(real), partsOf(ours));
    }

    /** No template forks, so their order means nothing. */
    private static List<Set<Object>> partsOf(Document pipeline) {
        PipelineLayer layer = PipelineLayer.of(pipeline);
        return Stream.of(layer.elements(), layer.properties(), layer.references(), layer.links())
                .flatMap(changes ->
                        Stream.of(Set.<Object>copyOf(changes.added()), Set.<Object>copyOf(changes.removed())))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("schemas")
    void theQuickValidatorJudgesByASchemaAsXercesDoes(Document schema) throws SAXException {
        assertSameVerdicts(SchemaComparison.of(schema, schema));
    }

    @Test
    void theNewestVersionIsTheNewest() {
        assertEquals(
                "event-logging v" + BuiltInLibrary.NEWEST_EVENT_VERSION,
                SchemaSet.in(BUILT_IN)
                        .ofNamespace(BuiltInLibrary.EVENT_NAMESPACE)
                        .newest()
                        .orElseThrow()
                        .name());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            name="Generator"; name="Generater"
            name="TypeId"; name="TypeId" default="a" nillable="true"
            (?s)(name="EventChain".*?minOccurs=)"0"; $1"1"
            (?s)(name="EventTime"\\s.*?maxOccurs=)"1"; $1"2"
            (name="Generator"\\s+type=)"xs:string"; $1"xs:int"
            value="Logon"; value="Login"
            value="65535"; value="65536"
            \\[A-Z]\\{3}; [A-Za-z]{2,3}
            (name="Name"\\s+type="xs:string"\\s+use=)"required"; $1"optional"
            processContents="lax"; processContents="strict"
            DeviceComplexType; Device
            """)
    void theComparisonSeesASingleChange(String old, String replacement) throws SAXException {
        Document model =
                BUILT_IN.named(DocumentType.XML_SCHEMA, "event-logging v4.1.0").getFirst();
        SchemaComparison comparison =
                SchemaComparison.of(model.withText(model.text().replaceAll(old, replacement)), model);
        assertNotEquals(List.of(), comparison.differences());
        assertNotEquals(List.of(), comparison.verdicts().disputed());
    }
}
