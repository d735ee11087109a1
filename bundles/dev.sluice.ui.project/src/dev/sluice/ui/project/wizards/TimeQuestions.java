package dev.sluice.ui.project.wizards;

import dev.sluice.authoring.DraftTranslation;
import dev.sluice.authoring.choice.DateOrder;
import dev.sluice.authoring.choice.TimeChoices;
import dev.sluice.core.diagnostic.Refusal;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Asks what a log leaves open about its times. */
final class TimeQuestions {
    private static final String RECOGNISED = "As recognised";

    private final Combo order;
    private final Combo zone;
    private final Text pattern;
    private List<DateOrder> orders = List.of();
    private Optional<DateOrder> chosenOrder = Optional.empty();

    /** @param patternChanged is called in place of the other, since a pattern may change how the log is parsed */
    TimeQuestions(Composite form, Runnable changed, Runnable patternChanged) {
        Composite row = WizardRows.stripAfter(form, "&Date order:", 3);
        order = WizardRows.inStrip(row, "", parent -> new Combo(parent, SWT.READ_ONLY));
        zone = WizardRows.inStrip(row, "&Zone:", parent -> new Combo(parent, SWT.DROP_DOWN));
        zone.setItems(Stream.concat(
                        Stream.of(RECOGNISED, "UTC"),
                        ZoneId.getAvailableZoneIds().stream()
                                .filter(id -> id.matches("(?!Etc|SystemV)\\w{4,}/.*"))
                                .sorted())
                .toArray(String[]::new));
        zone.select(0);
        zone.setToolTipText("That of the times that name none, or name one that could mean several");
        pattern = WizardRows.inStrip(row, "Pa&ttern:", parent -> new Text(parent, SWT.BORDER));
        pattern.setMessage(RECOGNISED);
        pattern.setToolTipText("A pattern of stroom:format-date, for times whose form is not recognised");
        Stream.of(order, zone).forEach(question -> question.setEnabled(false));

        zone.addListener(SWT.Modify, _ -> changed.run());
        pattern.addListener(SWT.Modify, _ -> patternChanged.run());
        order.addListener(SWT.Selection, _ -> {
            chosenOrder = Optional.of(orders.get(order.getSelectionIndex()));
            changed.run();
        });
    }

    /** @throws Refusal if what has been typed is no zone */
    TimeChoices choices() throws Refusal {
        String name = zone.getText().strip();
        return new TimeChoices(
                chosenOrder,
                name.equals(RECOGNISED) || name.isEmpty() ? Optional.empty() : Optional.of(TimeChoices.zoneNamed(name)),
                pattern());
    }

    Optional<String> pattern() {
        return Optional.of(pattern.getText().strip()).filter(text -> !text.isEmpty());
    }

    void show(DraftTranslation translation) {
        orders = translation.openOrders();
        order.setItems(orders.stream().map(DateOrder::words).toArray(String[]::new));
        translation.order().map(orders::indexOf).ifPresent(order::select);
        if (orders.isEmpty()) {
            order.setItems("Clear from the log");
            order.select(0);
        }
        order.setEnabled(!orders.isEmpty());
        zone.setEnabled(translation.isZoneOpen());
    }

    void forgetOrder() {
        chosenOrder = Optional.empty();
    }
}
