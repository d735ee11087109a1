package dev.sluice.runner;

import dev.sluice.core.StroomVersion;
import dev.sluice.project.Project;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The flag that names the server's version, in place of the one that the project names. */
final class VersionFlag {
    @Option(
            names = "--stroom-version",
            paramLabel = "VERSION",
            order = 701,
            description = "The server's version, such as 7.12, v7.13-beta.12 or master. Default: the project's.")
    Optional<StroomVersion> version = Optional.empty();

    Project applyTo(Project project) {
        return version.map(project::withStroomVersion).orElse(project);
    }

    /** For work that may have no project. */
    Optional<StroomVersion> over(Optional<Project> project) {
        return version.or(() -> project.flatMap(Project::stroomVersion));
    }

    static StroomVersion parse(String text) {
        try {
            return StroomVersion.parse(text);
        } catch (StroomVersion.FormatException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }
}
