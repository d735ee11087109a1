package dev.sluice.ui.stepping.panes;

import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.results.Verdict;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.stepping.view.TrustBanner;
import dev.sluice.ui.stepping.view.VerdictStyles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.widgets.Composite;

/** What the chosen element passed on, with what has changed marked. The baseline's output, or the batch's, can be put beside it. */
public final class OutputView extends PaneView {

    private boolean batchWanted = true;
    private boolean baselineWanted;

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

    @Override
    void addBanners(Composite parent) {
        TrustBanner.followBlanketGrants(parent, projects(), grants());
        TrustBanner trust = new TrustBanner(parent, grants(), session()::send);
        WidgetListeners.follow(
                session().progress(),
                parent,
                () -> session()
                        .planned()
                        .filter(_ -> session().staleness().isEmpty())
                        .ifPresentOrElse(
                                planned -> project()
                                        .ifPresent(project -> trust.show(
                                                project,
                                                List.of(planned.network()),
                                                session().messages())),
                                trust::hide));
    }

    @Override
    Optional<ComparedText> comparisonFor(PaneContent shown) {
        Function<Map<String, Step.Panes>, Optional<String>> differing =
                panes -> Optional.ofNullable(panes.get(shown.element()))
                        .map(own -> own.output().text())
                        .filter(text -> !text.equals(shown.text()));
        boolean parsed = session()
                .step()
                .flatMap(step -> step.pipeline().element(shown.element()))
                .filter(element -> element.role() != ElementRole.SOURCE && element.role() != ElementRole.READER)
                .isPresent();
        Optional<ComparedText> baseline = session()
                .comparison()
                .baseline()
                .map(Step::panes)
                .flatMap(differing)
                .map(text -> new ComparedText(
                        Icon.CHANGED,
                        "Changed since " + VerdictStyles.baselineOf(session())
                                + (baselineWanted ? ", which is on the right." : "."),
                        text,
                        baselineWanted,
                        () -> baselineWanted = !baselineWanted));
        return baseline.or(() -> session()
                .comparison()
                .batchResult()
                .filter(_ -> parsed)
                .flatMap(batchResult -> differing
                        .apply(batchResult.inBatch())
                        .map(text -> new ComparedText(
                                Icon.UNALIGNED,
                                "This is the record alone. "
                                        + (batchResult.recordResult().verdict() == Verdict.UNALIGNED
                                                ? "Its whole batch gives "
                                                : "In its batch it gives ")
                                        + (batchWanted ? "what is on the right." : "something else."),
                                text,
                                batchWanted,
                                () -> batchWanted = !batchWanted))));
    }

    @Override
    Optional<PipelineElement> producerOf(Step step, String element) {
        return step.pipeline().element(element);
    }
}
