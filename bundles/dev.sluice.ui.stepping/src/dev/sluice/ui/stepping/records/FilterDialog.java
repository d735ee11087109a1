package dev.sluice.ui.stepping.records;

import dev.sluice.application.session.SteppingSession;
import dev.sluice.stepping.find.FilterCondition;
import dev.sluice.stepping.find.StepFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;

/** Edits the step filter. */
public final class FilterDialog extends Dialog {
    private final SteppingSession session;
    private final List<ConditionRow> rows = new ArrayList<>();
    private BooleanSupplier all = () -> false;

    private FilterDialog(SteppingSession session) {
        super(PlatformUI.getWorkbench().getModalDialogShellProvider());
        this.session = session;
    }

    public static void edit(SteppingSession session) {
        new FilterDialog(session).open();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Step Filter");
        StepFilter filter = session.selection().criteria().filter();
        Composite area = (Composite) super.createDialogArea(parent);
        Composite heading = new Composite(area, SWT.NONE);
        RowLayoutFactory.fillDefaults().center(true).spacing(6).applyTo(heading);
        WidgetFactory.label(SWT.NONE).text("Stop only at records that &meet").create(heading);
        Combo mode = new Combo(heading, SWT.READ_ONLY);
        mode.setItems("any", "all");
        mode.select(filter.all() ? 1 : 0);
        all = () -> mode.getSelectionIndex() == 1;
        WidgetFactory.label(SWT.NONE).text("of these conditions:").create(heading);
        Composite list = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(list);
        GridLayoutFactory.fillDefaults().applyTo(list);
        filter.conditions().forEach(condition -> addRow(list, Optional.of(condition)));
        if (rows.isEmpty()) {
            addRow(list, Optional.empty());
        }
        WidgetFactory.button(SWT.PUSH)
                .text("&Add Condition")
                .onSelect(_ -> {
                    addRow(list, Optional.empty());
                    fit();
                })
                .create(area);
        WidgetFactory.label(SWT.NONE)
                .text(
                        "An XPath tests the element's output. It starts at the record, unless it starts with / or names the root.")
                .create(area);
        return area;
    }

    private void addRow(Composite list, Optional<FilterCondition> condition) {
        rows.add(new ConditionRow(list, session, condition, removed -> {
            rows.remove(removed);
            fit();
        }));
    }

    private void fit() {
        getShell().layout(true, true);
        getShell().setSize(getShell().getSize().x, getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    }

    @Override
    protected void okPressed() {
        StepFilter filter = new StepFilter(
                rows.stream().flatMap(row -> row.condition().stream()).toList(), all.getAsBoolean(), true);
        session.selection().change(criteria -> criteria.withFilter(filter));
        super.okPressed();
    }
}
