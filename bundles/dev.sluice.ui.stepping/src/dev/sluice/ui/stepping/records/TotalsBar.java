package dev.sluice.ui.stepping.records;

import dev.sluice.application.session.PlannedSample;
import dev.sluice.application.session.SteppingSession;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.stepping.find.RecordCriteria;
import dev.sluice.stepping.results.Verdict;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.ControlSupport;
import dev.sluice.ui.stepping.view.VerdictStyles;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Counts the records of each verdict, and those that have changed. Each count is a switch that shows only those. */
final class TotalsBar {
    private final SteppingSession session;
    private final Composite bar;

    TotalsBar(Composite parent, SteppingSession session) {
        this.session = session;
        bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(bar);
        RowLayoutFactory.fillDefaults()
                .wrap(true)
                .center(true)
                .spacing(0)
                .margins(2, 1)
                .applyTo(bar);
        for (Verdict verdict : Verdict.values()) {
            add(
                    VerdictStyles.iconOf(verdict),
                    verdict.words(),
                    Optional.of(verdict),
                    planned -> planned.plan().sampleRun().total(verdict));
        }
        add(
                Icon.CHANGED,
                "changed",
                Optional.empty(),
                planned -> planned.plan()
                        .sampleRun()
                        .countChanges(planned.baseline().sampleRun()));
    }

    /** @param verdict empty for the changed ones */
    private void add(Icon icon, String words, Optional<Verdict> verdict, ToIntFunction<PlannedSample> total) {
        ToolBar holder = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
        holder.setLayoutData(new RowData());
        ToolItem item = new ToolItem(holder, SWT.CHECK);
        item.setImage(icon.image());
        item.addListener(
                SWT.Selection,
                _ -> session.selection()
                        .change(criteria -> item.getSelection()
                                ? criteria.withVerdict(verdict, verdict.isEmpty())
                                : criteria.withVerdict(Optional.empty(), false)));
        WidgetListeners.follow(session.progress(), holder, () -> {
            RecordCriteria criteria = session.selection().criteria();
            int count = session.planned().map(total::applyAsInt).orElse(0);
            String text = MessageText.number(count) + " " + words;
            if (!text.equals(item.getText())) {
                boolean wider = text.length() != item.getText().length();
                item.setText(text);
                if (wider) {
                    holder.requestLayout();
                }
            }
            item.setToolTipText("Show only these"
                    + (verdict.isEmpty() ? ", which differ from " + VerdictStyles.baselineOf(session) : ""));
            item.setSelection(
                    verdict.isEmpty() ? criteria.changed() : criteria.verdict().equals(verdict));
            // A count that is visible stays so during a run, or the bar would jump as it passed through 0.
            boolean awaited = holder.getVisible() && session.isRunning();
            boolean comparing = verdict.isEmpty()
                    && session.planned().filter(PlannedSample::hasBaseline).isPresent();
            ControlSupport.setVisible(
                    holder,
                    count > 0
                            || item.getSelection()
                            || awaited
                            || comparing
                            || verdict.equals(Optional.of(Verdict.WRITTEN)));
        });
        ControlSupport.setVisible(
                holder,
                verdict.equals(Optional.of(Verdict.WRITTEN))
                        || session.planned().map(total::applyAsInt).orElse(0) > 0);
    }
}
