package dev.sluice.core.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A regular file, as it was when its folder was listed. */
record ListedFile(Path path, long size, Instant used) {

    /**
     * The regular files in a folder whose names are accepted, without links. A folder that cannot be listed gives none.
     */
    static List<ListedFile> allIn(Path folder, Predicate<String> names) {
        return Stream.ofNullable(folder.toFile().list())
                .flatMap(Stream::of)
                .filter(names)
                .flatMap(name -> at(folder.resolve(name)).stream())
                .toList();
    }

    private static Optional<ListedFile> at(Path path) {
        try {
            return Optional.of(Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS))
                    .filter(BasicFileAttributes::isRegularFile)
                    .map(file -> new ListedFile(
                            path, file.size(), file.lastModifiedTime().toInstant()));
        } catch (IOException gone) {
            return Optional.empty();
        }
    }

    String name() {
        return path.getFileName().toString();
    }

    void deleteIfUnusedFor(Duration time) {
        if (used.isBefore(Instant.now().minus(time))) {
            // Another process may be deleting the same file, so a failure is not an error.
            path.toFile().delete();
        }
    }
}
