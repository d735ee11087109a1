package dev.sluice.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.ui.project.Editors;
import dev.sluice.ui.stepping.insight.OriginView;
import dev.sluice.ui.stepping.log.LogView;
import dev.sluice.ui.stepping.panes.InputView;
import dev.sluice.ui.stepping.pipeline.PipelineView;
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
        Ui.press(editorWidget(), SWT.SHIFT, SWT.F8);
        awaitRecord(24);
        for (int press = 0; press < 3; press++) {
            Ui.press(editorWidget(), SWT.NONE, SWT.F7);
        }
        awaitRecord(21);
        Ui.press(editorWidget(), SWT.SHIFT, SWT.F7);
        awaitRecord(1);
    }

    @Test
    void theParserShowsItsSplitterAndTheRecordInItsSource() throws IOException {
        goTo(5);
        session.select("dsParser");
        assertEquals("Access Log Splitter", editor().getTitle());
        awaitOutput("<data name=\"client\" value=\"desk7.mill.example\"/>");
        StyledText raw = Ui.inView(InputView.ID, StyledText.class).getFirst();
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
        return Ui.stylesOf(text, line).stream().anyMatch(style -> style.background != null);
    }

    @Test
    void aMessageOpensItsLine() {
        goTo(11);
        assertTrue(Ui.labelsOf(PipelineView.ID).startsWith("Dropped"));
        Table log = Ui.inView(LogView.ID, Table.class).getFirst();
        Ui.openRow(log, "format-date cannot read");
        assertTrue(editorWidget().getSelectionText().startsWith("<xsl:value-of select=\"stroom:format-date("));
        Ui.openRow(log, "TimeCreated is empty");
        Ui.waitUntil("the origin", () -> Ui.annotationsOf(editor(), "writer").equals(List.of("<TimeCreated>")));
        Ui.page().hideView(Ui.page().findView(OriginView.ID));
        replace("file://event-logging-v4.1.0.xsd", "file://events.xsd");
        Ui.openRow(log, "Use a location that is exactly");
        assertEquals("access.log", editor().getTitle());
        assertTrue(editorWidget().getSelectionText().contains("2025-03-10 08:26:44"));
    }

    @Test
    void unsavedDataAndHeadersAreStepped() {
        Editors editors = new Editors(Ui.page(), project);
        editors.open(folder.resolve("samples/access-log/sample.json"));
        replace("Waterworks", "Gasworks");
        awaitOutput("<Name>Gasworks</Name>");
        editors.open(folder.resolve("samples/access-log/access.log"));
        replace("GET", "HEAD");
        awaitOutput("<TypeId>HEAD</TypeId>");
        Ui.page().closeAllEditors(false);
        awaitOutput("<Name>Waterworks</Name>");
    }

    @Test
    void aChangeByAnotherProgramIsSeenOnRefresh() throws IOException {
        Path sample = folder.resolve("samples/access-log/sample.json");
        Files.writeString(sample, Files.readString(sample).replace("access.log", "gone.log"));
        Ui.press(editorWidget(), SWT.NONE, SWT.F5);
        Table log = Ui.inView(LogView.ID, Table.class).getFirst();
        Ui.waitUntil("the fault", () -> Ui.rowsOf(log).toString().contains("gone.log: there is no such file"));
    }
}
