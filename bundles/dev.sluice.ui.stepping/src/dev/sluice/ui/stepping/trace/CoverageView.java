package dev.sluice.ui.stepping.trace;

import dev.sluice.application.background.WorkState;
import dev.sluice.application.session.trace.CoverageModel;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.stepping.trace.SampleProfile;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.UiThread;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.FunctionTable;
import dev.sluice.ui.common.widgets.MessageBanner;
import dev.sluice.ui.common.widgets.ViewSupport;
import dev.sluice.ui.common.widgets.WorkBanner;
import dev.sluice.ui.stepping.view.IdleMessage;
import dev.sluice.ui.stepping.view.StaleBanner;
import dev.sluice.ui.stepping.view.SteppingView;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;

/** What the sample never reaches or reads, or else where its time goes. While it is open, editors have counts in their margins. */
public final class CoverageView extends SteppingView {

    private static final int MOST_COSTS = 30;
    private boolean costs;

    @Override
    protected void createContent(Composite parent) {
        CoverageModel coverage = explanation().coverage();
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        StaleBanner.follow(parent, session());
        WorkBanner.follow(parent, coverage.work(), () -> false);
        MessageBanner banner = new MessageBanner(parent);
        FunctionTable<LinkRow> grid = LinkRow.gridIn(parent, "Coverage");
        FunctionTable.addMenu(getViewSite(), List.of(grid));
        onFocus(grid::setFocus);
        Runnable update = () -> {
            grid.show(coverage.profile()
                    .map(profile -> (costs ? costsOf(profile) : gapsOf(profile)).toList())
                    .orElse(List.of()));
            grid.setVisible(!grid.isEmpty());
            if (coverage.differs()) {
                banner.show(
                        Icon.WARNING,
                        "When traced, the sample gives other output, so this may not be what really happens.");
            } else if (!coverage.work().state().equals(WorkState.DONE)) {
                banner.hide();
            } else {
                banner.show(
                        Icon.INFO,
                        coverage.profile()
                                .map(profile -> costs
                                        ? "Tracing slows stylesheets, so go by the shares."
                                        : profile.summary()
                                                + (grid.isEmpty()
                                                        ? " Every branch is taken, and every field is read."
                                                        : ""))
                                .orElse(whyNoProfile()));
            }
        };
        ViewSupport.addChoice(
                getViewSite(), List.of(Map.entry("Gaps", Icon.NO_EVENT), Map.entry("Time", Icon.COLUMN)), index -> {
                    costs = index == 1;
                    update.run();
                });
        parent.addDisposeListener(_ -> UiThread.later(() -> coverage.setWatched(false)));
        coverage.setWatched(true);
        Stream.of(
                        explanation().listeners(),
                        session().progress(),
                        coverage.work().listeners())
                .forEach(changes -> WidgetListeners.follow(changes, parent, update));
    }

    private String whyNoProfile() {
        return session()
                .runnable()
                .map(planned ->
                        planned.plan().isRunning() || planned.plan().sampleRun().isComplete()
                                ? "The sample is traced once its real run has ended…"
                                : "The real run did not reach its end, so there is nothing to trace. F5 runs it again.")
                .orElse(IdleMessage.of(session()));
    }

    private Stream<LinkRow> gapsOf(SampleProfile profile) {
        return Stream.concat(
                profile.missed().stream()
                        .map(site ->
                                LinkRow.at(locations(), site.place(), Icon.XSLT, "Never reached: " + site.label())),
                profile.unread().stream()
                        .map(field -> new LinkRow(
                                Icon.FIELD,
                                "Never read: " + field.path() + ", such as " + MessageText.quote(field.example()),
                                () -> session().select(field.element()))));
    }

    private Stream<LinkRow> costsOf(SampleProfile profile) {
        Function<SampleProfile.Cost, String> time =
                cost -> profile.shareOf(cost) + ", " + SampleProfile.timeOf(cost) + ": ";
        return Stream.concat(
                profile.elements().stream()
                        .sorted(Comparator.comparingLong(SampleProfile.Cost::nanos)
                                .reversed())
                        .filter(cost -> !profile.shareOf(cost).equals("0%"))
                        .map(cost -> new LinkRow(
                                Icon.PIPELINE,
                                time.apply(cost) + cost.element(),
                                () -> session().select(cost.element()))),
                profile.code().stream()
                        .limit(MOST_COSTS)
                        .map(cost -> LinkRow.at(
                                locations(),
                                cost.place().orElseThrow(),
                                Icon.FUNCTION,
                                time.apply(cost) + cost.label() + ", " + MessageText.number(cost.calls()) + "×")));
    }
}
