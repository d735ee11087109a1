package dev.sluice.ui.stepping.pipeline;

import dev.sluice.application.session.RecordMove;
import dev.sluice.application.session.SteppingSession;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.index.SampleIndex;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.ControlSupport;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Shows the current record's number and how many there are, and goes to one that is typed. */
final class RecordNumberField {

    private final SteppingSession session;
    private final Text field;
    private final Label total;

    private String shown = "";

    RecordNumberField(Composite bar, SteppingSession session) {
        this.session = session;
        field = new Text(bar, SWT.BORDER | SWT.RIGHT);
        field.setToolTipText("Type a record's number, or PART:RECORD, and press Enter");
        ControlSupport.name(field, "Record");
        GridDataFactory.swtDefaults()
                .hint(ControlSupport.widthOf(field, 9), SWT.DEFAULT)
                .applyTo(field);
        total = new Label(bar, SWT.NONE);
        field.addListener(SWT.DefaultSelection, _ -> go());
        field.addListener(SWT.FocusOut, _ -> field.setText(shown));
        WidgetListeners.follow(session.listeners(), field, this::show);
        WidgetListeners.follow(session.progress(), total, this::showTotal);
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
                            session.move(new RecordMove.To(record));
                        },
                        field.getDisplay()::beep);
        field.selectAll();
    }

    private void show() {
        String current = session.step()
                .flatMap(Step::record)
                .flatMap(id -> session.plan().map(plan -> plan.index().nameOf(id)))
                .orElse("");
        // What is being typed is left alone until the record changes.
        if (!current.equals(shown)) {
            shown = current;
            field.setText(current);
            field.selectAll();
        }
        field.setEnabled(session.plan().isPresent());
    }

    private void showTotal() {
        Optional<SampleIndex> index = session.plan().map(SteppingPlan::index);
        String text = index.map(known -> "of "
                        + MessageText.number(known.countIn(session.record().part())) + (known.isBuilding() ? "+" : ""))
                .orElse("");
        if (!text.equals(total.getText())) {
            total.setText(text);
            total.requestLayout();
        }
    }
}
