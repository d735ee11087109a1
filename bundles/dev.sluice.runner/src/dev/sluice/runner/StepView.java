package dev.sluice.runner;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.pipeline.model.Element;
import dev.sluice.pipeline.model.Role;
import dev.sluice.stepping.Plan;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.Truth;
import dev.sluice.stepping.index.RecordId;
import java.util.List;
import java.util.Optional;

/** What {@code sluice step} prints. */
record StepView(Plan plan, RecordId id, Step step, Truth truth, List<Element> elements) {
    List<Diagnostic> messages() {
        return truth.addTo(step.messages());
    }

    List<Diagnostic> messagesOf(Element element) {
        return messages().stream()
                .filter(message -> element.id().equals(message.element())
                        || message.element() == null && element.role() == Role.SOURCE)
                .toList();
    }

    String inputOf(Element element) {
        Step.Pane input = step.panes().get(element.id()).input();
        return input.kind() == Step.Kind.RAW ? step.raw().orElseThrow().record() : input.text();
    }

    String outputOf(Element element) {
        return step.panes().get(element.id()).output().text();
    }

    /** Only if it is not what the element gives alone. */
    Optional<String> batchOutputOf(Element element) {
        return Optional.ofNullable(truth.inBatch().get(element.id()))
                .filter(_ -> element.role() != Role.SOURCE && element.role() != Role.READER)
                .map(panes -> panes.output().text())
                .filter(text -> !text.equals(outputOf(element)));
    }
}
