package dev.sluice.ui.stepping.panes;

import dev.sluice.stepping.Step;

/** What the chosen element passed on. */
public final class OutputView extends PaneView {
    public static final String ID = "dev.sluice.ui.stepping.output";

    @Override
    Step.Pane sideOf(Step.Panes panes) {
        return panes.output();
    }

    @Override
    String whyEmpty(Step step) {
        return switch (step.outcome()) {
            case DROPPED -> "Nothing came out: the record was dropped.";
            case FAILED, NOT_STARTED -> "Nothing came out. The Log says why.";
            case WRITTEN, NO_EVENT -> "Nothing came out of this element.";
        };
    }
}
