package dev.sluice.runner;

import static dev.sluice.fixtures.FileTrees.replace;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Runs, steps, tests and checks follow the version of Stroom that a project or a flag names. */
class VersionsTest extends ProjectFixture {
    private static final String FLAG = "--stroom-version";
    private static final Map<String, String> LATER_CALLS = Map.of(
            "ask-ai",
            "'model', name()",
            "send-email",
            "'a@mill.example', 'gate', name()",
            "shannon-entropy",
            "name()",
            "random-integer",
            "6");

    private static RunSetup rights(String expression) {
        return RunSetup.xpath(expression)
                .reference(RunSetup.entry("RIGHTS", "0", "read") + RunSetup.entry("RIGHTS", "2", "execute"));
    }

    private void name(String json) throws IOException {
        Files.writeString(project.resolve("sluice.json"), "{\"format\": 1, \"stroomVersion\": " + json + "}");
    }

    /** A template that no record reaches. */
    private void declareCall(String expression) throws IOException {
        declare("<xsl:template match='never'><xsl:value-of select=\"" + expression + "\"/></xsl:template>");
    }

    @Test
    void theTaggedVersionsJoinABitmapsValuesWithNothing() {
        String lookup = "stroom:bitmap-lookup('RIGHTS', '5') ! (., count(node()))";
        assertEquals(List.of("read execute 1"), rights(lookup).runIn(folder).values());
        Map.of(
                        "7.12",
                        "readexecute 1",
                        "v7.13-beta.12",
                        "readexecute 1",
                        "7.13",
                        "readexecute 1",
                        "master",
                        "read execute 1",
                        "7.14",
                        "read execute 1")
                .forEach((version, expected) -> assertEquals(
                        List.of(expected),
                        rights(lookup).flags(FLAG, version).runIn(folder).values(),
                        version));
    }

    @Test
    void aDelimiterDoesNotCompileOnTheTaggedVersions() {
        String lookup = "stroom:bitmap-lookup('RIGHTS', '5', '" + RunSetup.NOW + "', false(), false(), '+')";
        assertEquals(List.of("read+execute"), rights(lookup).runIn(folder).values());
        CommandResult refused = rights(lookup).flags(FLAG, "v7.12.15").runIn(folder);
        assertEquals(1, refused.status());
        assertTrue(
                refused.textOf("xslt-compile")
                        .startsWith("stroom:bitmap-lookup takes at most 5 arguments in Stroom 7.12.15."),
                refused::err);
    }

    @Test
    void aLaterFunctionIsSaidToBeOne() {
        LATER_CALLS.forEach((name, arguments) -> {
            String call = "stroom:" + name + "(" + arguments + ")";
            String unnamed = RunSetup.xpath(call).runIn(folder).textOf("xslt-compile");
            assertTrue(
                    unnamed.startsWith("stroom:" + name + " is a function of a later version")
                            && unnamed.contains(FLAG),
                    unnamed);
            String named =
                    RunSetup.xpath(call).flags(FLAG, "7.13").runIn(folder).textOf("xslt-compile");
            assertTrue(named.contains("a later version than Stroom 7.13") && named.contains("7.14"), named);
        });
        assertTrue(RunSetup.xpath("stroom:ask-al('a', 'b')")
                .runIn(folder)
                .textOf("xslt-compile")
                .startsWith("Cannot find"));
        assertTrue(RunSetup.xpath("stroom:add-meta('a', 'b')")
                .flags(FLAG, "7.10")
                .runIn(folder)
                .textOf("xslt-compile")
                .contains("7.11 and later"));
    }

    @Test
    void aStylesheetOfVersionOneIsToldSoWhenItReachesTheCall() {
        CommandResult outcome = RunSetup.xml(RunSetup.ONE_RECORD)
                .each("<xsl:value-of version='1.0' select='stroom:random-integer(6)'/>")
                .runIn(folder);
        assertTrue(outcome.textOf("xslt-failed").contains("a later version"), outcome::err);
    }

    @Test
    void aCallThatSluiceCannotRunStopsThePartAndCannotBeCaught() {
        LATER_CALLS.forEach((name, arguments) -> {
            CommandResult outcome = RunSetup.xml(RunSetup.ONE_RECORD)
                    .each("<xsl:try><xsl:value-of select=\"stroom:" + name + "(" + arguments
                            + ")\"/><xsl:catch>caught</xsl:catch></xsl:try>")
                    .flags(FLAG, "8.0")
                    .runIn(folder);
            JsonObject fault = outcome.message("fn-not-runnable");
            assertEquals("FATAL", fault.string("severity").orElseThrow());
            assertEquals(2, fault.integer("line").orElseThrow());
            assertFalse(outcome.out().contains("caught"), outcome::out);
        });
    }

    @Test
    void functionAvailableAnswersForTheVersion() {
        String tests =
                "<xsl:value-of select=\"function-available('stroom:bitmap-lookup', 6), function-available('stroom:ask-ai'),"
                        + " function-available('stroom:send-email' || string(.))\"/><xsl:text use-when=\"function-available('stroom:ask-ai', 2)\"> kept</xsl:text>";
        Map.of(
                        "7.13",
                        "false false false",
                        "master",
                        "true false false",
                        "7.14",
                        "true true false kept",
                        "7.15",
                        "true true true kept")
                .forEach((version, expected) -> assertEquals(
                        List.of(expected),
                        RunSetup.xml(RunSetup.ONE_RECORD)
                                .each(tests)
                                .flags(FLAG, version)
                                .runIn(folder)
                                .values(),
                        version));
    }

    @Test
    void noVersionHasFunctionLookup() {
        CommandResult outcome = RunSetup.xpath("exists(function-lookup(QName('stroom', 'ask-ai'), 2))")
                .flags(FLAG, "7.14")
                .runIn(folder);
        assertTrue(outcome.textOf("xslt-compile").contains("function-lookup"), outcome::err);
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
