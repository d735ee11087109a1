package dev.sluice.ui.stepping.inspect;

import static java.util.stream.Collectors.joining;

import dev.sluice.reference.LookupReport;
import dev.sluice.stepping.Step;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.ViewIds;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.FunctionTable;
import dev.sluice.ui.common.widgets.MessageBanner;
import dev.sluice.ui.common.widgets.ViewSupport;
import dev.sluice.ui.stepping.view.IdleMessage;
import dev.sluice.ui.stepping.view.StaleBanner;
import dev.sluice.ui.stepping.view.SteppingView;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;

/** Each lookup that the current record made. Opening one leads to its line. */
public final class LookupsView extends SteppingView {

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        StaleBanner.follow(parent, session());
        MessageBanner banner = new MessageBanner(parent);
        FunctionTable<Step.Lookup> grid = new FunctionTable<>(parent, Step.Lookup.class);
        grid.fixed("Map", 14, lookup -> lookup.report().map())
                .icon(lookup -> lookup.report().found() ? Icon.WRITTEN : Icon.WARNING);
        grid.fixed("Key", 16, lookup -> lookup.report().key());
        grid.wrapping("Value, or why there is none", lookup -> resultOf(lookup.report()));
        grid.fixed("Time", 25, lookup -> lookup.report().time());
        grid.fixed("Stream", 20, lookup -> lookup.report().source());
        grid.describe(lookup -> locations().nameOf(lookup.call()) + ", at "
                + lookup.report().time() + "\n" + lookup.report().source() + "\n\n"
                + lookup.report().result());
        grid.onOpen(lookup -> locations().open(lookup.call()));
        IAction browse = ViewSupport.action("&Browse the Maps", Icon.DICTIONARY, IAction.AS_PUSH_BUTTON, _ -> {
            Optional<LookupReport> chosen =
                    grid.selection().stream().findFirst().map(Step.Lookup::report);
            ViewSupport.show(ViewIds.MAPS, MapsView.class, view -> chosen.ifPresent(view::reveal));
        });
        getViewSite().getActionBars().getToolBarManager().add(browse);
        FunctionTable.addMenu(getViewSite(), List.of(grid), browse);
        onFocus(grid::setFocus);
        WidgetListeners.follow(session().listeners(), parent, () -> {
            grid.show(session().step().map(Step::lookups).orElse(List.of()));
            grid.setVisible(!grid.isEmpty());
            if (grid.isEmpty()) {
                banner.show(
                        Icon.INFO,
                        session().step().isPresent() ? "This record made no lookup." : IdleMessage.of(session()));
            } else {
                banner.hide();
            }
        });
    }

    private static String resultOf(LookupReport lookup) {
        return Stream.concat(Stream.of(lookup.result().replaceAll("\n *", "")), lookup.nearMisses().stream())
                .collect(joining(" "));
    }
}
