package dev.sluice.ui.stepping;

import dev.sluice.content.Snapshot;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.project.Project;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.ui.workspace.EditorOpener;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Names the place of a message, and goes there. */
public final class LocationOpener {
    private LocationOpener() {}

    public static String nameOf(@Nullable SourceLocation place, SteppingSession session) {
        return place == null
                ? ""
                : session.plan()
                        .map(SteppingPlan::documents)
                        .or(() -> session.source()
                                .flatMap(source -> source.sample().project().saved())
                                .map(Project::snapshot))
                        .orElseGet(() -> Snapshot.of(List.of()))
                        .nameOf(place);
    }

    /** Raw data that is too big for an editor, or lies in a zip, is shown in the Input view instead. */
    public static void open(Diagnostic message, SteppingSession session) {
        SourceLocation place = message.place();
        String element = message.element();
        if (place != null && place.document() == null && !EditorOpener.canOpen(Path.of(place.file()))) {
            session.step()
                    .ifPresent(step -> session.select(step.pipeline().source().id()));
            return;
        }
        if (element != null
                && session.step()
                        .filter(step -> step.panes().containsKey(element))
                        .isPresent()) {
            session.select(element);
        }
        if (place != null) {
            session.editors().ifPresent(editors -> editors.open(place));
        }
    }
}
