package dev.sluice.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.ui.common.ViewIds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** The whole sample: its verdicts, its changes, and the ways to find a record. */
class RecordsTest extends ExampleFixture {
    @Test
    void aTotalNarrowsTheTableAndTheSteps() {
        WorkbenchDriver.clickTool("2 dropped");
        awaitRows("5|dropped|GET|2025-03-10T08:2", "11|dropped|GET||format-date cannot read");
        WorkbenchDriver.press(editorWidget(), SWT.NONE, SWT.F8);
        awaitRecord(5);
        WorkbenchDriver.press(records(), SWT.NONE, SWT.ARROW_DOWN);
        awaitRecord(11);

        WorkbenchDriver.clickTool("Filter on");
        WorkbenchDriver.press(editorWidget(), SWT.NONE, SWT.F8);
        awaitRecord(12);
    }

    @Test
    void nextErrorGoesRoundTheSample() {
        for (int record : new int[] {5, 11, 5}) {
            WorkbenchDriver.press(editorWidget(), SWT.NONE, SWT.F9);
            awaitRecord(record);
        }
    }

    @Test
    void anEditShowsWhichRecordsItChangesAndHow() {
        replace("'Garbled'", "'Noise'");
        WorkbenchDriver.clickTool("1 changed");
        awaitRows("17|warned Δ|Noise");
        WorkbenchDriver.press(editorWidget(), SWT.SHIFT, SWT.F9);
        awaitRecord(17);
        awaitLabel(ViewIds.OUTPUT, "Changed since the last save");
        StyledText output =
                WorkbenchDriver.inView(ViewIds.OUTPUT, StyledText.class).getFirst();
        assertEquals(
                List.of("Noise"),
                IntStream.range(0, output.getLineCount())
                        .boxed()
                        .flatMap(line -> WorkbenchDriver.stylesOf(output, line).stream())
                        .filter(style -> style.background != null)
                        .map(style -> output.getTextRange(style.start, style.length))
                        .toList());
        WorkbenchDriver.followLink(ViewIds.OUTPUT);
        assertTrue(WorkbenchDriver.inView(ViewIds.OUTPUT, StyledText.class)
                .getLast()
                .getText()
                .contains("<TypeId>Garbled"));
        WorkbenchDriver.followLink(ViewIds.OUTPUT);

        WorkbenchDriver.page().saveEditor(editor(), false);
        awaitRows();
    }

    @Test
    void aPinnedBaselineOutlastsASave() {
        WorkbenchDriver.waitUntil("the run", () -> !session.isRunning() && !session.isBusy());
        run("dev.sluice.step.pin");
        replace("'Garbled'", "'Noise'");
        WorkbenchDriver.page().saveEditor(editor(), false);
        goTo(17);
        awaitLabel(ViewIds.OUTPUT, "Changed since the pinned baseline");
    }

    @Test
    void theRawTextIsSearchedAndAColumnIsAdded() {
        WorkbenchDriver.inView(ViewIds.RECORDS, Text.class).getFirst().setText("/ADMIN");
        WorkbenchDriver.answer("dev.sluice.step.addColumn", List.of(dialog -> {
            WorkbenchDriver.within(dialog, Text.class).findFirst().orElseThrow().setText(".//Client/IPAddress");
            WorkbenchDriver.click(dialog, "OK");
        }));
        awaitRow(ViewIds.RECORDS, "11|dropped|198.51.100.8|GET");
        WorkbenchDriver.waitUntil(
                "only matches",
                () -> WorkbenchDriver.rowsOf(records()).stream().allMatch(row -> row.contains("/admin")));
        assertTrue(Stream.of(records().getColumns()).allMatch(column -> column.getWidth() > 0));
    }

    @Test
    void aStepFilterSaysThatItIsOn() {
        WorkbenchDriver.answer("dev.sluice.step.editFilter", List.of(dialog -> {
            List<Text> fields = WorkbenchDriver.within(dialog, Text.class).toList();
            fields.getFirst().setText("EventDetail/TypeId");
            WorkbenchDriver.choose(
                    WorkbenchDriver.within(dialog, Combo.class).toList().getLast(), "has a new value");
            WorkbenchDriver.click(dialog, "OK");
        }));
        awaitRows("1|written|GET", "15|written|POST", "17|warned|Garbled");
        awaitLabel(ViewIds.RECORDS, "3 records: translationFilter: EventDetail/TypeId has a new value");
    }

    @Test
    void aCauseInTheLogLeadsToItsRecordsAndItsLine() {
        WorkbenchDriver.inView(ViewIds.LOG, Table.class);
        WorkbenchDriver.clickTool("Whole Sample");
        WorkbenchDriver.openRow(WorkbenchDriver.inView(ViewIds.LOG, Table.class).getLast(), "This is no HTTP request");
        awaitRows("17|warned");
        awaitRecord(17);
        assertTrue(editorWidget().getSelectionText().startsWith("<xsl:message>"));
        WorkbenchDriver.clickTool("This Record");
    }

    @Test
    void aHugeRecordOnOneLineIsShownCutShort() throws IOException {
        Path log = folder.resolve("samples/access-log/access.log");
        Files.writeString(
                log, Files.readAllLines(log).getFirst().replace("GET /", "GET /\u0007" + "x".repeat(10 << 20)));
        session.select("dsParser");
        replace("version=\"3.0\"", "version=\"3.0\" bufferSize=\"20000000\"");
        awaitOutput("more characters, which copying this line gives");
        WorkbenchDriver.waitUntil(
                "its input", () -> WorkbenchDriver.textOf(ViewIds.INPUT).contains("GET /\\u0007xxx"));
    }
}
