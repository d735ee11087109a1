package dev.sluice.runner;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.stepping.BatchResult;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.index.RecordId;
import java.util.List;
import java.util.Optional;

/** What {@code sluice step} prints. */
record StepReport(SteppingPlan plan, RecordId id, Step step, BatchResult batchResult, List<PipelineElement> elements) {
    List<Diagnostic> messages() {
        return batchResult.addTo(step.messages());
    }

    List<Diagnostic> messagesOf(PipelineElement element) {
        return messages().stream()
                .filter(message -> element.id().equals(message.element())
                        || message.element() == null && element.role() == ElementRole.SOURCE)
                .toList();
    }

    String inputOf(PipelineElement element) {
        Step.Pane input = step.panes().get(element.id()).input();
        return input.kind() == Step.Kind.RAW ? step.raw().orElseThrow().record() : input.text();
    }

    String outputOf(PipelineElement element) {
        return step.panes().get(element.id()).output().text();
    }

    /** An element's output in the real batch, if that differs from its output for the record alone. */
    Optional<String> batchOutputOf(PipelineElement element) {
        return Optional.ofNullable(batchResult.inBatch().get(element.id()))
                .filter(_ -> element.role() != ElementRole.SOURCE && element.role() != ElementRole.READER)
                .map(panes -> panes.output().text())
                .filter(text -> !text.equals(outputOf(element)));
    }
}
