package dev.sluice.ui.stepping.records;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.stepping.find.Matches;
import dev.sluice.stepping.index.SampleIndex;
import dev.sluice.stepping.survey.Survey;
import dev.sluice.ui.project.Commands;
import dev.sluice.ui.project.Icon;
import dev.sluice.ui.project.widgets.Banner;
import dev.sluice.ui.project.widgets.Cells;
import dev.sluice.ui.project.widgets.Views;
import dev.sluice.ui.stepping.Lag;
import dev.sluice.ui.stepping.Plans;
import dev.sluice.ui.stepping.Session;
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
    private final Lag lag = new Lag();

    RunProgress(Composite parent, Session session, IServiceLocator services) {
        Banner stopped = new Banner(parent);
        Composite row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 0).applyTo(row);
        ProgressBar bar = new ProgressBar(row, SWT.SMOOTH);
        bar.setMaximum(STEPS);
        GridDataFactory.swtDefaults().hint(Cells.widthOf(row, 10), SWT.DEFAULT).applyTo(bar);
        Label words = new Label(row, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(0, SWT.DEFAULT)
                .applyTo(words);
        ToolBarManager stop = new ToolBarManager(SWT.FLAT);
        stop.add(Views.command(services, "dev.sluice.step.stop", CommandContributionItem.STYLE_PUSH));
        stop.createControl(row).addDisposeListener(_ -> stop.dispose());
        session.progress().follow(row, () -> {
            Optional<Plans.Planned> planned = session.planned().filter(Plans.Planned::runs);
            lag.note(planned.filter(current -> current.plan().isRunning()
                            || current.baseline().isRunning()
                            || session.narrowing()
                                    .matches()
                                    .filter(Matches::isRunning)
                                    .isPresent())
                    .isPresent());
            Cells.setVisible(row, lag.isLong());
            planned.ifPresent(current -> {
                SampleIndex index = current.plan().index();
                Survey survey = current.plan().survey();
                Survey baseline = current.baseline().survey();
                int done = survey.isRunning()
                        ? survey.settled()
                        : baseline.isRunning()
                                ? baseline.settled()
                                : session.narrowing()
                                        .matches()
                                        .map(Matches::scanned)
                                        .orElse(0);
                bar.setSelection((int) ((long) STEPS * done / Math.max(index.count(), 1)));
                words.setText((survey.isRunning() ? "Ran " : baseline.isRunning() ? "Compared " : "Searched ")
                        + Words.number(done) + " of " + Words.number(Math.max(index.count(), done))
                        + (index.isBuilding() ? "+" : ""));
            });
            Runnable again = () -> Commands.run(services, "dev.sluice.step.refresh");
            Optional<Diagnostic> failure =
                    planned.flatMap(current -> current.plan().failure().or(current.baseline()::failure));
            if (failure.isPresent()) {
                stopped.show(Icon.ERROR, "The run broke off. " + failure.get().message(), "Run again", again);
                return;
            }
            planned.stream()
                    .flatMap(current -> Stream.of(current.plan(), current.baseline()))
                    .filter(plan -> !plan.isRunning() && !plan.survey().isComplete())
                    .findFirst()
                    .ifPresentOrElse(
                            plan -> stopped.show(
                                    Icon.STOP,
                                    (plan == planned.get().plan()
                                                    ? "Stopped after "
                                                    : "The search for changes stopped after ")
                                            + Words.count(plan.survey().settled(), "record")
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
