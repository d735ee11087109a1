package dev.sluice.ui.stepping.insight;

import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.results.MessageGroups;
import dev.sluice.stepping.trace.InvalidWrite;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.widgets.ViewSupport;
import dev.sluice.ui.editors.overlay.EditorOverlays;
import dev.sluice.ui.stepping.CurrentPlans;
import dev.sluice.ui.stepping.SteppingSession;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IAction;

/** Marks the instructions that write what the schema refuses. */
public final class InvalidWriteMarks {
    private final SteppingSession session;
    private final SupersedingJob tracing = new SupersedingJob("Tracing schema faults");
    private List<Object> asked = List.of();
    private List<InvalidWrite> found = List.of();

    InvalidWriteMarks(SteppingSession session) {
        this.session = session;
    }

    public SupersedingJob work() {
        return tracing;
    }

    /** The instruction that is most to blame for a group of messages. */
    public Optional<SourceLocation> placeOf(MessageGroups.Group cause) {
        return found.stream()
                .filter(culprit -> culprit.cause().key().equals(cause.key()))
                .max(Comparator.comparingInt(InvalidWrite::records))
                .map(culprit -> culprit.site().place());
    }

    /** A long run is looked at whenever it has got ten times as far, and at its end. */
    void follow() {
        Optional<SteppingPlan> plan =
                session.planned().filter(CurrentPlans.Planned::runs).map(CurrentPlans.Planned::plan);
        List<Object> state = List.of(
                plan,
                plan.map(SteppingPlan::sampleRun)
                        .map(sampleRun -> sampleRun.isRunning()
                                ? Integer.toString(sampleRun.settled() / 1000 * 1000)
                                        .length()
                                : 0));
        if (state.equals(asked)) {
            return;
        }
        asked = state;
        tracing.cancel();
        plan.ifPresentOrElse(
                current -> tracing.start(
                        cancellation -> InvalidWrite.allOf(current, cancellation),
                        all -> show(all, current),
                        _ -> show(List.of(), current)),
                () -> EditorOverlays.get().clear(EditorOverlays.Kind.FAULT));
    }

    private void show(List<InvalidWrite> all, SteppingPlan plan) {
        found = all;
        EditorOverlays.get()
                .show(
                        EditorOverlays.Kind.FAULT,
                        plan.documents(),
                        all.stream()
                                .map(culprit -> new EditorOverlays.Remark(
                                        culprit.site().place(),
                                        culprit.words(),
                                        Optional.of(ViewSupport.action(
                                                "Show the records with this fault",
                                                Icon.FILTER,
                                                IAction.AS_PUSH_BUTTON,
                                                _ -> session.showRecordsOf(culprit.cause())))))
                                .toList());
    }
}
