package dev.sluice.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.ui.common.ViewIds;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

class EditorTest extends ExampleFixture {
    @Test
    void aCompileErrorIsUnderlinedAndTheLastGoodOutputStays() {
        awaitOutput("<Generator>Web server");
        replace("stroom:meta('System')", "stroom:meat('System')");
        WorkbenchDriver.waitUntil("the error", () -> underlined().equals(List.of("stroom:meat")));
        WorkbenchDriver.waitUntil(
                "the mark of staleness",
                () -> WorkbenchDriver.labelsOf(ViewIds.OUTPUT).startsWith("Stale"));
        awaitOutput("<Generator>Web server");

        replace("stroom:meat('System')", "'Mended'");
        awaitOutput("<Name>Mended</Name>");
        WorkbenchDriver.waitUntil("the error to go", () -> underlined().isEmpty());
        assertFalse(WorkbenchDriver.labelsOf(ViewIds.OUTPUT).contains("Stale"));
    }

    private static List<String> underlined() {
        return WorkbenchDriver.annotationsOf(editor(), "error");
    }

    @Test
    void tabVisitsTheStopsAndMirrorsFollowTheirFirstUse() {
        replace(source().get(), "style");
        StyledText text = editorWidget();
        WorkbenchDriver.press(text, SWT.NONE, SWT.TAB);
        WorkbenchDriver.type(text, "mill:1");
        assertTrue(
                source().get().contains("xmlns=\"mill:1\"")
                        && source().get().contains("xpath-default-namespace=\"mill:1\""),
                source().get());
        WorkbenchDriver.press(text, SWT.NONE, SWT.TAB);
        WorkbenchDriver.type(text, "varsel\tgate\t1");
        assertTrue(
                source().get().contains("  <xsl:variable name=\"gate\" select=\"1\"/>\n</xsl:stylesheet>"),
                source().get());
    }

    @Test
    void aTriggerExpandsInAStop() {
        replace("Web server", "info");
        WorkbenchDriver.type(editorWidget(), "\tvalof\t@name");
        assertTrue(source().get().contains("<info><xsl:value-of select=\"@name\"/></info>"), source().get());
    }

    @Test
    void controlSpaceListsTheSnippetsThatMatch() {
        replace("Web server", "wh");
        WorkbenchDriver.press(editorWidget(), SWT.MOD1, ' ');
        Supplier<Optional<Table>> popup = () -> WorkbenchDriver.visible(Table.class)
                .filter(table -> table.getShell() != editorWidget().getShell())
                .findFirst();
        WorkbenchDriver.waitUntil("the proposals", () -> popup.get().isPresent());
        WorkbenchDriver.openRow(popup.get().orElseThrow(), "when – xsl:when");
        assertTrue(source().get().contains("<Generator><xsl:when test=\"true()\">"), source().get());
    }

    @Test
    void instructionsOutputAndFunctionsHaveColoursOfTheirOwn() {
        replace("Web server", "<xsl:value-of select=\"count(*)\"/>");
        int start = source().get().indexOf("Generator><xsl");
        assertEquals(
                3,
                Stream.of("Generator", "xsl:value-of", "count")
                        .map(word -> editorWidget()
                                .getStyleRangeAtOffset(source().get().indexOf(word, start))
                                .foreground
                                .getRGB())
                        .distinct()
                        .count());
    }
}
