package dev.sluice.ui.stepping.commands;

import dev.sluice.application.session.PlannedSample;
import dev.sluice.application.session.RecordMove;
import dev.sluice.application.session.SteppingSession;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.stepping.find.JumpTarget;
import dev.sluice.stepping.find.RecordCriteria;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.stepping.WorkbenchSession;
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

/** Handles each stepping command. In {@code plugin.xml}, a colon after the class's name says which. */
public final class StepHandler extends AbstractHandler implements IExecutableExtension, IElementUpdater {
    private enum Kind {
        FIRST(RecordMove.Along.FIRST),
        BACK(RecordMove.Along.BACK),
        FORWARD(RecordMove.Along.FORWARD),
        LAST(RecordMove.Along.LAST),
        GO_TO(session -> session.plan().isPresent(), _ -> PipelineView.askForRecord()),
        NEXT_ERROR(StepHandler::runs, session -> session.move(new RecordMove.Next(JumpTarget.ERROR))),
        NEXT_CHANGE(
                session -> session.runnable().filter(PlannedSample::hasBaseline).isPresent(),
                session -> session.move(new RecordMove.Next(JumpTarget.CHANGE))),
        SEARCH(session -> session.plan().isPresent(), _ -> RecordsView.askForText()),
        EDIT_FILTER(StepHandler::runs, FilterDialog::edit),
        TOGGLE_FILTER(StepHandler::runs, StepHandler::toggleFilter),
        ADD_COLUMN(StepHandler::runs, ColumnDialog::add),
        PIN(session -> runs(session) && !session.isStale(), session -> session.pin(!session.isPinned())),
        REFRESH(session -> session.source().isPresent(), SteppingSession::refresh),
        STOP(session -> session.isRunning() || SupersedingJob.isAnyRunning(), WorkbenchSession::stopAll),
        PREVIOUS_ELEMENT(session -> session.step().isPresent(), session -> shiftElement(session, -1)),
        NEXT_ELEMENT(session -> session.step().isPresent(), session -> shiftElement(session, 1));

        private final Predicate<SteppingSession> enabled;
        private final Consumer<SteppingSession> action;

        Kind(RecordMove.Along move) {
            this(session -> session.canMove(move), session -> session.move(move));
        }

        Kind(Predicate<SteppingSession> enabled, Consumer<SteppingSession> action) {
            this.enabled = enabled;
            this.action = action;
        }
    }

    private final SteppingSession session = PlatformUI.getWorkbench().getService(SteppingSession.class);
    private Kind kind = Kind.REFRESH;
    private boolean checked;

    @Override
    public void setInitializationData(IConfigurationElement declaration, String attribute, Object name) {
        kind = Kind.valueOf((String) name);
        String command = declaration.getAttribute("id");
        session.progress().add(() -> {
            setEnabled(null);
            if (checked != isChecked()) {
                checked = !checked;
                PlatformUI.getWorkbench().getService(ICommandService.class).refreshElements(command, null);
            }
        });
    }

    private boolean isChecked() {
        return kind == Kind.PIN && session.isPinned()
                || kind == Kind.TOGGLE_FILTER && session.selection().criteria().isNarrow();
    }

    @Override
    @SuppressWarnings("rawtypes")
    public void updateElement(UIElement element, Map parameters) {
        element.setChecked(isChecked());
    }

    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(kind.enabled.test(session));
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        kind.action.accept(session);
        return null;
    }

    private static boolean runs(SteppingSession session) {
        return session.runnable().isPresent();
    }

    private static void toggleFilter(SteppingSession session) {
        RecordCriteria criteria = session.selection().criteria();
        if (criteria.isNarrow()) {
            session.selection().change(RecordCriteria::cleared);
        } else if (criteria.filter().conditions().isEmpty()) {
            FilterDialog.edit(session);
        } else {
            session.selection()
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
