package dev.sluice.ui.stepping;

import dev.sluice.content.Document;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Place;
import dev.sluice.ui.project.Editors;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** Names the place of a message, and goes there. */
public final class Places {
    private Places() {}

    public static String nameOf(@Nullable Place place, Session session) {
        if (place == null) {
            return "";
        }
        String uuid = place.document();
        String name = Optional.ofNullable(uuid)
                .flatMap(id -> session.plan().flatMap(plan -> plan.documents().find(id)))
                .map(Document::name)
                .orElse(new File(place.file()).getName());
        return place.position().isKnown() ? name + ":" + place.position().line() : name;
    }

    /** Raw data that is too big for an editor, or lies in a zip, is shown in the Input view instead. */
    public static void open(Diagnostic message, Session session) {
        Place place = message.place();
        String element = message.element();
        if (place != null && place.document() == null && !Editors.canOpen(Path.of(place.file()))) {
            session.shown()
                    .ifPresent(step -> session.select(step.pipeline().source().id()));
            return;
        }
        if (element != null
                && session.shown()
                        .filter(step -> step.panes().containsKey(element))
                        .isPresent()) {
            session.select(element);
        }
        if (place != null) {
            session.editors().ifPresent(editors -> editors.open(place));
        }
    }
}
