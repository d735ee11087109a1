package dev.sluice.runner;

import dev.sluice.exchange.PackSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The flags that choose what to take from a Git repository. */
final class RepositoryFlags {

    @Option(names = "--branch", paramLabel = "NAME", description = "Take this branch or tag of a repository.")
    Optional<String> branch = Optional.empty();

    @Option(names = "--path", paramLabel = "DIR", description = "Take only this folder of a repository. Repeatable.")
    List<String> paths = new ArrayList<>();

    /** @param directory where a relative path starts */
    PackSource sourceOf(String pack, Path directory) {
        return PackSource.of(pack, paths, directory).at(branch);
    }
}
