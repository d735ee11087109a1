package dev.sluice.ui.stepping;

import dev.sluice.pipeline.model.Element;
import dev.sluice.stepping.Plan;
import dev.sluice.ui.project.Projects;
import dev.sluice.ui.stepping.pipeline.PipelineView;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;

/** Handles each stepping command, which {@code plugin.xml} names after the class. */
public final class StepHandler extends AbstractHandler implements IExecutableExtension {
    private enum Kind {
        FIRST(StepHandler::canGoBack, session -> session.move(Move.FIRST)),
        BACK(StepHandler::canGoBack, session -> session.move(Move.BACK)),
        FORWARD(StepHandler::canGoForward, session -> session.move(Move.FORWARD)),
        LAST(StepHandler::canGoForward, session -> session.move(Move.LAST)),
        GO_TO(session -> session.plan().isPresent(), _ -> PipelineView.askForRecord()),
        REFRESH(session -> session.sample().isPresent(), _ -> Projects.get().refresh()),
        PREVIOUS_ELEMENT(session -> session.shown().isPresent(), session -> shiftElement(session, -1)),
        NEXT_ELEMENT(session -> session.shown().isPresent(), session -> shiftElement(session, 1));

        private final Predicate<Session> enabled;
        private final Consumer<Session> action;

        Kind(Predicate<Session> enabled, Consumer<Session> action) {
            this.enabled = enabled;
            this.action = action;
        }
    }

    private Kind kind = Kind.REFRESH;

    @Override
    public void setInitializationData(IConfigurationElement declaration, String attribute, Object name) {
        kind = Kind.valueOf((String) name);
        Session.get().listeners().add(() -> setEnabled(null));
    }

    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(kind.enabled.test(Session.get()));
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        kind.action.accept(Session.get());
        return null;
    }

    private static boolean canGoBack(Session session) {
        return session.plan()
                .filter(plan -> session.isBusy()
                        || plan.index().before(session.record()).isPresent())
                .isPresent();
    }

    private static boolean canGoForward(Session session) {
        return session.plan()
                .map(Plan::index)
                .filter(index -> session.isBusy()
                        || index.isBuilding()
                        || index.last()
                                .filter(last -> last.compareTo(session.record()) > 0)
                                .isPresent())
                .isPresent();
    }

    public static void shiftElement(Session session, int distance) {
        session.shown()
                .map(step ->
                        step.pipeline().elements().stream().map(Element::id).toList())
                .ifPresent(ids -> session.select(
                        ids.get(Math.clamp(ids.indexOf(session.element()) + distance, 0, ids.size() - 1))));
    }
}
