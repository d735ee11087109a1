package dev.sluice.ui.stepping.insight;

import dev.sluice.core.diagnostic.Place;
import dev.sluice.stepping.Plan;
import dev.sluice.stepping.survey.Causes;
import dev.sluice.stepping.trace.Culprit;
import dev.sluice.ui.editors.overlay.Overlays;
import dev.sluice.ui.project.Icon;
import dev.sluice.ui.project.Latest;
import dev.sluice.ui.project.widgets.Views;
import dev.sluice.ui.stepping.Plans;
import dev.sluice.ui.stepping.Session;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IAction;

/** Marks the instructions that write what the schema refuses. */
public final class Culprits {
    private final Session session;
    private final Latest tracing = new Latest("Tracing schema faults");
    private List<Object> asked = List.of();
    private List<Culprit> found = List.of();

    Culprits(Session session) {
        this.session = session;
    }

    public Latest work() {
        return tracing;
    }

    /** The instruction that is most to blame for a group of messages. */
    public Optional<Place> placeOf(Causes.Group cause) {
        return found.stream()
                .filter(culprit -> culprit.cause().key().equals(cause.key()))
                .max(Comparator.comparingInt(Culprit::records))
                .map(culprit -> culprit.site().place());
    }

    /** A long run is looked at whenever it has got ten times as far, and at its end. */
    void follow() {
        Optional<Plan> plan = session.planned().filter(Plans.Planned::runs).map(Plans.Planned::plan);
        List<Object> state = List.of(
                plan,
                plan.map(Plan::survey)
                        .map(survey -> survey.isRunning()
                                ? Integer.toString(survey.settled() / 1000 * 1000)
                                        .length()
                                : 0));
        if (state.equals(asked)) {
            return;
        }
        asked = state;
        tracing.cancel();
        plan.ifPresentOrElse(
                current -> tracing.start(
                        cancellation -> Culprit.allOf(current, cancellation),
                        all -> show(all, current),
                        _ -> show(List.of(), current)),
                () -> Overlays.get().clear(Overlays.Kind.FAULT));
    }

    private void show(List<Culprit> all, Plan plan) {
        found = all;
        Overlays.get()
                .show(
                        Overlays.Kind.FAULT,
                        plan.documents(),
                        all.stream()
                                .map(culprit -> new Overlays.Remark(
                                        culprit.site().place(),
                                        culprit.words(),
                                        Optional.of(Views.action(
                                                "Show the records with this fault",
                                                Icon.FILTER,
                                                IAction.AS_PUSH_BUTTON,
                                                _ -> session.showRecordsOf(culprit.cause())))))
                                .toList());
    }
}
