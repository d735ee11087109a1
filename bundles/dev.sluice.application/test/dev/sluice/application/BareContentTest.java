package dev.sluice.application;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.pack.PackFormat;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A folder that holds only Stroom's documents keeps its samples in the user's home. */
class BareContentTest extends ActionsFixture {

    @Test
    void bareContentKeepsItsSamplesElsewhere() throws IOException, Refusal {
        Path bare = Files.move(project.resolve("content"), folder.resolve("clone"));
        Files.writeString(folder.resolve("gate.csv"), "time,user\n2024-03-19 08:00:00,ada\n");
        actionsOn("clone").addTranslation("gate.csv");
        actionsOn("clone").tests().update();
        assertEquals(
                List.of(),
                actionsOn("clone")
                        .export("a.zip")
                        .format(PackFormat.V2)
                        .succeeds()
                        .log()
                        .codes());
        assertTrue(FileTrees.contentOf(bare).keySet().stream().allMatch(file -> file.contains(".Folder.")));
        assertEquals(1, actionsOn("clone").tests().assertPass());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void bareContentKeepsItsSamplesWhenItIsMoved(boolean knownByUuid) throws IOException, Refusal {
        Files.move(project.resolve("content"), folder.resolve("clone"));
        Files.writeString(folder.resolve("gate.csv"), "time,user\n2024-03-19 08:00:00,ada\n");
        actionsOn("clone").addTranslation("gate.csv");
        actionsOn("clone").tests().update();
        if (!knownByUuid) {
            FileTrees.edit(folder.resolve("home"), "sluice.json", "knownBy", "unheardOf");
        }
        Files.move(folder.resolve("clone"), folder.resolve("moved"));
        Files.move(
                TestData.copyExample("web-access", folder.resolve("web")).resolve("content"),
                folder.resolve("stranger"));

        assertEquals(List.of(), actionsOn("stranger").tests().run());
        assertEquals(1, actionsOn("moved").tests().assertPass());
        Files.createSymbolicLink(folder.resolve("link"), folder.resolve("moved"));
        assertEquals(1, actionsOn("link").tests().assertPass());
    }
}
