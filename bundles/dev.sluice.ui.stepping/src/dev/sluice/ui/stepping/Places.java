package dev.sluice.ui.stepping;

import dev.sluice.content.Snapshot;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Place;
import dev.sluice.project.Project;
import dev.sluice.stepping.Plan;
import dev.sluice.ui.project.Editors;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Names the place of a message, and goes there. */
public final class Places {
    private Places() {}

    public static String nameOf(@Nullable Place place, Session session) {
        return place == null
                ? ""
                : session.plan()
                        .map(Plan::documents)
                        .or(() -> session.source()
                                .flatMap(source -> source.sample().project().saved())
                                .map(Project::snapshot))
                        .orElseGet(() -> Snapshot.of(List.of()))
                        .nameOf(place);
    }

    /** Raw data that is too big for an editor, or lies in a zip, is shown in the Input view instead. */
    public static void open(Diagnostic message, Session session) {
        Place place = message.place();
        String element = message.element();
        if (place != null && place.document() == null && !Editors.canOpen(Path.of(place.file()))) {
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
