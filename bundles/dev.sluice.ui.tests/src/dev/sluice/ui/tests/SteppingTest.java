package dev.sluice.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.ui.common.ViewIds;
import dev.sluice.ui.workspace.EditorOpener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

class SteppingTest extends ExampleFixture {
    @Test
    void keysMoveThroughTheRecordsAndQuickPressesAllCount() {
        WorkbenchDriver.press(editorWidget(), SWT.SHIFT, SWT.F8);
        awaitRecord(24);
        for (int press = 0; press < 3; press++) {
            WorkbenchDriver.press(editorWidget(), SWT.NONE, SWT.F7);
        }
        awaitRecord(21);
        WorkbenchDriver.press(editorWidget(), SWT.SHIFT, SWT.F7);
        awaitRecord(1);
    }

    @Test
    void theParserShowsItsSplitterAndTheRecordInItsSource() throws IOException {
        goTo(5);
        session.select("dsParser");
        assertEquals("Access Log Splitter", editor().getTitle());
        awaitOutput("<data name=\"client\" value=\"desk7.mill.example\"/>");
        StyledText raw = WorkbenchDriver.inView(ViewIds.INPUT, StyledText.class).getFirst();
        List<String> lines = Files.readAllLines(folder.resolve("samples/access-log/access.log"));
        assertEquals(lines, raw.getText().lines().toList());
        assertEquals(
                List.of(4),
                IntStream.range(0, lines.size())
                        .filter(line -> isHighlighted(raw, line))
                        .boxed()
                        .toList());
    }

    private static boolean isHighlighted(StyledText text, int line) {
        return WorkbenchDriver.stylesOf(text, line).stream().anyMatch(style -> style.background != null);
    }

    @Test
    void aMessageOpensItsLine() {
        goTo(11);
        assertTrue(WorkbenchDriver.labelsOf(ViewIds.PIPELINE).startsWith("Dropped"));
        Table log = WorkbenchDriver.inView(ViewIds.LOG, Table.class).getFirst();
        WorkbenchDriver.openRow(log, "format-date cannot read");
        assertTrue(editorWidget().getSelectionText().startsWith("<xsl:value-of select=\"stroom:format-date("));
        WorkbenchDriver.openRow(log, "TimeCreated is empty");
        WorkbenchDriver.waitUntil(
                "the origin",
                () -> WorkbenchDriver.annotationsOf(editor(), "writer").equals(List.of("<TimeCreated>")));
        WorkbenchDriver.page().hideView(WorkbenchDriver.page().findView(ViewIds.ORIGIN));
        replace("file://event-logging-v4.1.0.xsd", "file://events.xsd");
        WorkbenchDriver.openRow(log, "Use a location that is exactly");
        assertEquals("access.log", editor().getTitle());
        assertTrue(editorWidget().getSelectionText().contains("2025-03-10 08:26:44"));
    }

    @Test
    void unsavedDataAndHeadersAreStepped() {
        EditorOpener editors = new EditorOpener(WorkbenchDriver.page(), project);
        editors.open(folder.resolve("samples/access-log/sample.json"));
        replace("Waterworks", "Gasworks");
        awaitOutput("<Name>Gasworks</Name>");
        editors.open(folder.resolve("samples/access-log/access.log"));
        replace("GET", "HEAD");
        awaitOutput("<TypeId>HEAD</TypeId>");
        WorkbenchDriver.page().closeAllEditors(false);
        awaitOutput("<Name>Waterworks</Name>");
    }

    @Test
    void aChangeByAnotherProgramIsSeenOnRefresh() throws IOException {
        Path sample = folder.resolve("samples/access-log/sample.json");
        Files.writeString(sample, Files.readString(sample).replace("access.log", "gone.log"));
        WorkbenchDriver.press(editorWidget(), SWT.NONE, SWT.F5);
        Table log = WorkbenchDriver.inView(ViewIds.LOG, Table.class).getFirst();
        WorkbenchDriver.waitUntil(
                "the fault", () -> WorkbenchDriver.rowsOf(log).toString().contains("gone.log: there is no such file"));
    }
}
