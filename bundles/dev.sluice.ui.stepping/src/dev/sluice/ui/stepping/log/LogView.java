package dev.sluice.ui.stepping.log;

import static java.util.Comparator.comparing;

import dev.sluice.application.session.StaleReason;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.stepping.results.MessageGroups;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.ViewIds;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.FunctionTable;
import dev.sluice.ui.common.widgets.MessageBanner;
import dev.sluice.ui.common.widgets.ViewSupport;
import dev.sluice.ui.common.widgets.WorkBanner;
import dev.sluice.ui.stepping.view.IdleMessage;
import dev.sluice.ui.stepping.view.StaleBanner;
import dev.sluice.ui.stepping.view.SteppingView;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;

/** The current record's messages, or the whole sample's grouped by cause. Opening one leads to its line. */
public final class LogView extends SteppingView {
    private boolean wholeSample;

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Stream.concat(
                        session().secondaryWork().stream(),
                        Stream.of(explanation().invalidWrites().work()))
                .forEach(work -> WorkBanner.followFailures(parent, work));
        MessageBanner banner = new MessageBanner(parent);
        FunctionTable<Diagnostic> messages = messagesIn(parent);
        FunctionTable<MessageGroups.Group> groups = groupsIn(parent);
        Supplier<FunctionTable<?>> front = () -> showsGroups() ? groups : messages;
        FunctionTable.addMenu(getViewSite(), List.of(messages, groups));
        onFocus(() -> front.get().setFocus());
        Runnable update = () -> {
            messages.setVisible(!showsGroups());
            groups.setVisible(showsGroups());
            if (showsGroups()) {
                groups.show(session().plan().orElseThrow().sampleRun().causes().all());
            } else {
                messages.show(session().messages().stream()
                        .sorted(comparing((Diagnostic message) -> message.severity() == Severity.HINT)
                                .thenComparing(message -> !session().element().equals(message.element())))
                        .toList());
            }
            if (session().staleness().equals(Optional.of(StaleReason.RUNNING))) {
                StaleBanner.show(banner, session());
            } else if (front.get().isEmpty()) {
                banner.show(
                        Icon.INFO,
                        session().step().isEmpty()
                                ? IdleMessage.of(session())
                                : showsGroups()
                                        ? "The sample has no messages"
                                                + (session().isRunning() ? " so far." : ".")
                                        : "This record has no messages.");
            } else {
                banner.hide();
            }
        };
        ViewSupport.addChoice(
                getViewSite(),
                List.of(Map.entry("This Record", Icon.FILE), Map.entry("Whole Sample", Icon.SAMPLE)),
                index -> {
                    wholeSample = index == 1;
                    update.run();
                });
        WidgetListeners.follow(session().progress(), parent, update);
    }

    /** What stops the code from running comes before all else. */
    private boolean showsGroups() {
        return wholeSample
                && session()
                        .planned()
                        .filter(planned -> planned.faults().isEmpty())
                        .isPresent();
    }

    private FunctionTable<Diagnostic> messagesIn(Composite parent) {
        FunctionTable<Diagnostic> grid = new FunctionTable<>(parent, Diagnostic.class);
        addColumns(grid, Function.identity());
        grid.onOpen(message -> {
            if (!message.is(PipelineCodes.SCHEMA_INVALID)) {
                locations().open(message);
            } else if (explanation().highlights().trace(message)) {
                ViewSupport.reveal(ViewIds.ORIGIN);
            }
        });
        return grid;
    }

    private FunctionTable<MessageGroups.Group> groupsIn(Composite parent) {
        FunctionTable<MessageGroups.Group> grid = new FunctionTable<>(parent, MessageGroups.Group.class);
        grid.fixed("Count", 10, group -> MessageText.number(group.count()) + " ×");
        addColumns(grid, MessageGroups.Group::first);
        grid.identifyBy(MessageGroups.Group::key);
        grid.onOpen(this::open);
        return grid;
    }

    private <T> void addColumns(FunctionTable<T> grid, Function<T, Diagnostic> message) {
        grid.fixed("Severity", 11, row -> message.apply(row).severity().name())
                .icon(row -> Icon.of(message.apply(row).severity()));
        grid.fixed("Element", 17, row -> Objects.toString(message.apply(row).element(), ""));
        grid.wrapping("", message.andThen(Diagnostic::message));
        grid.fixed("Place", 27, row -> locations().nameOf(message.apply(row).place()));
        grid.describe(message.andThen(Diagnostic::code)
                .andThen(code -> code.id() + ": " + code.meaning() + "\n\n" + code.advice()));
    }

    private void open(MessageGroups.Group group) {
        session().showRecordsOf(group);
        locations()
                .open(explanation()
                        .invalidWrites()
                        .placeOf(group)
                        .map(group.first().from(null)::at)
                        .orElse(group.first()));
    }
}
