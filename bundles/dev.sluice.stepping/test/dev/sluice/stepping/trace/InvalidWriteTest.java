package dev.sluice.stepping.trace;

import static dev.sluice.fixtures.run.RunSetup.records;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.fixtures.stepping.SteppingFixture;
import dev.sluice.stepping.SteppingPlan;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A schema fault is traced to the instruction that wrote the invalid value. */
class InvalidWriteTest extends SteppingFixture {

    @Test
    void aSchemaFaultIsTracedToTheInstructionThatCausedIt() throws Refusal, IOException {
        SteppingPlan plan = stepping.completedPlan(
                records("10.0.0.1 nope 10.0.0.2 - bad").schemaGroup("EVENTS").xslt(RunSetup.stylesheet("""
                        <xsl:template match='/'><Events xmlns='event-logging:3' Version='3.2.3' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'
                         xsi:schemaLocation='event-logging:3 file://event-logging-v3.2.3.xsd'><xsl:for-each select='*/*'><Event>
                        <EventTime><xsl:if test=". != '-'"><TimeCreated>2025-01-31T09:30:00.000Z</TimeCreated></xsl:if></EventTime>
                        <EventSource><System><Name>a</Name><Environment>b</Environment></System><Generator>c</Generator><Device><IPAddress>
                        <xsl:value-of select="replace(., '-', '10.0.0.3')"/></IPAddress></Device></EventSource>
                        <EventDetail><TypeId>t</TypeId><Unknown/></EventDetail></Event></xsl:for-each></Events></xsl:template>""")));
        assertEquals(
                List.of("6 xsl:value-of 2", "4 <EventTime> 1"),
                InvalidWrite.allOf(plan, Cancellation.NEVER).stream()
                        .map(write -> write.site().place().position().line() + " "
                                + write.site().label().split(" ")[0] + " " + write.records())
                        .toList());
    }
}
