package dev.sluice.application.session;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.project.Project;
import dev.sluice.project.UnsavedFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** How a session sees the projects whose samples it steps. It is called on the session's thread. */
public interface SessionProjects {

    /** A project as it is on disk, or empty if it cannot be read. */
    Optional<Project> saved(Path project);

    /** Why a project cannot be read. */
    List<Diagnostic> faults(Path project);

    UnsavedFiles edits();

    /** Whether files are being read, so that these answers are about to change. */
    boolean isReading();

    /** Reads the files again, and afterwards calls {@link SteppingSession#contentChanged}. */
    void reread();
}
