package dev.sluice.core;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What the user, never the content, lets a stylesheet reach.
 *
 * @param network through which connections are opened and host names resolved
 * @param folders the folders whose files may be read, at any depth
 */
public record TrustGrants(NetworkAccess network, List<Path> folders) {
    public static final TrustGrants NONE = new TrustGrants(NetworkAccess.NONE, List.of());

    public TrustGrants {
        folders = List.copyOf(folders);
    }

    /** Judges by real paths, so that neither {@code ..} nor a link leads out of a granted folder. */
    public boolean mayRead(Path file) {
        return folders.stream().anyMatch(folder -> contains(folder, file));
    }

    private static boolean contains(Path folder, Path file) {
        try {
            return Files.exists(file)
                    ? file.toRealPath().startsWith(folder.toRealPath())
                    : file.toAbsolutePath()
                            .normalize()
                            .startsWith(folder.toAbsolutePath().normalize());
        } catch (IOException unresolvable) {
            return false;
        }
    }
}
