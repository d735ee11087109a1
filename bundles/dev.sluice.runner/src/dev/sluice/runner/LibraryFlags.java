package dev.sluice.runner;

import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flag that adds libraries to a project. */
final class LibraryFlags {
    @Option(
            names = "--library",
            paramLabel = "ZIP|DIR",
            order = 700,
            description = "Content that the server already holds. Repeatable; the later wins.")
    List<Path> libraries = new ArrayList<>();

    Project open(Path project, CommandConsole console) throws Refusal {
        return addTo(console.home().open(project));
    }

    Project addTo(Project project) throws Refusal {
        return project.withLibraries(Project.readLibraries(libraries));
    }
}
