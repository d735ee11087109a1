package dev.sluice.ui.stepping;

import dev.sluice.application.session.SessionProjects;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.project.Project;
import dev.sluice.project.ProjectCodes;
import dev.sluice.project.UnsavedFiles;
import dev.sluice.ui.workspace.OpenProject;
import dev.sluice.ui.workspace.OpenProjects;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The workbench's open projects and unsaved edits, as a session sees them. */
@NonNullByDefault({DefaultLocation.PARAMETER, DefaultLocation.RETURN_TYPE})
record WorkbenchProjects(OpenProjects projects) implements SessionProjects {

    static Optional<OpenProject> find(OpenProjects projects, Path folder) {
        return projects.all().stream()
                .filter(open -> open.folder().equals(folder))
                .findFirst();
    }

    @Override
    public Optional<Project> saved(Path folder) {
        return find(projects, folder).flatMap(OpenProject::saved);
    }

    @Override
    public List<Diagnostic> faults(Path folder) {
        return find(projects, folder)
                .map(OpenProject::faults)
                .orElseGet(() -> List.of(ProjectCodes.USAGE.fatal("The project has been closed.")));
    }

    @Override
    public UnsavedFiles edits() {
        return projects.edits();
    }

    @Override
    public boolean isReading() {
        return projects.all().stream().anyMatch(OpenProject::isReading);
    }

    @Override
    public void reread() {
        projects.refresh();
    }
}
