package dev.sluice.ui.stepping.inspect;

import static java.util.stream.Collectors.joining;

import dev.sluice.application.session.RecordMove;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.stepping.Step;
import dev.sluice.ui.common.CommandSupport;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.FunctionTable;
import dev.sluice.ui.common.widgets.MessageBanner;
import dev.sluice.ui.stepping.view.IdleMessage;
import dev.sluice.ui.stepping.view.StaleBanner;
import dev.sluice.ui.stepping.view.SteppingView;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;

/** What earlier records have left for this one, and what it leaves in turn. Opening a row leads to the record that set it. */
public final class StateView extends SteppingView {

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        StaleBanner.follow(parent, session());
        MessageBanner banner = new MessageBanner(parent);
        FunctionTable<Step.Value> grid = new FunctionTable<>(parent, Step.Value.class);
        grid.fixed("Kind", 10, value -> value.slot().kind().words());
        grid.stretching("Key", 2, value -> value.slot().name());
        grid.stretching("Before this record", 3, value -> value.before().orElse("(unset)"));
        grid.fixed(
                "Set by record",
                15,
                value -> value.setBy()
                        .flatMap(id -> session().plan().map(plan -> plan.index().nameOf(id)))
                        .orElse(""));
        grid.stretching(
                "This record",
                3,
                value -> Stream.concat(
                                Stream.of("reads it").filter(_ -> value.read()),
                                value.after().map(after -> "sets " + MessageText.quote(after)).stream())
                        .collect(joining(", and ")));
        grid.onOpen(value -> value.setBy().map(RecordMove.To::new).ifPresent(session()::move));
        FunctionTable.addMenu(getViewSite(), List.of(grid));
        onFocus(grid::setFocus);
        WidgetListeners.follow(session().listeners(), parent, () -> {
            Optional<Step.State> state = session().step().map(Step::state);
            grid.show(state.map(Step.State::values).orElse(List.of()));
            grid.setVisible(!grid.isEmpty());
            if (state.filter(shown -> !shown.known()).isPresent()) {
                banner.show(
                        Icon.WARNING,
                        "The run was stopped before this record, so its state may be old.",
                        "Run again",
                        () -> CommandSupport.run(getSite(), "dev.sluice.step.refresh"));
            } else if (grid.isEmpty()) {
                banner.show(
                        Icon.INFO,
                        state.isPresent()
                                ? "Nothing has been stored by stroom:put or stroom:add-meta."
                                : IdleMessage.of(session()));
            } else {
                banner.hide();
            }
        });
    }
}
