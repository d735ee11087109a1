package dev.sluice.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.junit.jupiter.api.Test;

/** A line of megabytes is laid out a row at a time, and is still one line. */
class VastLineTest extends ExampleFixture {

    private static final String VAST = "word, 😀 another ".repeat(60_000);

    private StyledText open(String text) throws IOException {
        edit(Files.writeString(folder.resolve("vast.log"), text));
        return editorWidget();
    }

    /** The rows must be short, and with the line ends must make up the text. */
    private static void assertRowsAreSound(StyledText widget) {
        String text = source().get();
        int at = 0;
        for (int row = 0; row < widget.getLineCount(); row++) {
            String shown = widget.getLine(row);
            assertEquals(at, widget.getOffsetAtLine(row));
            assertTrue(shown.length() <= 6_000 && text.startsWith(shown, at), "Row " + row);
            at += shown.length();
            at += row + 1 < widget.getLineCount() && widget.getOffsetAtLine(row + 1) > at && text.startsWith("\n", at)
                    ? 1
                    : 0;
        }
        assertEquals(text.length(), at);
    }

    @Test
    void theKeysCrossItsRowsAndSavingAddsNothing() throws IOException {
        StyledText widget = open("first\n" + VAST + "\nlast");
        assertRowsAreSound(widget);
        int cut = widget.getOffsetAtLine(3);
        widget.setSelection(cut);
        WorkbenchDriver.press(widget, SWT.NONE, SWT.ARROW_LEFT);
        assertEquals(source().get().offsetByCodePoints(cut, -1), widget.getCaretOffset());

        StringBuilder expected = new StringBuilder(source().get());
        expected.replace(widget.getCaretOffset(), cut, "X");
        widget.setSelection(cut);
        WorkbenchDriver.press(widget, SWT.NONE, SWT.BS);
        WorkbenchDriver.type(widget, "X");
        run(ITextEditorActionDefinitionIds.LINE_END);
        WorkbenchDriver.type(widget, "Z");
        run(ITextEditorActionDefinitionIds.LINE_START);
        WorkbenchDriver.type(widget, "A");
        save();
        assertEquals(
                expected.toString().replace("first\n", "first\nA").replace("\nlast", "Z\nlast"),
                Files.readString(folder.resolve("vast.log")));
    }

    @Test
    void aLaterLineIsRevealedAndKeepsItsNumber() throws IOException {
        StyledText widget = open(VAST + "\nlast");
        editor().selectAndReveal(VAST.length() + 1, 4);
        assertEquals(1, ((ITextSelection) editor().getSelectionProvider().getSelection()).getStartLine());
        assertTrue(widget.getClientArea().contains(widget.getLocationAtOffset(VAST.length() + 1)));
    }

    @Test
    void anyEditLeavesItsRowsShort() throws IOException, BadLocationException {
        StyledText widget = open("first\nlast");
        Random random = new Random(1);
        for (int round = 0; round < 150; round++) {
            int start = random.nextBoolean()
                    ? random.nextInt(source().getLength() + 1)
                    : widget.getOffsetAtLine(random.nextInt(widget.getLineCount()));
            int length = Math.min(List.of(0, 1, 1_000, 7_000).get(random.nextInt(4)), source().getLength() - start);
            source().replace(
                            start,
                            length,
                            List.of("", "\n", "x", "y".repeat(4_000), "z".repeat(9_000) + "\n")
                                    .get(random.nextInt(5)));
            assertRowsAreSound(widget);
        }
    }

    @Test
    void aStylesheetsVastLineIsCutToo() {
        replace("Web server", "x".repeat(200_000));
        WorkbenchDriver.type(editorWidget(), "end");
        assertRowsAreSound(editorWidget());
        assertTrue(source().get().contains("xend</Generator>"));
    }
}
