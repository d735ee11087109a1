package dev.sluice.ui.stepping.insight;

import dev.sluice.stepping.trace.Debugger;
import dev.sluice.ui.project.Icon;
import dev.sluice.ui.project.UiThread;
import dev.sluice.ui.project.WorkState;
import dev.sluice.ui.project.widgets.Banner;
import dev.sluice.ui.project.widgets.Cells;
import dev.sluice.ui.project.widgets.Grid;
import dev.sluice.ui.project.widgets.Views;
import dev.sluice.ui.project.widgets.WorkBanner;
import dev.sluice.ui.stepping.Places;
import dev.sluice.ui.stepping.Session;
import dev.sluice.ui.stepping.Staleness;
import dev.sluice.xslt.trace.Stop;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.part.ViewPart;

/** The calls that are open where the debugger is, and the context item and variables of the chosen one. */
public final class DebuggerView extends ViewPart {
    public static final String ID = "dev.sluice.ui.stepping.debugger";

    private final Session session = Session.get();
    private Runnable focus = () -> {};

    @Override
    public void createPartControl(Composite parent) {
        Debugging debugging = session.insight().debugging();
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        ToolBarManager buttons = new ToolBarManager(SWT.FLAT);
        Stream.of("resume", "into", "over", "out", "back", "end")
                .forEach(name -> buttons.add(
                        Views.command(getSite(), "dev.sluice.debug." + name, CommandContributionItem.STYLE_PUSH)));
        buttons.createControl(parent).addDisposeListener(_ -> buttons.dispose());
        Staleness.markIn(parent);
        WorkBanner.follow(parent, debugging.work(), () -> false);
        Banner banner = new Banner(parent);
        SashForm halves = new SashForm(parent, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);

        Grid<Stop> stack = new Grid<>(halves, Stop.class);
        stack.stretching("Call", 1, stop -> stop.site().declaration().label());
        stack.fixed(
                "Line",
                6,
                stop -> Integer.toString(stop.site().place().position().line()));
        stack.describe(
                stop -> stop.site().label() + "\n" + Places.nameOf(stop.site().place(), session));
        Grid<Stop.Variable> variables = new Grid<>(halves, Stop.Variable.class);
        variables.stretching("Variable", 1, Stop.Variable::name);
        variables.stretching(
                "Value",
                2,
                variable -> variable.value().isEmpty()
                        ? "(" + variable.type() + ")"
                        : variable.value().replaceAll("\n *", ""));
        variables.describe(variable -> variable.type() + "\n\n" + variable.value());
        halves.setWeights(2, 3);
        stack.onSelect(() -> stack.selection().stream().findFirst().ifPresent(stop -> {
            variables.show(stop.variables());
            debugging.point(stop);
        }));
        Grid.addMenu(getViewSite(), List.of(variables));
        focus = stack::setFocus;

        parent.addDisposeListener(_ -> UiThread.later(debugging::end));
        session.insight().listeners().follow(parent, () -> {
            Optional<Debugger> debugger = debugging.debugger();
            Optional<Stop> stop = debugger.flatMap(Debugger::stop);
            stack.show(debugger.map(Debugger::stack).orElse(List.of()));
            variables.show(stop.map(Stop::variables).orElse(List.of()));
            Cells.setVisible(halves, stop.isPresent());
            if (debugging.caution().isPresent()) {
                banner.show(Icon.WARNING, debugging.caution().get());
            } else if (stop.isPresent()
                    || debugging.work().isBusy()
                    || !debugging.work().state().equals(WorkState.DONE)) {
                banner.hide();
            } else {
                banner.show(
                        Icon.INFO,
                        debugger.map(ended -> ended.element()
                                        + " has finished this record. Step back, or go on to another record.")
                                .orElse(
                                        debugging.isActive()
                                                ? "No stylesheet is at work on this record."
                                                : "Double-click a stylesheet's margin to set a breakpoint, and press F11 to debug this record."));
            }
        });
    }

    @Override
    public void setFocus() {
        focus.run();
    }
}
