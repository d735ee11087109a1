package dev.sluice.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sluice.ui.common.ViewIds;
import dev.sluice.ui.workspace.EditorOpener;
import dev.sluice.ui.workspace.SampleFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

/** What a record finds in reference data, and in the state that earlier records have left. */
class InspectionTest extends ExampleFixture {
    @Override
    Path example() {
        return EXAMPLE.resolveSibling("door-readers");
    }

    @Test
    void aLookupShowsItsStreamAndValueOrItsNearMiss() {
        awaitRow(
                ViewIds.LOOKUPS,
                "BADGE|B-104|<evt:Data xmlns:evt=\"event-logging:3\" Name=\"Post\" Value=\"Fitter, Pumps\"/>|2025-06-30T06:58:12Z|badges-june.csv");
        goTo(6);
        awaitRow(ViewIds.LOOKUPS, "but has \"B-221\"");
        WorkbenchDriver.press(editorWidget(), SWT.NONE, SWT.F8);
        awaitRow(ViewIds.LOOKUPS, "|2025-07-01T06:55:48Z|badges-july.csv");
    }

    @Test
    void theMapsFollowAnUnsavedEditOfTheReferenceFile() {
        WorkbenchDriver.waitUntil(
                "the maps",
                () -> WorkbenchDriver.inView(ViewIds.MAPS, Combo.class)
                                .getFirst()
                                .getItemCount()
                        == 2);
        WorkbenchDriver.choose(WorkbenchDriver.inView(ViewIds.MAPS, Combo.class).getFirst(), "june");
        awaitRow(ViewIds.MAPS, "Fitter, Pumps");
        new EditorOpener(WorkbenchDriver.page(), project).open(folder.resolve("samples/two-days/badges-june.csv"));
        replace("Fitter", "Welder");
        awaitRow(ViewIds.MAPS, "Welder, Pumps");
        awaitOutput("Welder, Pumps");
    }

    @Test
    void aReferenceFileOfTheSameSizeAndTimeIsSeenOnRefresh() throws IOException {
        awaitOutput("Fitter, Pumps");
        BackgroundWorkTest.overwriteUnseen(folder.resolve("samples/two-days/badges-june.csv"), "Fitter", "Welder");
        run("dev.sluice.step.refresh");
        awaitOutput("Welder, Pumps");
    }

    @Test
    void stateIsRightAfterAJumpAndLeadsToTheRecordThatSetIt() {
        WorkbenchDriver.press(editorWidget(), SWT.SHIFT, SWT.F8);
        awaitOutput("Name=\"PreviousDoor\" Value=\"Pump house\"");
        awaitRow(ViewIds.STATE, "put|B-104|Pump house|1:3|reads it, and sets \"Yard gate\"");
        WorkbenchDriver.openRow(
                WorkbenchDriver.inView(ViewIds.STATE, Table.class).getFirst(), "B-104");
        awaitRecord(3);
    }

    @Test
    void theConsoleCallsStroomFunctionsAtEveryStep() {
        Combo field = WorkbenchDriver.inView(ViewIds.XPATH, Combo.class).getFirst();
        field.setText("stroom:lookup('BADGE', string[@key = 'badge'])//@Value/string()");
        awaitRow(ViewIds.XPATH, "xs:string|Shift lead, Pumps");
        goTo(2);
        awaitRow(ViewIds.XPATH, "xs:string|Surveyor, Survey");
        field.setText("count(");
        WorkbenchDriver.waitUntil(
                "the fault",
                () -> WorkbenchDriver.rowsOf(WorkbenchDriver.inView(ViewIds.XPATH, Table.class)
                                        .getFirst())
                                .isEmpty()
                        && !WorkbenchDriver.labelsOf(ViewIds.XPATH).isEmpty());
        field.setText("");
    }

    @Test
    void rawReferenceDataIsSteppedThroughItsOwnPipeline() {
        WorkbenchDriver.choose(
                WorkbenchDriver.inView(ViewIds.PIPELINE, Combo.class).getFirst(), "badges-july.csv");
        awaitOutput("<key>B-104</key>");
        awaitRows("1|written", "2|written", "3|written");
    }

    @Test
    void steppingGoesOnIntoTheNextSample() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("samples/week")).resolve("sample.json"), """
                {"pipeline": "Door Reader Events", "parts": [{"input": "../two-days/monday.jsonl"}]}""");
        WorkbenchDriver.press(editorWidget(), SWT.NONE, SWT.F5);
        WorkbenchDriver.waitUntil(
                "the new sample", () -> SampleFolder.allOf(project).size() == 2);
        WorkbenchDriver.press(editorWidget(), SWT.SHIFT, SWT.F8);
        awaitRecord(4);
        WorkbenchDriver.press(editorWidget(), SWT.NONE, SWT.F8);
        awaitRecord(1);
        assertEquals("week", session.source().orElseThrow().sampleName());
    }

    @Test
    void aRecordDroppedForAnothersFaultSaysSo() {
        replace(
                "priority=\"1\"/>",
                "priority=\"1\"><xsl:message><error>Still here</error></xsl:message></xsl:template>");
        goTo(5);
        awaitLabel(ViewIds.PIPELINE, "Dropped for a fault in record 4");
        awaitRow(ViewIds.LOG, "Still here");
    }
}
