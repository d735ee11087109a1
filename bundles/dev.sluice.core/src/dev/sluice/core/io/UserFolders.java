package dev.sluice.core.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Where Sluice keeps what belongs to the user and to no one project. */
public final class UserFolders {
    /** An archive unpacks to a folder named {@code sluice}, so the user's data must lie in one of another name. */
    private static final String DATA = "dev.sluice";

    private static final String PRODUCT = "sluice";
    private static final String EXAMPLES = "examples";
    private static final List<String> STORED =
            List.of("libraries", "libraries.json", "projects", "workspace", "workspace.txt");

    private UserFolders() {}

    /** Data that can be made again. {@code SLUICE_CACHE} names it. */
    public static Path cache() {
        return named("SLUICE_CACHE")
                .orElseGet(
                        () -> base("XDG_CACHE_HOME", ".cache").resolve("sluice").resolve("data"));
    }

    /** What the user would miss: libraries and the workbench's workspace. {@code SLUICE_HOME} names it. */
    public static Path home() {
        return named("SLUICE_HOME").orElseGet(() -> homeIn(base("XDG_DATA_HOME", ".local/share")));
    }

    /**
     * Format 1 was first stored in the folder named {@code sluice}. Data there stays there, since workspaces name it by its
     * path, unless that folder also holds the product, which an upgrade would delete.
     */
    static synchronized Path homeIn(Path base) {
        Path home = base.resolve(DATA);
        Path former = base.resolve(PRODUCT);
        List<String> stored = STORED.stream()
                .filter(name -> Files.exists(former.resolve(name)))
                .toList();
        if (stored.isEmpty()) {
            return home;
        }
        if (!Files.isDirectory(former.resolve("plugins"))) {
            return Files.exists(home) ? home : former;
        }
        try {
            Files.createDirectories(home);
            // The workbench's copies of the examples, which the user may have changed, count as part of the product
            // here.
            copyMissing(former.resolve(EXAMPLES), home.resolve(EXAMPLES));
            for (String name : stored) {
                if (!Files.exists(home.resolve(name))) {
                    Files.move(former.resolve(name), home.resolve(name));
                }
            }
            return home;
        } catch (IOException unmovable) {
            // The move is tried again at the next start.
            return STORED.stream().anyMatch(name -> Files.exists(home.resolve(name))) ? home : former;
        }
    }

    private static void copyMissing(Path source, Path target) throws IOException {
        if (Files.isRegularFile(source) && !Files.exists(target)) {
            AtomicFile.write(target, Files.readAllBytes(source));
        } else if (Files.isDirectory(source, LinkOption.NOFOLLOW_LINKS)) {
            Files.createDirectories(target);
            try (DirectoryStream<Path> children = Files.newDirectoryStream(source)) {
                for (Path child : children) {
                    copyMissing(child, target.resolve(child.getFileName()));
                }
            }
        }
    }

    private static Path base(String variable, String underHome) {
        return named(variable)
                .or(() -> named("LOCALAPPDATA").filter(_ -> File.separatorChar == '\\'))
                .orElseGet(() -> named("HOME")
                        .orElse(Path.of(System.getProperty("user.home")))
                        .resolve(underHome));
    }

    private static Optional<Path> named(String variable) {
        return Optional.ofNullable(System.getenv(variable))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
