package dev.sluice.ui.stepping.insight;

import dev.sluice.core.diagnostic.Words;
import dev.sluice.stepping.trace.Profile;
import dev.sluice.ui.project.Icon;
import dev.sluice.ui.project.UiThread;
import dev.sluice.ui.project.WorkState;
import dev.sluice.ui.project.widgets.Banner;
import dev.sluice.ui.project.widgets.Grid;
import dev.sluice.ui.project.widgets.Views;
import dev.sluice.ui.project.widgets.WorkBanner;
import dev.sluice.ui.stepping.Idle;
import dev.sluice.ui.stepping.Plans;
import dev.sluice.ui.stepping.Session;
import dev.sluice.ui.stepping.Staleness;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** What the sample never reaches or reads, or else where its time goes. While it is open, editors have counts in their margins. */
public final class CoverageView extends ViewPart {
    public static final String ID = "dev.sluice.ui.stepping.coverage";

    private static final int MOST_COSTS = 30;

    private final Session session = Session.get();
    private Runnable focus = () -> {};
    private boolean costs;

    @Override
    public void createPartControl(Composite parent) {
        Coverage coverage = session.insight().coverage();
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Staleness.markIn(parent);
        WorkBanner.follow(parent, coverage.work(), () -> false);
        Banner banner = new Banner(parent);
        Grid<Line> grid = Line.gridIn(parent, "Coverage");
        Grid.addMenu(getViewSite(), List.of(grid));
        focus = grid::setFocus;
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
        Views.addChoice(
                getViewSite(), List.of(Map.entry("Gaps", Icon.NO_EVENT), Map.entry("Time", Icon.COLUMN)), index -> {
                    costs = index == 1;
                    update.run();
                });
        parent.addDisposeListener(_ -> UiThread.later(() -> coverage.setWatched(false)));
        coverage.setWatched(true);
        Stream.of(
                        session.insight().listeners(),
                        session.progress(),
                        coverage.work().listeners())
                .forEach(changes -> changes.follow(parent, update));
    }

    private String whyNoProfile() {
        return session.planned()
                .filter(Plans.Planned::runs)
                .map(planned ->
                        planned.plan().isRunning() || planned.plan().survey().isComplete()
                                ? "The sample is traced once its real run has ended…"
                                : "The real run did not reach its end, so there is nothing to trace. F5 runs it again.")
                .orElse(Idle.advice());
    }

    private Stream<Line> gapsOf(Profile profile) {
        return Stream.concat(
                profile.missed().stream()
                        .map(site -> Line.at(site.place(), Icon.XSLT, "Never reached: " + site.label())),
                profile.unread().stream()
                        .map(field -> new Line(
                                Icon.FIELD,
                                "Never read: " + field.path() + ", such as " + Words.quote(field.example()),
                                () -> session.select(field.element()))));
    }

    private Stream<Line> costsOf(Profile profile) {
        Function<Profile.Cost, String> time = cost -> profile.shareOf(cost) + ", " + Profile.timeOf(cost) + ": ";
        return Stream.concat(
                profile.elements().stream()
                        .sorted(Comparator.comparingLong(Profile.Cost::nanos).reversed())
                        .filter(cost -> !profile.shareOf(cost).equals("0%"))
                        .map(cost -> new Line(
                                Icon.PIPELINE,
                                time.apply(cost) + cost.element(),
                                () -> session.select(cost.element()))),
                profile.code().stream()
                        .limit(MOST_COSTS)
                        .map(cost -> Line.at(
                                cost.place().orElseThrow(),
                                Icon.FUNCTION,
                                time.apply(cost) + cost.label() + ", " + Words.number(cost.calls()) + "×")));
    }

    @Override
    public void setFocus() {
        focus.run();
    }
}
