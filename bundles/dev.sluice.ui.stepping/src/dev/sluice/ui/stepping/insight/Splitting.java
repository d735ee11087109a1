package dev.sluice.ui.stepping.insight;

import dev.sluice.stepping.trace.Dissection;
import dev.sluice.ui.project.Latest;
import dev.sluice.ui.project.widgets.Views;
import java.util.Optional;
import java.util.OptionalInt;

/** What the Data Splitter makes of the raw text in sight. It is worked out only while the user is looking at the parser. */
public final class Splitting {
    private final Insight insight;
    private final Latest dissecting = new Latest("Splitting the raw text");
    private Optional<Study> studied = Optional.empty();
    private Optional<Dissection> dissection = Optional.empty();
    private OptionalInt caret = OptionalInt.empty();
    private boolean watched;

    Splitting(Insight insight) {
        this.insight = insight;
    }

    /** Of the current step's raw excerpt. */
    public Optional<Dissection> dissection() {
        return dissection;
    }

    /** Where the user last put the caret in that. */
    OptionalInt caret() {
        return caret;
    }

    /** Shows the matches at an offset of the raw excerpt. */
    public void inspect(int offset) {
        if (dissection.isPresent()) {
            caret = OptionalInt.of(offset);
            Views.reveal(SplitterView.ID);
            insight.listeners().fire();
        }
    }

    Latest work() {
        return dissecting;
    }

    void setWatched(boolean on) {
        watched = on;
        follow();
    }

    void follow() {
        Optional<Study> wanted = insight.study()
                .filter(study -> study.splitter().isPresent())
                // A pattern that had to be stopped would run away again.
                .filter(study -> study.plan().index().stoppedAt().isEmpty())
                .filter(study -> watched
                        || study
                                .step()
                                .pipeline()
                                .pathTo(study.plan().subject().head().id())
                                .stream()
                                .anyMatch(element ->
                                        element.id().equals(insight.session().element())));
        if (wanted.equals(studied)) {
            return;
        }
        studied = wanted;
        caret = OptionalInt.empty();
        dissecting.cancel();
        // While the text in sight stays the same, the old colours stay until the new are ready.
        show(dissection.filter(old ->
                wanted.flatMap(study -> study.step().raw()).filter(old::isOf).isPresent()));
        wanted.ifPresent(study ->
                dissecting.start(study::dissection, found -> show(Optional.of(found)), _ -> show(Optional.empty())));
    }

    private void show(Optional<Dissection> found) {
        dissection = found;
        insight.listeners().fire();
    }
}
