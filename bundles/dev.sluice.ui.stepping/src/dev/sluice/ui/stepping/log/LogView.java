package dev.sluice.ui.stepping.log;

import static java.util.Comparator.comparing;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.stepping.survey.Causes;
import dev.sluice.ui.project.Icon;
import dev.sluice.ui.project.widgets.Banner;
import dev.sluice.ui.project.widgets.Grid;
import dev.sluice.ui.project.widgets.Views;
import dev.sluice.ui.project.widgets.WorkBanner;
import dev.sluice.ui.stepping.Idle;
import dev.sluice.ui.stepping.Places;
import dev.sluice.ui.stepping.Session;
import dev.sluice.ui.stepping.Staleness;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** The current record's messages, or the whole sample's grouped by cause. Opening one leads to its line. */
public final class LogView extends ViewPart {
    public static final String ID = "dev.sluice.ui.stepping.log";

    private final Session session = Session.get();
    private Runnable focus = () -> {};
    private boolean wholeSample;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        session.sideWork().forEach(work -> WorkBanner.followFailures(parent, work));
        Banner banner = new Banner(parent);
        Grid<Diagnostic> messages = messagesIn(parent);
        Grid<Causes.Group> groups = groupsIn(parent);
        Supplier<Grid<?>> front = () -> showsGroups() ? groups : messages;
        Grid.addMenu(getViewSite(), List.of(messages, groups));
        focus = () -> front.get().setFocus();
        Runnable update = () -> {
            messages.setVisible(!showsGroups());
            groups.setVisible(showsGroups());
            if (showsGroups()) {
                groups.show(session.plan().orElseThrow().survey().causes().all());
            } else {
                messages.show(session.messages().stream()
                        .sorted(comparing((Diagnostic message) -> message.severity() == Severity.HINT)
                                .thenComparing(message -> !session.element().equals(message.element())))
                        .toList());
            }
            if (session.staleness().equals(Optional.of(Staleness.RUNNING))) {
                Staleness.RUNNING.show(banner);
            } else if (front.get().isEmpty()) {
                banner.show(
                        Icon.INFO,
                        session.step().isEmpty()
                                ? Idle.advice()
                                : showsGroups()
                                        ? "The sample has no messages" + (session.isRunning() ? " so far." : ".")
                                        : "This record has no messages.");
            } else {
                banner.hide();
            }
        };
        Views.addChoice(
                getViewSite(),
                List.of(Map.entry("This Record", Icon.FILE), Map.entry("Whole Sample", Icon.SAMPLE)),
                index -> {
                    wholeSample = index == 1;
                    update.run();
                });
        session.progress().follow(parent, update);
    }

    /** What stops the code from running comes before all else. */
    private boolean showsGroups() {
        return wholeSample
                && session.planned()
                        .filter(planned -> planned.faults().isEmpty())
                        .isPresent();
    }

    private Grid<Diagnostic> messagesIn(Composite parent) {
        Grid<Diagnostic> grid = new Grid<>(parent, Diagnostic.class);
        addColumns(grid, Function.identity());
        grid.onOpen(message -> {
            if (message.is(PipelineCodes.SCHEMA_INVALID)) {
                session.insight().spotlight().trace(message);
            } else {
                Places.open(message, session);
            }
        });
        return grid;
    }

    private Grid<Causes.Group> groupsIn(Composite parent) {
        Grid<Causes.Group> grid = new Grid<>(parent, Causes.Group.class);
        grid.fixed("Count", 10, group -> Words.number(group.count()) + " ×");
        addColumns(grid, Causes.Group::first);
        grid.identifyBy(Causes.Group::key);
        grid.onOpen(this::open);
        return grid;
    }

    private <T> void addColumns(Grid<T> grid, Function<T, Diagnostic> message) {
        grid.fixed("Severity", 11, row -> message.apply(row).severity().name())
                .icon(row -> Icon.of(message.apply(row).severity()));
        grid.fixed("Element", 17, row -> Objects.toString(message.apply(row).element(), ""));
        grid.wrapping("", message.andThen(Diagnostic::message));
        grid.fixed("Place", 27, row -> Places.nameOf(message.apply(row).place(), session));
        grid.describe(message.andThen(Diagnostic::code)
                .andThen(code -> code.id() + ": " + code.meaning() + "\n\n" + code.advice()));
    }

    private void open(Causes.Group group) {
        session.showRecordsOf(group);
        Places.open(
                session.insight()
                        .culprits()
                        .placeOf(group)
                        .map(group.first().from(null)::at)
                        .orElse(group.first()),
                session);
    }

    @Override
    public void setFocus() {
        focus.run();
    }
}
