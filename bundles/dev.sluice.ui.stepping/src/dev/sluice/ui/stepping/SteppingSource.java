package dev.sluice.ui.stepping;

import dev.sluice.ui.workspace.OpenProjects;
import dev.sluice.ui.workspace.SampleFolder;
import java.util.List;
import java.util.Optional;

/**
 * What is stepped.
 *
 * @param side the name of the sample's context data or raw reference file, if it is that and not the sample's own data
 */
public record SteppingSource(SampleFolder sample, Optional<String> side) {
    public static SteppingSource of(SampleFolder sample) {
        return new SteppingSource(sample, Optional.empty());
    }

    public static List<SampleFolder> samples() {
        return OpenProjects.get().all().stream()
                .flatMap(project -> SampleFolder.allOf(project).stream())
                .toList();
    }

    /** The project's next sample, or its previous one. */
    Optional<SteppingSource> neighbour(int direction) {
        List<SampleFolder> all = SampleFolder.allOf(sample.project());
        int index = all.indexOf(sample) + direction;
        return side.isEmpty() && index >= 0 && index < all.size() ? Optional.of(of(all.get(index))) : Optional.empty();
    }
}
