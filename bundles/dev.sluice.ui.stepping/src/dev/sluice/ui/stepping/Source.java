package dev.sluice.ui.stepping;

import dev.sluice.ui.project.Projects;
import dev.sluice.ui.project.SampleFolder;
import java.util.List;
import java.util.Optional;

/**
 * What is stepped.
 *
 * @param side the name of the sample's context data or raw reference file, if it is that and not the sample's own data
 */
public record Source(SampleFolder sample, Optional<String> side) {
    public static Source of(SampleFolder sample) {
        return new Source(sample, Optional.empty());
    }

    public static List<SampleFolder> samples() {
        return Projects.get().all().stream()
                .flatMap(project -> SampleFolder.allOf(project).stream())
                .toList();
    }

    /** The project's next sample, or its previous one. */
    Optional<Source> neighbour(int direction) {
        List<SampleFolder> all = SampleFolder.allOf(sample.project());
        int index = all.indexOf(sample) + direction;
        return side.isEmpty() && index >= 0 && index < all.size() ? Optional.of(of(all.get(index))) : Optional.empty();
    }
}
