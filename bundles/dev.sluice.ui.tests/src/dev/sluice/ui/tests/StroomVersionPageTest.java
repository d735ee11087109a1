package dev.sluice.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.StroomVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;

/** The workbench shows and sets a project's version, and follows it at once. */
class StroomVersionPageTest extends ExampleFixture {
    private static final String UNNAMED = "Stroom version…";

    private void name(String row, String version) {
        choose(row);
        WorkbenchDriver.answer("dev.sluice.project.version", List.of(wizard -> {
            Combo field =
                    WorkbenchDriver.within(wizard, Combo.class).findFirst().orElseThrow();
            field.setText("latest");
            assertFalse(wizard.getDefaultButton().isEnabled());
            field.setText(version);
            WorkbenchDriver.click(wizard, "Finish");
        }));
        noticeChanges();
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted().toList();
        }
    }

    @Test
    void steppingFollowsTheVersionAsItIsNamedAndUnnamed() throws IOException {
        replace("Web server", "<xsl:value-of select=\"function-available('stroom:bitmap-lookup', 6)\"/>");
        save();
        awaitOutput("<Generator>true<");
        name(UNNAMED, "v7.12.15");
        awaitOutput("<Generator>false<");
        assertTrue(Files.readString(folder.resolve("sluice.json")).contains("\"stroomVersion\" : \"7.12.15\""));
        name("Stroom 7.12.15", "");
        awaitOutput("<Generator>true<");
        assertFalse(Files.readString(folder.resolve("sluice.json")).contains("stroomVersion"));
    }

    @Test
    void aBareCloneKeepsItsVersionElsewhere() throws IOException, CoreException {
        WorkbenchDriver.projects().close(project);
        Path clone = Files.move(folder.resolve("content"), folder.resolveSibling("clone"));
        List<Path> before = filesIn(clone);
        project = WorkbenchDriver.projects().open(clone);
        noticeChanges();
        name(UNNAMED, "7.13");
        assertEquals(
                Optional.of(StroomVersion.of(7, 13)),
                project.saved().orElseThrow().stroomVersion());
        assertEquals(before, filesIn(clone));
    }
}
