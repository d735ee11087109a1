package dev.sluice.application.session;

import dev.sluice.project.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What is stepped.
 *
 * @param project the project's folder
 * @param sample the sample's folder
 * @param auxiliary the name of the sample's context data or raw reference file, if that is stepped and not its own data
 */
public record SteppingSource(Path project, Path sample, Optional<String> auxiliary) {

    /** A sample's own data. */
    public SteppingSource(Path project, Path sample) {
        this(project, sample, Optional.empty());
    }

    public String sampleName() {
        return String.valueOf(sample.getFileName());
    }

    /** The project's next sample for a direction of 1, or its previous one for -1. */
    Optional<SteppingSource> neighbour(Project saved, int direction) {
        List<Path> all = saved.samples();
        int index = all.indexOf(sample) + direction;
        return auxiliary.isEmpty() && index >= 0 && index < all.size()
                ? Optional.of(new SteppingSource(project, all.get(index)))
                : Optional.empty();
    }
}
