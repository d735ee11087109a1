package dev.sluice.pipeline;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.fixtures.run.RunSetup;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run that reads records and writes none names the likely cause. */
class NothingWrittenHintTest {

    @TempDir
    Path folder;

    @Test
    void aWrongDefaultNamespaceIsNamed() {
        assertCause(
                "xpath-default-namespace is not set, but its input is in \"records:2\"",
                RunSetup.split("<split delimiter=','><data value='$1'/></split>", "a,b")
                        .result("<o><xsl:for-each select='records/record'><e/></xsl:for-each></o>"));
    }

    @Test
    void aVersionThatTheSchemaRefusesIsNamed() {
        assertCause(
                "The schema refuses the root's version",
                RunSetup.xml(RunSetup.ONE_RECORD).schemaGroup("RECORDS").result("""
                    <records xmlns='records:2' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'
                        xsi:schemaLocation='records:2 file://records-v2.0.xsd' version='9'><record/></records>\
                    """));
    }

    @Test
    void aMissingHeaderIsNamed() {
        assertCause(
                "a header that the stream does not have: System",
                RunSetup.xml(RunSetup.ONE_RECORD)
                        .result("<o><xsl:if test=\"stroom:meta('System')\"><e/></xsl:if></o>"));
    }

    private void assertCause(String cause, RunSetup setup) {
        String hint = setup.runIn(folder).log().textOf("nothing-written");
        assertTrue(hint.contains(cause), hint);
    }
}
