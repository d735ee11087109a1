package dev.sluice.ui.stepping;

import dev.sluice.language.xslt.Evidence;
import dev.sluice.stepping.Plan;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.survey.Survey;
import dev.sluice.ui.editors.Knowledge;
import dev.sluice.ui.project.Latest;
import dev.sluice.ui.project.OpenProject;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** Tells the editors what the sample and the current record show. It belongs to the UI thread. */
final class Briefing {
    private final Session session;
    private final Latest gathering = new Latest("Studying the sample");
    /** While a run is under way, the last of this index that ended is the better witness. */
    private Optional<Plan> witness = Optional.empty();

    private List<Object> asked = List.of();
    private List<Object> told = List.of();
    private @Nullable Step step;

    Briefing(Session session) {
        this.session = session;
    }

    Latest work() {
        return gathering;
    }

    void follow() {
        if (session.planned().filter(Plans.Planned::runs).isEmpty()
                || session.step().isEmpty()) {
            return;
        }
        Plan plan = session.plan().orElseThrow();
        Step shown = session.step().get();
        witness = witness.filter(earlier -> earlier.index() == plan.index()
                        && earlier.survey().isComplete()
                        && !plan.survey().isComplete())
                .or(() -> Optional.of(plan));
        Survey survey = witness.get().survey();
        List<Object> state = List.of(survey, survey.isComplete(), survey.settled() > 0);
        boolean sampleChanged = !state.equals(told);
        if (shown != step || !state.equals(asked)) {
            step = shown;
            asked = state;
            OpenProject project = session.source().orElseThrow().sample().project();

            gathering.start(cancellation -> Evidence.of(plan, survey, shown, cancellation), evidence -> {
                told = state;
                Knowledge.get().learn(project, evidence, sampleChanged);
            });
        }
    }
}
