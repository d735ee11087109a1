package dev.sluice.ui.workspace;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A file or folder as it was listed in a job, so that it can be shown without the disk. */
public record FileListing(Path path, boolean isFolder, List<FileListing> children) {

    /** Hidden files are left out, and a link to a folder is followed only at the top, since it may lead round in a loop. */
    static FileListing of(Path path) {
        return new FileListing(
                path,
                Files.isDirectory(path),
                Stream.ofNullable(path.toFile().listFiles(file -> !file.isHidden()))
                        .flatMap(Stream::of)
                        .sorted()
                        .map(File::toPath)
                        .map(child -> Files.isSymbolicLink(child)
                                ? new FileListing(child, Files.isDirectory(child), List.of())
                                : of(child))
                        .toList());
    }
}
