package dev.sluice.ui.stepping.panes;

import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.stepping.Step;
import java.util.Optional;

/** What the chosen element was given. At the head of the pipeline that is the raw text, with the record highlighted. */
public final class InputView extends PaneView {

    @Override
    Step.Pane sideOf(Step.Panes panes) {
        return panes.input();
    }

    @Override
    String whyEmpty(Step step) {
        return "Nothing reached this element.";
    }

    @Override
    Optional<PipelineElement> producerOf(Step step, String element) {
        return step.pipeline().pathTo(element).reversed().stream().skip(1).findFirst();
    }
}
