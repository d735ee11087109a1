package dev.sluice.application.session.trace;

import dev.sluice.application.background.SupersedingTask;
import dev.sluice.stepping.trace.RawTextParse;
import java.util.Optional;
import java.util.OptionalInt;

/** What the Data Splitter makes of the raw text in sight. It is worked out only while the user is looking at the parser. */
public final class SplitterPreview {
    private final TraceContext context;
    private final SupersedingTask parsing;
    private Optional<StepTraces> parsed = Optional.empty();
    private Optional<RawTextParse> rawParse = Optional.empty();
    private OptionalInt caret = OptionalInt.empty();
    private boolean watched;

    SplitterPreview(TraceContext context) {
        this.context = context;
        parsing = context.session().addTask("Splitting the raw text");
    }

    /** Whether the current step's parser is a Data Splitter, so that there can be matches to show. */
    public boolean isAvailable() {
        return context.traces().flatMap(StepTraces::splitter).isPresent();
    }

    /** The parse of the current step's raw excerpt. */
    public Optional<RawTextParse> rawParse() {
        return rawParse;
    }

    /** Where the user last put the caret in the raw excerpt. */
    public OptionalInt caret() {
        return caret;
    }

    /**
     * Picks out the matches at an offset of the raw excerpt.
     *
     * @return false if there is no parse to show
     */
    public boolean inspect(int offset) {
        if (rawParse.isPresent()) {
            caret = OptionalInt.of(offset);
            context.listeners().fire();
        }
        return rawParse.isPresent();
    }

    public SupersedingTask work() {
        return parsing;
    }

    public void setWatched(boolean on) {
        watched = on;
        follow();
    }

    void follow() {
        Optional<StepTraces> wanted = context.traces()
                .filter(traces -> traces.splitter().isPresent())
                // A pattern that had to be stopped would run away again.
                .filter(traces -> traces.plan().index().stoppedAt().isEmpty())
                .filter(traces -> watched
                        || traces
                                .step()
                                .pipeline()
                                .pathTo(traces.plan().sample().head().id())
                                .stream()
                                .anyMatch(element ->
                                        element.id().equals(context.session().element())));
        if (wanted.equals(parsed)) {
            return;
        }
        parsed = wanted;
        caret = OptionalInt.empty();
        parsing.cancel();
        // While the text in sight stays the same, the old colours stay until the new are ready.
        show(rawParse.filter(old ->
                wanted.flatMap(traces -> traces.step().raw()).filter(old::isOf).isPresent()));
        wanted.ifPresent(traces ->
                parsing.start(traces::rawParse, found -> show(Optional.of(found)), _ -> show(Optional.empty())));
    }

    private void show(Optional<RawTextParse> found) {
        rawParse = found;
        context.listeners().fire();
    }
}
