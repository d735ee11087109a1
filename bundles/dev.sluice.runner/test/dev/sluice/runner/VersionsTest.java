package dev.sluice.runner;

import static dev.sluice.fixtures.FileTrees.replace;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.fixtures.run.RunSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs, steps, tests and checks follow the version of Stroom that a project or a flag names. */
class VersionsTest extends ProjectFixture {

    private static final String FLAG = "--stroom-version";

    private void name(String json) throws IOException {
        Files.writeString(project.resolve("sluice.json"), "{\"format\": 1, \"stroomVersion\": " + json + "}");
    }

    /** A template that no record reaches. */
    private void declareCall(String expression) throws IOException {
        declare("<xsl:template match='never'><xsl:value-of select=\"" + expression + "\"/></xsl:template>");
    }

    @Test
    void everyCommandFollowsTheProjectUnlessTheFlagOverridesIt() throws IOException {
        declareCall("stroom:bitmap-lookup('M', '5', '" + RunSetup.NOW + "', false(), false(), '+')");
        name("\"7.12\"");
        for (String command : List.of("run", "step --record 1", "coverage", "check", "test")) {
            CommandResult refused = sluice((command + " project").split(" "));
            assertTrue(
                    refused.status() != 0 && (refused.out() + refused.err()).contains("at most 5 arguments"),
                    () -> command + refused.out() + refused.err());
            succeeds((command + " project " + FLAG + " master").split(" "));
        }
    }

    @Test
    void aCheckWarnsOfACallThatSluiceCannotRunAndATestThatMissesItPasses() throws IOException {
        declareCall("stroom:ask-ai('model', name())");
        assertTrue(fails("check", "project").textOf("xslt-compile").contains("a later version"));
        name("\"v7.14.0\"");
        assertEquals(
                "WARN",
                succeeds("check", "project")
                        .message("fn-not-runnable")
                        .string("severity")
                        .orElseThrow());
        succeeds("test", "project");
    }

    @Test
    void whatIsCachedForOneVersionIsNotUsedForAnother() throws IOException {
        replace(
                fileOf("Badge_List_to", ".xsl"),
                "Name=\"Post\"",
                "Name=\"delimiter-{function-available('Q{stroom}bitmap-lookup', 6)}\"");
        for (String version : List.of("master", "7.12", "master", "7.12")) {
            for (String command : List.of("run", "step --record 1")) {
                String out = succeeds((command + " project " + FLAG + " " + version).split(" "))
                        .out();
                assertTrue(out.contains("delimiter-" + version.equals("master")), () -> command + " " + version + out);
            }
        }
    }

    @Test
    void aNumberIsReadAsItIsSpelled() throws IOException {
        declareCall("stroom:add-meta('a', 'b')");
        name("7.10");
        assertTrue(fails("check", "project").textOf("xslt-compile").contains("than Stroom 7.10."));
    }

    @Test
    void nonsenseIsRefusedWhereItStands() throws IOException {
        assertTrue(refuses("usage", "run", "project", FLAG, "latest").contains("is not a Stroom version"));
        for (String nonsense : List.of("\"seven\"", "7", "true", "[\"7.12\"]")) {
            name(nonsense);
            assertTrue(
                    refuses("project-invalid", "check", "project").startsWith("In sluice.json, stroomVersion "),
                    nonsense);
        }
    }
}
