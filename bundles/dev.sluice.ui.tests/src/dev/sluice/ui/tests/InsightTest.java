package dev.sluice.ui.tests;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.sluice.ui.common.ViewIds;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Origins, the debugger, the live splitter and coverage, driven through the panes and keys. */
class InsightTest extends ExampleFixture {
    @AfterEach
    void closeViews() {
        Stream.of(ViewIds.ORIGIN, ViewIds.DEBUGGER, ViewIds.SPLITTER, ViewIds.COVERAGE)
                .forEach(id ->
                        WorkbenchDriver.page().hideView(WorkbenchDriver.page().findView(id)));
    }

    private static StyledText pane(String view) {
        return WorkbenchDriver.inView(view, StyledText.class).getFirst();
    }

    private static void click(String view, String text) {
        WorkbenchDriver.waitFor(text, () -> WorkbenchDriver.textOf(view));
        pane(view).setCaretOffset(pane(view).getText().indexOf(text) + 1);
        Event click = new Event();
        click.button = 1;
        pane(view).notifyListeners(SWT.MouseUp, click);
    }

    /** Waits for the first stretch in a font's style, on the line that has some text. */
    private static void awaitStyled(String view, int fontStyle, String text) {
        WorkbenchDriver.waitUntil(text + " to be set off in " + view, () -> {
            StyledText pane = pane(view);
            return pane.getText().contains(text)
                    && WorkbenchDriver.stylesOf(
                                    pane, pane.getLineAtOffset(pane.getText().indexOf(text)))
                            .stream()
                            .filter(style -> style.fontStyle == fontStyle)
                            .map(style -> pane.getTextRange(style.start, style.length))
                            .collect(joining())
                            .equals(text);
        });
    }

    private static void awaitMark(String type, String text) {
        WorkbenchDriver.waitFor(text, () -> String.join("\n", WorkbenchDriver.annotationsOf(editor(), type)));
    }

    private static void putCaretIn(String text) {
        WorkbenchDriver.page().activate(editor());
        editor().selectAndReveal(source().get().indexOf(text) + 1, 0);
    }

    @Test
    void aClickOnAValueLeadsToItsInstructionItsFieldAndItsRawText() {
        click(ViewIds.OUTPUT, "2025-03-10T08:15:04.000Z");
        awaitMark("writer", "<xsl:value-of select=\"stroom:format-date(");
        awaitStyled(ViewIds.INPUT, SWT.BOLD, "10/Mar/2025:08:15:04 +0000");
        awaitStyled(ViewIds.ORIGIN, SWT.BOLD, "10/Mar/2025:08:15:04 +0000");
        awaitRow(ViewIds.ORIGIN, "From data[@name = 'time']/@value");
    }

    @Test
    void theCaretOnAnInstructionLightsWhatItWrote() {
        putCaretIn("stroom:meta('System')");
        awaitStyled(ViewIds.OUTPUT, SWT.BOLD, "Waterworks");
    }

    @Test
    void aSchemaFaultIsMarkedOnItsLineAndLeadsToItsRecords() {
        awaitMark("error", "<xsl:value-of select=\"data[@name = 'client']/@value\"/>");
        putCaretIn("'client'");
        WorkbenchDriver.press(editorWidget(), SWT.MOD1, '1');
        WorkbenchDriver.openRow(WorkbenchDriver.popupOver(editorWidget()), "Show the records with this fault");
        awaitRows("5|dropped");
    }

    @Test
    void theDebuggerStopsAtABreakpointThatHasMovedAndStepsBothWays() {
        putCaretIn("<Generator>");
        run("dev.sluice.source.breakpoint");
        replace("<EventTime>", "<xsl:variable name='who' select=\"data[@name = 'user']/@value\"/>\n\n<EventTime>");
        replace("Web server", "<xsl:value-of select='$who'/>");
        awaitOutput("<Generator>keeper1");
        WorkbenchDriver.press(editorWidget(), SWT.NONE, SWT.F11);
        awaitMark("stop", "<Generator>");
        awaitRow(ViewIds.DEBUGGER, "$who|keeper1");
        awaitRow(ViewIds.DEBUGGER, "xsl:template records|");
        awaitStyled(ViewIds.OUTPUT, SWT.ITALIC, "<Generator>keeper1</Generator>");

        WorkbenchDriver.press(editorWidget(), SWT.NONE, SWT.F12);
        awaitMark("stop", "select='$who'");
        WorkbenchDriver.press(editorWidget(), SWT.MOD2, SWT.F12);
        awaitMark("stop", "<Generator>");
        WorkbenchDriver.press(editorWidget(), SWT.MOD1, SWT.F11);
        awaitLabel(ViewIds.DEBUGGER, "has finished this record");
    }

    @Test
    void theNextRecordToReachALineIsFoundAndGapsAreMarked() throws PartInitException {
        replace(
                "<Generator>",
                "<xsl:if test=\"data/@value = '403'\"><xsl:comment/></xsl:if><xsl:if test='nothing'>x</xsl:if><Generator>");
        replace("data[@name = 'client']/@value", "'192.0.2.1'");
        awaitOutput("<IPAddress>192.0.2.1<");
        putCaretIn("<xsl:comment/>");
        run("dev.sluice.debug.reach");
        awaitRecord(2);

        WorkbenchDriver.page().showView(ViewIds.COVERAGE);
        awaitRow(ViewIds.COVERAGE, "Never reached: xsl:if nothing");
        awaitMark("missed", "<xsl:if test='nothing'>");
        WorkbenchDriver.clickTool("Time");
        awaitRow(ViewIds.COVERAGE, "xsl:template record, 24×");
    }

    @Test
    void aViewWithNothingToListStillTakesTheFocusFromTheEditor() throws PartInitException {
        StyledText text = editorWidget();
        text.getShell().forceActive();
        WorkbenchDriver.waitUntil("the editor to have the focus", text::forceFocus);
        WorkbenchDriver.page().showView(ViewIds.COVERAGE);
        assertFalse(text.isFocusControl());
        text.setFocus();
        WorkbenchDriver.waitUntil(
                "the editor to be active", () -> WorkbenchDriver.page().getActivePart() == editor());
    }

    @Test
    void theSplitterShowsItsCapturesAndWhereItFails() {
        session.select("dsParser");
        WorkbenchDriver.waitUntil(
                "the matches",
                () -> stepping.explanation().splitter().rawParse().isPresent());
        click(ViewIds.INPUT, "keeper1");
        awaitRow(ViewIds.SPLITTER, "$2|keeper1");
        putCaretIn("(\\S+) \\S+");
        awaitStyled(ViewIds.INPUT, SWT.BOLD, "192.0.2.14");
        replace("(\\d+)", "(2\\d+)");
        awaitRow(ViewIds.SPLITTER, "fails at \"403");
    }
}
