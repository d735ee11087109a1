package dev.sluice.ui.workspace;

import java.nio.file.Path;
import java.util.List;

/** One sample of an open project. */
public record SampleFolder(OpenProject project, Path folder) {
    public static List<SampleFolder> allOf(OpenProject project) {
        return project.saved().stream()
                .flatMap(saved -> saved.samples().stream())
                .map(folder -> new SampleFolder(project, folder))
                .toList();
    }

    public String name() {
        return String.valueOf(folder.getFileName());
    }
}
