package dev.sluice.ui.project.wizards;

import dev.sluice.authoring.LineAccount;
import dev.sluice.authoring.TrialResult;
import dev.sluice.authoring.choice.LogFormat;
import dev.sluice.authoring.choice.ReadingChoices;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.ui.common.widgets.FunctionTable;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Shows the lines of a log that give no event, and lets the user correct how it is parsed. */
final class LinesTab {
    private static final String RECOGNISED = "As recognised";

    private record Row(String place, String outcome, String text) {}

    private final FunctionTable<Row> table;
    private final Combo format;
    private final Combo encoding;
    private final Text skip;

    LinesTab(Composite tab, Runnable changed) {
        table = new FunctionTable<>(tab, Row.class);
        table.stretching("Line", 3, Row::place);
        table.fixed("Outcome", 14, Row::outcome);
        table.stretching("Text", 9, Row::text);
        table.describe(Row::text);
        Composite row = WizardRows.strip(tab, 3);
        format = WizardRows.inStrip(row, "F&ormat:", parent -> new Combo(parent, SWT.READ_ONLY));
        offer(format, Stream.of(LogFormat.values()).map(LogFormat::title));
        encoding = WizardRows.inStrip(row, "En&coding:", parent -> new Combo(parent, SWT.READ_ONLY));
        offer(encoding, Charset.availableCharsets().keySet().stream().filter(name -> !name.matches("x-.*|X-.*|IBM.*")));
        skip = WizardRows.inStrip(row, "&Skip:", parent -> new Text(parent, SWT.BORDER));
        skip.setMessage("A regular expression");
        skip.setToolTipText("Lines that hold a match are no records");

        Stream.of(format, encoding).forEach(choice -> choice.addListener(SWT.Selection, _ -> changed.run()));
        skip.addModifyListener(_ -> changed.run());
    }

    private static void offer(Combo choice, Stream<String> items) {
        choice.setItems(Stream.concat(Stream.of(RECOGNISED), items).toArray(String[]::new));
        choice.select(0);
    }

    ReadingChoices choices() {
        return new ReadingChoices(
                Optional.of(format.getSelectionIndex())
                        .filter(index -> index > 0)
                        .map(index -> LogFormat.values()[index - 1]),
                Optional.of(encoding.getText())
                        .filter(name -> !name.equals(RECOGNISED))
                        .map(Charset::forName),
                Optional.of(skip.getText()).filter(regex -> !regex.isEmpty()),
                Optional.empty());
    }

    void show(List<TrialResult.Fault> faults, List<LineAccount.Line> skipped) {
        table.show(Stream.concat(
                        faults.stream()
                                .map(fault -> new Row(
                                        fault.place(),
                                        "Does not fit",
                                        MessageText.visible(fault.diagnostic().message()))),
                        skipped.stream()
                                .map(line -> new Row(
                                        line.file() + ":" + line.number(),
                                        "Skipped",
                                        MessageText.visible(line.text()))))
                .toList());
    }
}
