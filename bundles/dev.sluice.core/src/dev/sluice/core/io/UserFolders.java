package dev.sluice.core.io;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;

/** Where Sluice keeps what belongs to the user and to no one project. */
public final class UserFolders {
    private UserFolders() {}

    /** Data that can be made again. {@code SLUICE_CACHE} names it. */
    public static Path cache() {
        return named("SLUICE_CACHE")
                .orElseGet(
                        () -> base("XDG_CACHE_HOME", ".cache").resolve("sluice").resolve("data"));
    }

    /** What the user would miss: libraries and the workbench's workspace. {@code SLUICE_HOME} names it. */
    public static Path home() {
        return named("SLUICE_HOME")
                .orElseGet(() -> base("XDG_DATA_HOME", ".local/share").resolve("sluice"));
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
