package dev.sluice.ui.stepping.pipeline;

import dev.sluice.application.session.SteppingSession;
import dev.sluice.content.Document;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.stepping.Step;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.editors.diagram.DiagramNode;
import dev.sluice.ui.editors.diagram.TreeDiagram;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Draws the elements, each marked with the worst that it logged for this record. */
final class PipelineCanvas {
    private final SteppingSession session;
    private final TreeDiagram diagram;

    PipelineCanvas(Composite parent, SteppingSession session) {
        this.session = session;
        diagram = new TreeDiagram(parent, true, session::select);
        WidgetListeners.follow(
                session.listeners(),
                diagram.control(),
                () -> diagram.show(
                        session.step().map(step -> boxOf(step.pipeline().source(), step)).stream()
                                .toList(),
                        session.element()));
    }

    Control control() {
        return diagram.control();
    }

    private DiagramNode boxOf(PipelineElement element, Step step) {
        Optional<Document> code = step.panes().get(element.id()).code();
        Optional<Icon> worst = session.messages().stream()
                .filter(message -> element.id().equals(message.element()) && message.severity() != Severity.HINT)
                .map(Diagnostic::severity)
                .reduce(Severity::max)
                .map(Icon::of);
        return new DiagramNode(
                element.id(),
                DiagramNode.labelOf(element.id(), element.label()),
                element.label() + " (" + element.type().name() + ")"
                        + code.map(own -> ", which runs " + own.name()).orElse("") + "\n"
                        + element.type().help(),
                worst.or(() -> code.map(own -> Icon.of(own.type()))),
                Optional.of(Icon.FILTER)
                        .filter(_ -> session.selection().criteria().filter().tests(element.id())),
                false,
                element.children().stream().map(child -> boxOf(child, step)).toList());
    }
}
