package dev.sluice.core.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserFoldersTest {

    @TempDir
    Path base;

    private void add(String... files) throws IOException {
        for (String name : files) {
            Files.createDirectories(base.resolve(name).getParent());
            Files.writeString(base.resolve(name), name);
        }
    }

    @Test
    void theDataNeverLiesInAnUnpackedProduct() throws IOException {
        assertEquals(base.resolve("dev.sluice"), UserFolders.homeIn(base));
        add("sluice/plugins/a.jar", "sluice/examples/web-access/sluice.json");
        assertEquals(base.resolve("dev.sluice"), UserFolders.homeIn(base));
    }

    @Test
    void dataInAFolderOfItsOwnStaysThere() throws IOException {
        add("sluice/libraries.json", "sluice/workspace/a");
        assertEquals(base.resolve("sluice"), UserFolders.homeIn(base));
    }

    @Test
    void dataThatSharesTheProductsFolderMovesOut() throws IOException {
        List<String> data = List.of(
                "libraries.json", "libraries/a.zip", "projects/1/sluice.json", "workspace/a", "examples/web-access/a");
        add(data.stream().map(name -> "sluice/" + name).toArray(String[]::new));
        add("sluice/plugins/a.jar");

        Path home = UserFolders.homeIn(base);

        assertEquals(base.resolve("dev.sluice"), home);
        for (String name : data) {
            assertEquals("sluice/" + name, Files.readString(home.resolve(name)));
        }
        assertEquals(
                Set.of("plugins", "examples"),
                Set.of(base.resolve("sluice").toFile().list()));
        assertEquals(home, UserFolders.homeIn(base));
    }
}
