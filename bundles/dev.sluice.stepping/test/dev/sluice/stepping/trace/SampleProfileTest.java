package dev.sluice.stepping.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.fixtures.stepping.SteppingFixture;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.xslt.state.ResponseCache;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The slow code in these tests takes thousands of times as long as the rest, so the order does not depend on the machine. */
class SampleProfileTest extends SteppingFixture {

    /** The costliest code. It also checks that the traced run writes what the real one does. */
    private SampleProfile.Cost topOf(RunSetup setup) throws Refusal, IOException {
        SteppingPlan plan = stepping.completedPlan(setup);
        SampleProfile profile =
                SampleProfile.of(plan.sample().engine(), setup.request(), ResponseCache.NONE, Cancellation.NEVER);
        assertEquals(plan.sampleRun().output(), profile.output());
        return profile.code().getFirst();
    }

    @Test
    void aSlowRegexOfAStylesheetTopsTheProfile() throws Refusal, IOException {
        SampleProfile.Cost top = topOf(RunSetup.xml("<log><r>" + "x".repeat(100) + "=xy</r></log>")
                .select("matches(., '(.*)(.*)(.*)[=+][yz]')"));
        assertTrue(top.label().startsWith("regex in xsl:value-of"), top::toString);
    }

    @Test
    void aSlowTemplateTopsTheProfileAndNotItsCaller() throws Refusal, IOException {
        SampleProfile.Cost top = topOf(
                RunSetup.xml(RunSetup.TWO_RECORDS)
                        .xslt(
                                RunSetup.forEach("<xsl:call-template name='slow'/>")
                                        .replace(
                                                "</xsl:stylesheet>",
                                                "\n<xsl:template name='slow'><xsl:value-of select='sum((1 to 1000000 + xs:integer(.)) ! string-length(string(.)))'/></xsl:template></xsl:stylesheet>")));
        assertEquals("xsl:template slow", top.label());
    }
}
