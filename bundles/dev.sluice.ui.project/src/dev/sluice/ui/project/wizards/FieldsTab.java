package dev.sluice.ui.project.wizards;

import dev.sluice.authoring.DraftTranslation;
import dev.sluice.authoring.FieldSummary;
import dev.sluice.authoring.choice.FieldRole;
import dev.sluice.ui.common.widgets.FunctionTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Shows what each field of a log has been taken for, and lets the user say otherwise. */
final class FieldsTab {
    private final FunctionTable<FieldSummary> table;
    private final Combo role;
    private final Text successes;
    private final Map<String, FieldRole> chosen = new HashMap<>();

    FieldsTab(Composite tab, Runnable changed) {
        table = new FunctionTable<>(tab, FieldSummary.class);
        table.stretching("Field", 3, FieldSummary::name);
        table.stretching("Role", 4, field -> wordsFor(field.role()));
        table.stretching("Example", 5, FieldSummary::example);
        table.identifyBy(FieldSummary::name);
        Composite row = WizardRows.strip(tab, 2);
        role = WizardRows.inStrip(row, "&Role:", parent -> new Combo(parent, SWT.READ_ONLY));
        role.setItems(Stream.of(FieldRole.values()).map(FieldsTab::wordsFor).toArray(String[]::new));
        role.setToolTipText("The role of the selected fields");
        successes = WizardRows.inStrip(row, "Also a s&uccess:", parent -> new Text(parent, SWT.BORDER));
        successes.setMessage("Results, parted by commas");
        Stream.of(role, successes).forEach(control -> control.setEnabled(false));

        table.onSelect(this::showRole);
        role.addListener(SWT.Selection, _ -> {
            table.selection().forEach(field -> chosen.put(field.name(), FieldRole.values()[role.getSelectionIndex()]));
            changed.run();
        });
        successes.addModifyListener(_ -> changed.run());
    }

    private static String wordsFor(FieldRole role) {
        return role == FieldRole.DATA ? role.meaning() : role.id() + ": " + role.meaning();
    }

    private void showRole() {
        Optional<FieldSummary> selected = table.selection().stream().findFirst();
        role.setEnabled(selected.isPresent());
        selected.ifPresentOrElse(field -> role.select(field.role().ordinal()), role::deselectAll);
    }

    /** What the user has said of those fields that the log still has. */
    Map<String, FieldRole> rolesAmong(List<String> fields) {
        Map<String, FieldRole> roles = new HashMap<>(chosen);
        roles.keySet().retainAll(fields);
        return roles;
    }

    List<String> successes() {
        return Stream.of(successes.getText().split(","))
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    void show(Optional<DraftTranslation> translation) {
        table.show(translation.map(DraftTranslation::fields).orElse(List.of()));
        successes.setEnabled(translation.filter(DraftTranslation::hasResults).isPresent());
        showRole();
    }

    /** Another log's fields are not these, even if they have the same names. */
    void forgetRoles() {
        chosen.clear();
    }
}
