package dev.sluice.ui.stepping.records;

import dev.sluice.application.background.WaitTimer;
import dev.sluice.application.session.PlannedSample;
import dev.sluice.application.session.SteppingSession;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.stepping.find.MatchingRecords;
import dev.sluice.stepping.index.SampleIndex;
import dev.sluice.stepping.results.SampleRun;
import dev.sluice.ui.common.CommandSupport;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.ControlSupport;
import dev.sluice.ui.common.widgets.MessageBanner;
import dev.sluice.ui.common.widgets.ViewSupport;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.services.IServiceLocator;

/** Says how far the whole-sample run has got, and lets the user stop it or take it up again. */
final class RunProgress {
    private static final int STEPS = 1000;
    private final WaitTimer lag = new WaitTimer();

    RunProgress(Composite parent, SteppingSession session, IServiceLocator services) {
        MessageBanner stopped = new MessageBanner(parent);
        Composite row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 0).applyTo(row);
        ProgressBar bar = new ProgressBar(row, SWT.SMOOTH);
        bar.setMaximum(STEPS);
        GridDataFactory.swtDefaults()
                .hint(ControlSupport.widthOf(row, 10), SWT.DEFAULT)
                .applyTo(bar);
        Label words = new Label(row, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(0, SWT.DEFAULT)
                .applyTo(words);
        ToolBarManager stop = new ToolBarManager(SWT.FLAT);
        stop.add(ViewSupport.command(services, "dev.sluice.step.stop", CommandContributionItem.STYLE_PUSH));
        stop.createControl(row).addDisposeListener(_ -> stop.dispose());
        WidgetListeners.follow(session.progress(), row, () -> {
            Optional<PlannedSample> planned = session.runnable();
            lag.note(planned.filter(current -> current.plan().isRunning()
                            || current.baseline().isRunning()
                            || session.selection().isSearching())
                    .isPresent());
            ControlSupport.setVisible(row, lag.isLong());
            planned.ifPresent(current -> {
                SampleIndex index = current.plan().index();
                SampleRun sampleRun = current.plan().sampleRun();
                SampleRun baseline = current.baseline().sampleRun();
                int done = sampleRun.isRunning()
                        ? sampleRun.settled()
                        : baseline.isRunning()
                                ? baseline.settled()
                                : session.selection()
                                        .matches()
                                        .map(MatchingRecords::scanned)
                                        .orElse(0);
                bar.setSelection((int) ((long) STEPS * done / Math.max(index.count(), 1)));
                words.setText((sampleRun.isRunning() ? "Ran " : baseline.isRunning() ? "Compared " : "Searched ")
                        + MessageText.number(done) + " of " + MessageText.number(Math.max(index.count(), done))
                        + (index.isBuilding() ? "+" : ""));
            });
            Runnable again = () -> CommandSupport.run(services, "dev.sluice.step.refresh");
            Optional<Diagnostic> failure =
                    planned.flatMap(current -> current.plan().failure().or(current.baseline()::failure));
            if (failure.isPresent()) {
                stopped.show(Icon.ERROR, "The run broke off. " + failure.get().message(), "Run again", again);
                return;
            }
            planned.stream()
                    .flatMap(current -> Stream.of(current.plan(), current.baseline()))
                    .filter(plan -> !plan.isRunning() && !plan.sampleRun().isComplete())
                    .findFirst()
                    .ifPresentOrElse(
                            plan -> stopped.show(
                                    Icon.STOP,
                                    (plan == planned.get().plan()
                                                    ? "Stopped after "
                                                    : "The search for changes stopped after ")
                                            + MessageText.count(plan.sampleRun().settled(), "record")
                                            + plan.stoppedAt()
                                                    .map(place -> ", at "
                                                            + plan.documents().nameOf(place))
                                                    .orElse("")
                                            + ".",
                                    "Run again",
                                    again),
                            stopped::hide);
        });
    }
}
