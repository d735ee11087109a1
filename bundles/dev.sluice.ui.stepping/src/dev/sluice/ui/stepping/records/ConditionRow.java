package dev.sluice.ui.stepping.records;

import dev.sluice.application.session.SteppingSession;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.stepping.find.FilterCondition;
import dev.sluice.stepping.find.FilterOperator;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.UiThread;
import dev.sluice.ui.common.widgets.ControlSupport;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The fields of one condition of the step filter. */
final class ConditionRow {
    private static final List<Severity> SEVERITIES =
            List.of(Severity.INFO, Severity.WARN, Severity.ERROR, Severity.FATAL);

    private final Combo element;
    private final Combo test;
    private final Text expression;
    private final Combo operator;
    private final Text text;
    private final Button anyCase;

    ConditionRow(
            Composite parent,
            SteppingSession session,
            Optional<FilterCondition> initial,
            Consumer<ConditionRow> removed) {
        Composite row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(7).applyTo(row);
        element = ElementChooser.create(row, session, initial.map(FilterCondition::element));
        test = new Combo(row, SWT.READ_ONLY);
        ControlSupport.name(test, "Test");
        test.add("has an XPath");
        simpleTests().forEach(condition -> test.add(condition.words()));
        expression = field(row, "XPath", 30);
        operator = new Combo(row, SWT.READ_ONLY);
        ControlSupport.name(operator, "Operator");
        operator.setItems(
                Stream.of(FilterOperator.values()).map(FilterOperator::words).toArray(String[]::new));
        text = field(row, "Text", 12);
        anyCase = WidgetFactory.button(SWT.CHECK).text("Any case").create(row);
        ControlSupport.button(
                row,
                Icon.REMOVE,
                "Remove this condition",
                () -> UiThread.later(() -> {
                    row.dispose();
                    removed.accept(this);
                }));
        test.select(
                initial.map(condition -> simpleTests().indexOf(condition) + 1).orElse(0));
        operator.select(0);
        if (initial.isPresent() && initial.get() instanceof FilterCondition.XPath path) {
            expression.setText(path.expression());
            operator.select(path.operator().ordinal());
            text.setText(path.text());
            anyCase.setSelection(path.ignoreCase());
        }
        test.addListener(SWT.Selection, _ -> showFields());
        operator.addListener(SWT.Selection, _ -> showFields());
        showFields();
        expression.setFocus();
    }

    private static Text field(Composite row, String name, int characters) {
        Text field = WidgetFactory.text(SWT.BORDER).message(name).create(row);
        ControlSupport.name(field, name);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(ControlSupport.widthOf(field, characters), SWT.DEFAULT)
                .applyTo(field);
        return field;
    }

    /** The conditions that need no further field, in the order of the drop-down list. */
    private List<FilterCondition> simpleTests() {
        String id = element.getText();
        return Stream.<FilterCondition>concat(
                        SEVERITIES.stream().map(severity -> new FilterCondition.Logged(id, severity)),
                        Stream.of(new FilterCondition.Output(id, false), new FilterCondition.Output(id, true)))
                .toList();
    }

    private FilterOperator operator() {
        return FilterOperator.values()[operator.getSelectionIndex()];
    }

    private void showFields() {
        boolean path = test.getSelectionIndex() == 0;
        expression.setVisible(path);
        operator.setVisible(path);
        text.setVisible(path && operator().needsText());
        anyCase.setVisible(path && (operator().needsText() || operator() == FilterOperator.UNIQUE));
    }

    /** Empty while there is no XPath to test. */
    Optional<FilterCondition> condition() {
        if (element.getItemCount() == 0
                || test.getSelectionIndex() == 0 && expression.getText().isBlank()) {
            return Optional.empty();
        }
        return Optional.of(
                test.getSelectionIndex() > 0
                        ? simpleTests().get(test.getSelectionIndex() - 1)
                        : new FilterCondition.XPath(
                                element.getText(),
                                expression.getText().strip(),
                                operator(),
                                text.getText(),
                                anyCase.getVisible() && anyCase.getSelection()));
    }
}
