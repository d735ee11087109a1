package dev.sluice.runner;

import static dev.sluice.fixtures.FileTrees.replace;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.fixtures.run.RunSetup;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each command follows the version of Stroom that the project or {@code --stroom-version} names. */
class StroomVersionFlagTest extends CommandFixture {

    private static final String FLAG = "--stroom-version";

    @Test
    void everyCommandFollowsTheProjectUnlessTheFlagOverridesIt() throws IOException {
        declareCall("stroom:bitmap-lookup('M', '5', '" + RunSetup.NOW + "', false(), false(), '+')");
        nameVersion("\"7.12\"");
        for (String command : List.of("run", "step --record 1", "coverage", "check", "test")) {
            CommandResult refused = sluice((command + " project").split(" "));
            assertTrue(
                    refused.status() != 0 && (refused.out() + refused.err()).contains("at most 5 arguments"),
                    () -> command + refused.out() + refused.err());
            succeeds((command + " project " + FLAG + " master").split(" "));
        }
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
    void nonsenseIsRefusedWhereItStands() throws IOException {
        assertTrue(refuses("usage", "run", "project", FLAG, "latest").contains("is not a Stroom version"));
        for (String nonsense : List.of("\"seven\"", "7", "true", "[\"7.12\"]")) {
            nameVersion(nonsense);
            assertTrue(
                    refuses("project-invalid", "check", "project").startsWith("In sluice.json, stroomVersion "),
                    nonsense);
        }
    }
}
