package dev.sluice.ui.stepping.insight;

import dev.sluice.stepping.trace.RawTextParse;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.widgets.ViewSupport;
import java.util.Optional;
import java.util.OptionalInt;

/** What the Data Splitter makes of the raw text in sight. It is worked out only while the user is looking at the parser. */
public final class SplitterPreview {
    private final ExplanationModel insight;
    private final SupersedingJob dissecting = new SupersedingJob("Splitting the raw text");
    private Optional<StepTraces> studied = Optional.empty();
    private Optional<RawTextParse> rawParse = Optional.empty();
    private OptionalInt caret = OptionalInt.empty();
    private boolean watched;

    SplitterPreview(ExplanationModel insight) {
        this.insight = insight;
    }

    /** Of the current step's raw excerpt. */
    public Optional<RawTextParse> rawParse() {
        return rawParse;
    }

    /** Where the user last put the caret in that. */
    OptionalInt caret() {
        return caret;
    }

    /** Shows the matches at an offset of the raw excerpt. */
    public void inspect(int offset) {
        if (rawParse.isPresent()) {
            caret = OptionalInt.of(offset);
            ViewSupport.reveal(SplitterView.ID);
            insight.listeners().fire();
        }
    }

    SupersedingJob work() {
        return dissecting;
    }

    void setWatched(boolean on) {
        watched = on;
        follow();
    }

    void follow() {
        Optional<StepTraces> wanted = insight.study()
                .filter(study -> study.splitter().isPresent())
                // A pattern that had to be stopped would run away again.
                .filter(study -> study.plan().index().stoppedAt().isEmpty())
                .filter(study -> watched
                        || study
                                .step()
                                .pipeline()
                                .pathTo(study.plan().sample().head().id())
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
        show(rawParse.filter(old ->
                wanted.flatMap(study -> study.step().raw()).filter(old::isOf).isPresent()));
        wanted.ifPresent(study ->
                dissecting.start(study::rawParse, found -> show(Optional.of(found)), _ -> show(Optional.empty())));
    }

    private void show(Optional<RawTextParse> found) {
        rawParse = found;
        insight.listeners().fire();
    }
}
