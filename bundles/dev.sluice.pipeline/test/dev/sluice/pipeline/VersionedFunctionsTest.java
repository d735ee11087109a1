package dev.sluice.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.diagnostic.Severity;
import dev.sluice.fixtures.run.RunResult;
import dev.sluice.fixtures.run.RunSetup;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The functions of a run are those of the version of Stroom that it names. */
class VersionedFunctionsTest {

    @TempDir
    Path folder;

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
                        rights(lookup).version(version).runIn(folder).values(),
                        version));
    }

    @Test
    void aDelimiterDoesNotCompileOnTheTaggedVersions() {
        String lookup = "stroom:bitmap-lookup('RIGHTS', '5', '" + RunSetup.NOW + "', false(), false(), '+')";
        assertEquals(List.of("read+execute"), rights(lookup).runIn(folder).values());
        RunResult refused = rights(lookup).version("v7.12.15").runIn(folder);
        assertTrue(refused.log().hasFaults());
        assertTrue(
                refused.log()
                        .textOf("xslt-compile")
                        .startsWith("stroom:bitmap-lookup takes at most 5 arguments in Stroom 7.12.15."),
                refused::toString);
    }

    @Test
    void aLaterFunctionIsSaidToBeOne() {
        LATER_CALLS.forEach((name, arguments) -> {
            String call = "stroom:" + name + "(" + arguments + ")";
            String unnamed = RunSetup.xpath(call).runIn(folder).log().textOf("xslt-compile");
            assertTrue(
                    unnamed.startsWith("stroom:" + name + " is a function of a later version")
                            && unnamed.contains("--stroom-version"),
                    unnamed);
            String named =
                    RunSetup.xpath(call).version("7.13").runIn(folder).log().textOf("xslt-compile");
            assertTrue(named.contains("a later version than Stroom 7.13") && named.contains("7.14"), named);
        });
        assertTrue(RunSetup.xpath("stroom:ask-al('a', 'b')")
                .runIn(folder)
                .log()
                .textOf("xslt-compile")
                .startsWith("Cannot find"));
        assertTrue(RunSetup.xpath("stroom:add-meta('a', 'b')")
                .version("7.10")
                .runIn(folder)
                .log()
                .textOf("xslt-compile")
                .contains("7.11 and later"));
    }

    @Test
    void aStylesheetOfVersionOneIsToldSoWhenItReachesTheCall() {
        RunResult result = RunSetup.xml(RunSetup.ONE_RECORD)
                .each("<xsl:value-of version='1.0' select='stroom:random-integer(6)'/>")
                .runIn(folder);
        assertTrue(result.log().textOf("xslt-failed").contains("a later version"), result::toString);
    }

    @Test
    void aCallThatSluiceCannotRunStopsThePartAndCannotBeCaught() {
        LATER_CALLS.forEach((name, arguments) -> {
            RunResult result = RunSetup.xml(RunSetup.ONE_RECORD)
                    .each("<xsl:try><xsl:value-of select=\"stroom:" + name + "(" + arguments
                            + ")\"/><xsl:catch>caught</xsl:catch></xsl:try>")
                    .version("8.0")
                    .runIn(folder);
            assertEquals(Severity.FATAL, result.log().severityOf("fn-not-runnable"));
            assertEquals(2, result.log().lineOf("fn-not-runnable"));
            assertFalse(result.out().contains("caught"), result::out);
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
                                .version(version)
                                .runIn(folder)
                                .values(),
                        version));
    }

    @Test
    void noVersionHasFunctionLookup() {
        RunResult result = RunSetup.xpath("exists(function-lookup(QName('stroom', 'ask-ai'), 2))")
                .version("7.14")
                .runIn(folder);
        assertTrue(result.log().textOf("xslt-compile").contains("function-lookup"), result::toString);
    }
}
