package dev.sluice.ui.stepping;

import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.find.JumpTarget;
import dev.sluice.stepping.find.RecordCriteria;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.stepping.pipeline.PipelineView;
import dev.sluice.ui.stepping.records.ColumnDialog;
import dev.sluice.ui.stepping.records.FilterDialog;
import dev.sluice.ui.stepping.records.RecordsView;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;

/** Handles each stepping command, which {@code plugin.xml} names after the class. */
public final class StepHandler extends AbstractHandler implements IExecutableExtension, IElementUpdater {
    private enum Kind {
        FIRST(session -> canGo(session, -1), session -> session.move(RecordMove.Along.FIRST)),
        BACK(
                session -> canGo(session, -1)
                        || session.beyond(RecordMove.Along.BACK).isPresent(),
                session -> session.move(RecordMove.Along.BACK)),
        FORWARD(
                session -> canGo(session, 1)
                        || session.beyond(RecordMove.Along.FORWARD).isPresent(),
                session -> session.move(RecordMove.Along.FORWARD)),
        LAST(session -> canGo(session, 1), session -> session.move(RecordMove.Along.LAST)),
        GO_TO(session -> session.plan().isPresent(), _ -> PipelineView.askForRecord()),
        NEXT_ERROR(StepHandler::runs, session -> session.move(new RecordMove.Next(JumpTarget.ERROR))),
        NEXT_CHANGE(
                session -> runs(session)
                        && session.planned()
                                .filter(planned -> planned.baseline() != planned.plan())
                                .isPresent(),
                session -> session.move(new RecordMove.Next(JumpTarget.CHANGE))),
        SEARCH(session -> session.plan().isPresent(), _ -> RecordsView.askForText()),
        EDIT_FILTER(StepHandler::runs, FilterDialog::edit),
        TOGGLE_FILTER(StepHandler::runs, StepHandler::toggleFilter),
        ADD_COLUMN(StepHandler::runs, ColumnDialog::add),
        PIN(session -> runs(session) && !session.isStale(), session -> session.pin(!session.isPinned())),
        REFRESH(session -> session.source().isPresent(), SteppingSession::refresh),
        STOP(session -> session.isRunning() || SupersedingJob.isAnyRunning(), SteppingSession::stop),
        PREVIOUS_ELEMENT(session -> session.step().isPresent(), session -> shiftElement(session, -1)),
        NEXT_ELEMENT(session -> session.step().isPresent(), session -> shiftElement(session, 1));

        private final Predicate<SteppingSession> enabled;
        private final Consumer<SteppingSession> action;

        Kind(Predicate<SteppingSession> enabled, Consumer<SteppingSession> action) {
            this.enabled = enabled;
            this.action = action;
        }
    }

    private Kind kind = Kind.REFRESH;
    private boolean checked;

    @Override
    public void setInitializationData(IConfigurationElement declaration, String attribute, Object name) {
        kind = Kind.valueOf((String) name);
        String command = declaration.getAttribute("id");
        SteppingSession.get().progress().add(() -> {
            setEnabled(null);
            if (checked != isChecked()) {
                checked = !checked;
                PlatformUI.getWorkbench().getService(ICommandService.class).refreshElements(command, null);
            }
        });
    }

    private boolean isChecked() {
        return kind == Kind.PIN && SteppingSession.get().isPinned()
                || kind == Kind.TOGGLE_FILTER
                        && SteppingSession.get().narrowing().criteria().isNarrow();
    }

    @Override
    @SuppressWarnings("rawtypes")
    public void updateElement(UIElement element, Map parameters) {
        element.setChecked(isChecked());
    }

    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(kind.enabled.test(SteppingSession.get()));
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        kind.action.accept(SteppingSession.get());
        return null;
    }

    private static boolean runs(SteppingSession session) {
        return session.planned().filter(CurrentPlans.Planned::runs).isPresent();
    }

    /** Whether a match may lie in that direction. */
    private static boolean canGo(SteppingSession session, int direction) {
        return session.plan()
                .map(SteppingPlan::index)
                .flatMap(index -> session.narrowing()
                        .matches()
                        .map(matches -> session.isBusy()
                                || matches.isRunning()
                                || direction > 0 && index.isBuilding()
                                || matches.size() > 0
                                        && direction
                                                        * Integer.compare(
                                                                matches.ordinalAt(
                                                                        direction > 0 ? matches.size() - 1 : 0),
                                                                index.ordinalOf(session.record()))
                                                > 0))
                .orElse(false);
    }

    private static void toggleFilter(SteppingSession session) {
        RecordCriteria criteria = session.narrowing().criteria();
        if (criteria.isNarrow()) {
            session.narrowing().change(RecordCriteria::cleared);
        } else if (criteria.filter().conditions().isEmpty()) {
            FilterDialog.edit(session);
        } else {
            session.narrowing()
                    .change(_ -> criteria.withFilter(criteria.filter().switched(true)));
        }
    }

    private static void shiftElement(SteppingSession session, int distance) {
        session.step()
                .map(step -> step.pipeline().elements().stream()
                        .map(PipelineElement::id)
                        .toList())
                .ifPresent(ids -> session.select(
                        ids.get(Math.clamp(ids.indexOf(session.element()) + distance, 0, ids.size() - 1))));
    }
}
