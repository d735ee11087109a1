package dev.sluice.ui.stepping.pipeline;

import dev.sluice.core.diagnostic.Words;
import dev.sluice.stepping.Plan;
import dev.sluice.stepping.RecordId;
import dev.sluice.stepping.SampleIndex;
import dev.sluice.stepping.Step;
import dev.sluice.ui.stepping.Move;
import dev.sluice.ui.stepping.Session;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Shows the current record's number and how many there are, and goes to one that is typed. */
final class RecordField {
    private static final int TICK_MILLIS = 250;

    private final Session session;
    private final Text field;
    private final Label total;
    private final Runnable tick = this::showTotal;
    private String shown = "";

    RecordField(Composite bar, Session session) {
        this.session = session;
        field = new Text(bar, SWT.BORDER | SWT.RIGHT);
        field.setToolTipText("Type a record's number, or PART:RECORD, and press Enter");
        field.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = "Record"));
        GridDataFactory.swtDefaults()
                .hint(new PixelConverter(field).convertWidthInCharsToPixels(11), SWT.DEFAULT)
                .applyTo(field);
        total = new Label(bar, SWT.NONE);
        field.addListener(SWT.DefaultSelection, _ -> go());
        field.addListener(SWT.FocusOut, _ -> field.setText(shown));
        session.listeners().follow(field, this::show);
    }

    void edit() {
        field.setFocus();
        field.selectAll();
    }

    private void go() {
        RecordId.parse(field.getText(), session.record().part())
                .ifPresentOrElse(
                        record -> {
                            shown = "";
                            session.move(Move.to(record));
                        },
                        field.getDisplay()::beep);
        field.selectAll();
    }

    private void show() {
        boolean parts =
                session.plan().filter(plan -> plan.index().partCount() > 1).isPresent();
        String current = session.shown()
                .flatMap(Step::record)
                .map(id -> (parts ? id.part() + ":" : "") + Words.number(id.record()))
                .orElse("");
        // What is being typed is left alone until the record changes.
        if (!current.equals(shown)) {
            shown = current;
            field.setText(current);
            field.selectAll();
        }
        field.setEnabled(session.plan().isPresent());
        showTotal();
    }

    private void showTotal() {
        if (total.isDisposed()) {
            return;
        }
        Optional<SampleIndex> index = session.plan().map(Plan::index);
        String text = index.map(known ->
                        "of " + Words.number(known.countIn(session.record().part())) + (known.isComplete() ? "" : "+"))
                .orElse("");
        if (!text.equals(total.getText())) {
            total.setText(text);
            total.requestLayout();
        }
        if (index.filter(SampleIndex::isBuilding).isPresent()) {
            total.getDisplay().timerExec(TICK_MILLIS, tick);
        }
    }
}
