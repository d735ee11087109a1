package dev.sluice.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.diagnostic.Severity;
import dev.sluice.fixtures.run.RunResult;
import dev.sluice.fixtures.run.RunSetup;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With no library, the built-in schemas refuse what a server would. */
class BuiltInSchemaTest {

    private static final String XSI = "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

    @TempDir
    Path folder;

    /** Each event is only just valid, or only just invalid, in its version of the schema. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            3.0.0; 3.0.0; ; ; true
            3.0.0; 3.1.1; ; ; false
            3.1.1; 3.1.0; ; ; true
            3.4.2; 3.2.3; ; ; false
            4.1.0; 4.0.0; ; ; false
            3.1.2; 3.1.2; <Id>1</Id>; <Coordinates><Latitude>1</Latitude><Longitude>1</Longitude></Coordinates>; false
            3.2.3; 3.2.3; <Id>1</Id>; <Coordinates><Latitude>1</Latitude><Longitude>1</Longitude></Coordinates>; true
            3.2.3; 3.2.3; ; <Town>Weir</Town>; false
            3.4.2; 3.4.2; <Meta/><Id>1</Id>; <Town>Weir</Town>; true
            4.0.0; 4.0.0; <Id>1</Id>; ; false
            4.0.0; 4.0.0; <SharingData/>; <Floor>2</Floor>; true
            4.0.0; 4.0.0; ; <Floor>Ground</Floor>; false
            4.1.0; 4.1.0; ; <Floor>Ground</Floor>; true
            """)
    void theVersionThatIsNamedDecides(String schema, String version, String start, String location, boolean valid) {
        RunResult result = RunSetup.xml("""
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
                .schemaGroup("EVENTS")
                .runIn(folder);
        assertEquals(valid, !result.log().hasFaults(), result::toString);
        assertEquals(valid, result.out().contains("<Event>"));
        assertEquals(valid, result.log().codes().isEmpty(), result::toString);
    }

    @Test
    void aSchemaThatIsNotBuiltInIsRefusedWithTheWayToAddIt() {
        RunResult result = RunSetup.xml("<statistics xmlns='statistics:4' " + XSI
                        + " xsi:schemaLocation='statistics:4 file://statistics-v4.0.xsd'><statistic/></statistics>")
                .schemaGroup("STATISTICS")
                .runIn(folder);
        assertEquals(Severity.FATAL, result.log().severityOf("schema-choice"));
        assertTrue(result.log().textOf("schema-choice").contains("sluice library add"), result::toString);
    }

    @Test
    void aFilterThatAllowsOneSystemIdAllowsNoOtherVersion() {
        RunResult result = RunSetup.through(
                        "<Events xmlns='event-logging:3' " + XSI
                                + " xsi:schemaLocation='event-logging:3 file://event-logging-v4.1.0.xsd' Version='4.1.0'><Event/></Events>",
                        "XMLParser",
                        "SchemaFilter;systemId=file://event-logging-v3.4.2.xsd",
                        "XMLWriter")
                .runIn(folder);
        assertTrue(
                result.log().textOf("schema-invalid").startsWith("Events/@Version is \"4.1.0\", but must be 3.4.2."),
                result::toString);
    }

    @Test
    void aLineSeparatorInASplittersLiteralIsRefused() {
        RunResult result = RunSetup.split("<split delimiter=','><data name='a&#x2028;b' value='$1'/></split>", "1")
                .runIn(folder);
        assertTrue(result.log().textOf("converter-invalid").contains("must be text on one line"), result::toString);
    }
}
