package dev.sluice.ui.stepping.insight;

import dev.sluice.application.background.WorkState;
import dev.sluice.stepping.trace.ReplayDebugger;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.UiThread;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.ControlSupport;
import dev.sluice.ui.common.widgets.FunctionTable;
import dev.sluice.ui.common.widgets.MessageBanner;
import dev.sluice.ui.common.widgets.ViewSupport;
import dev.sluice.ui.common.widgets.WorkBanner;
import dev.sluice.ui.stepping.LocationOpener;
import dev.sluice.ui.stepping.StaleReason;
import dev.sluice.ui.stepping.SteppingSession;
import dev.sluice.xslt.trace.DebugStop;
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

    private final SteppingSession session = SteppingSession.get();
    private Runnable focus = () -> {};

    @Override
    public void createPartControl(Composite parent) {
        DebuggerModel debugging = session.insight().debugging();
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        ToolBarManager buttons = new ToolBarManager(SWT.FLAT);
        Stream.of("resume", "into", "over", "out", "back", "end")
                .forEach(name -> buttons.add(ViewSupport.command(
                        getSite(), "dev.sluice.debug." + name, CommandContributionItem.STYLE_PUSH)));
        buttons.createControl(parent).addDisposeListener(_ -> buttons.dispose());
        StaleReason.markIn(parent);
        WorkBanner.follow(parent, debugging.work(), () -> false);
        MessageBanner banner = new MessageBanner(parent);
        SashForm halves = new SashForm(parent, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);

        FunctionTable<DebugStop> stack = new FunctionTable<>(halves, DebugStop.class);
        stack.stretching("Call", 1, stop -> stop.site().declaration().label());
        stack.fixed(
                "Line",
                6,
                stop -> Integer.toString(stop.site().place().position().line()));
        stack.describe(stop ->
                stop.site().label() + "\n" + LocationOpener.nameOf(stop.site().place(), session));
        FunctionTable<DebugStop.Variable> variables = new FunctionTable<>(halves, DebugStop.Variable.class);
        variables.stretching("Variable", 1, DebugStop.Variable::name);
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
        FunctionTable.addMenu(getViewSite(), List.of(variables));
        focus = stack::setFocus;

        parent.addDisposeListener(_ -> UiThread.later(debugging::end));
        WidgetListeners.follow(session.insight().listeners(), parent, () -> {
            Optional<ReplayDebugger> debugger = debugging.debugger();
            Optional<DebugStop> stop = debugger.flatMap(ReplayDebugger::stop);
            stack.show(debugger.map(ReplayDebugger::stack).orElse(List.of()));
            variables.show(stop.map(DebugStop::variables).orElse(List.of()));
            ControlSupport.setVisible(halves, stop.isPresent());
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
