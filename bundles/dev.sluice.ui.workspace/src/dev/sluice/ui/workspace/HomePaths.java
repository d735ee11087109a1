package dev.sluice.ui.workspace;

import dev.sluice.core.io.UserFolders;
import java.nio.file.Path;

/** The user's data folder can move, so a path in it is stored from there. */
public final class HomePaths {

    private HomePaths() {}

    /** Relative if it is in the data folder, and else absolute. */
    public static Path toStore(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        return absolute.startsWith(home()) ? home().relativize(absolute) : absolute;
    }

    public static Path resolve(String stored) {
        return home().resolve(stored);
    }

    static Path home() {
        return UserFolders.home().toAbsolutePath().normalize();
    }
}
