package dev.sluice.ui.stepping.records;

import dev.sluice.application.session.SteppingSession;
import dev.sluice.stepping.find.RecordRow;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;

/** Asks for a column of the Records view. */
public final class ColumnDialog extends Dialog {
    private final SteppingSession session;
    private Supplier<RecordRow.Column> column = () -> new RecordRow.Column("", "", "");

    private ColumnDialog(SteppingSession session) {
        super(PlatformUI.getWorkbench().getModalDialogShellProvider());
        this.session = session;
    }

    public static void add(SteppingSession session) {
        new ColumnDialog(session).open();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Add Column");
        Composite form = (Composite) super.createDialogArea(parent);
        ((GridLayout) form.getLayout()).numColumns = 2;
        WidgetFactory.label(SWT.NONE).text("&XPath:").create(form);
        Text expression =
                WidgetFactory.text(SWT.BORDER).message("EventSource/User/Id").create(form);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(convertWidthInCharsToPixels(55), SWT.DEFAULT)
                .applyTo(expression);
        WidgetFactory.label(SWT.NONE).text("On the &output of:").create(form);
        Combo element = ElementChooser.create(form, session, Optional.empty());
        WidgetFactory.label(SWT.NONE).text("&Heading:").create(form);
        Text title = WidgetFactory.text(SWT.BORDER)
                .message("The XPath itself")
                .layoutData(GridDataFactory.fillDefaults().create())
                .create(form);
        expression.addModifyListener(
                _ -> getButton(OK).setEnabled(!expression.getText().isBlank() && element.getItemCount() > 0));
        column = () -> new RecordRow.Column(
                title.getText().isBlank() ? expression.getText() : title.getText(),
                element.getText(),
                expression.getText());
        return form;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(OK).setEnabled(false);
    }

    @Override
    protected void okPressed() {
        session.selection().addColumn(column.get());
        super.okPressed();
    }
}
