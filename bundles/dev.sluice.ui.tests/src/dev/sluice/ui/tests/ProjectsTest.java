package dev.sluice.ui.tests;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.PackWriter;
import dev.sluice.project.NewDocuments;
import dev.sluice.ui.common.ViewIds;
import dev.sluice.ui.project.wizards.FileDropHandler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** The wizards, the Tests view, and the filing of documents. */
class ProjectsTest extends ExampleFixture {
    private static Text field(Shell dialog, int index) {
        return WorkbenchDriver.within(dialog, Text.class)
                .filter(Text::getEditable)
                .toList()
                .get(index);
    }

    private static void awaitPreview(Shell dialog, String text) {
        WorkbenchDriver.waitFor(
                text,
                () -> WorkbenchDriver.within(dialog, Text.class)
                        .map(Text::getText)
                        .collect(joining("\n")));
    }

    private static void finish(Shell wizard) {
        WorkbenchDriver.waitUntil("Finish", () -> wizard.getDefaultButton().isEnabled());
        WorkbenchDriver.click(wizard, "Finish");
    }

    @Test
    void aDroppedLogBecomesATranslationThatIsStepped() throws IOException {
        Path log = Files.writeString(folder.resolveSibling("gate logons.csv"), "time,user\n03/04/2024 08:05:07,ada\n");
        WorkbenchDriver.answer(
                () -> new FileDropHandler(WorkbenchDriver.page().getWorkbenchWindow()).take(log), List.of(wizard -> {
                    List<Combo> choices =
                            WorkbenchDriver.within(wizard, Combo.class).toList();
                    choices.getFirst().setText(folder.toString());
                    awaitPreview(wizard, "2024-04-03T08:05:07.000Z");
                    WorkbenchDriver.choose(choices.get(1), "month");
                    choices.get(2).setText("Asia/Tokyo");
                    awaitPreview(wizard, "2024-03-03T23:05:07.000Z");
                    finish(wizard);
                }));
        awaitOutput("2024-03-03T23:05:07.000Z");
        WorkbenchDriver.waitUntil("its stylesheet", () -> editor().getTitle().equals("Gate Logons to Events"));
    }

    @Test
    void whatTheWizardHasUnderstoodCanBeCorrected() throws IOException {
        Path log = Files.writeString(
                folder.resolveSibling("tor.csv"),
                "Zeit,Wer\n2024-03-14T08:00:01Z,ada\nSeite 2\n2024-03-14T08:00:02Z,bob\n");
        WorkbenchDriver.answer(
                () -> new FileDropHandler(WorkbenchDriver.page().getWorkbenchWindow()).take(log), List.of(wizard -> {
                    List<Combo> choices =
                            WorkbenchDriver.within(wizard, Combo.class).toList();
                    List<Table> tables =
                            WorkbenchDriver.within(wizard, Table.class).toList();
                    choices.getFirst().setText(folder.toString());
                    WorkbenchDriver.waitFor("Does not fit", () -> columnOf(tables.get(1), 1));
                    WorkbenchDriver.within(wizard, Text.class)
                            .filter(text -> text.getMessage().equals("A regular expression"))
                            .forEach(skip -> skip.setText("^Seite"));
                    WorkbenchDriver.waitUntil(
                            "the skipped line", () -> columnOf(tables.get(1), 1).equals("Skipped Skipped"));

                    tables.getFirst().select(1);
                    tables.getFirst().notifyListeners(SWT.Selection, new Event());
                    WorkbenchDriver.choose(choices.get(3), "user");
                    awaitPreview(wizard, "<Id>bob</Id>");
                    finish(wizard);
                }));
        awaitOutput("<Id>ada</Id>");
    }

    private static String columnOf(Table table, int column) {
        return Stream.of(table.getItems()).map(item -> item.getText(column)).collect(joining(" "));
    }

    @Test
    void aLogBecomesASampleOfAPipeline() throws IOException {
        String line = Files.readAllLines(folder.resolve("samples/access-log/access.log"))
                .getFirst();
        Path log = Files.writeString(folder.resolveSibling("later.log"), line.replace("2025", "2026") + "\n");
        choose(STYLESHEET);
        WorkbenchDriver.answer("dev.sluice.project.sample", List.of(wizard -> {
            field(wizard, 0).setText(log.toString());
            finish(wizard);
        }));
        awaitOutput("2026-03-10T08:15:04.000Z");
    }

    @Test
    void aTableBecomesALookup() throws IOException {
        Path table = Files.writeString(folder.resolveSibling("posts.csv"), "user,post\nkeeper1,Lock keeper\n");
        WorkbenchDriver.page().activate(editor());
        choose(STYLESHEET);
        WorkbenchDriver.answer(
                "dev.sluice.project.lookup",
                List.of(
                        wizard -> {
                            field(wizard, 0).setText(table.toString());
                            awaitPreview(wizard, "keeper1 → Lock keeper");
                            finish(wizard);
                        },
                        done -> WorkbenchDriver.click(done, "OK")));
        replace("Web server", "<xsl:value-of select=\"stroom:lookup('POSTS', data[@name = 'user']/@value)\"/>");
        awaitOutput("<Generator>Lock keeper<");
    }

    @Test
    void anImportTakesOnlyWhatIsTicked() throws IOException {
        Path zip = folder.resolveSibling("pack.zip");
        Document changed = own(STYLESHEET).orElseThrow();
        Files.write(
                zip,
                new PackWriter(
                                List.of(
                                        changed.withText("<lost/>"),
                                        NewDocuments.of(DocumentType.DICTIONARY, "Gates", List.of())),
                                PackFormat.V1)
                        .toZip());
        WorkbenchDriver.answer("dev.sluice.project.import", List.of(wizard -> {
            WorkbenchDriver.within(wizard, Combo.class)
                    .findFirst()
                    .orElseThrow()
                    .setText(folder.toString());
            field(wizard, 0).setText(zip.toString());
            WorkbenchDriver.waitFor(
                    "changed|XSLT|" + STYLESHEET + "|Web Access",
                    () -> WorkbenchDriver.rowsOf(WorkbenchDriver.within(wizard, Table.class)
                                    .findFirst()
                                    .orElseThrow())
                            .toString());
            finish(wizard);
        }));
        WorkbenchDriver.waitUntil("the new document", () -> own("Gates").isPresent());
        assertEquals(changed.text(), own(STYLESHEET).orElseThrow().text());
    }

    @Test
    void aRecordIsSavedAsATestWhoseChangesAreShownAndAccepted() {
        goTo(2);
        run("dev.sluice.test.record");
        awaitRow(ViewIds.TESTS, "access-log-record-2");
        replace("Web server", "Portal");
        awaitRow(ViewIds.TESTS, "record 1|EventSource/Generator|Web server|Portal");
        WorkbenchDriver.clickTool("Accept the Changes");
        WorkbenchDriver.waitUntil(
                "one test to pass",
                () -> WorkbenchDriver.rowsOf(WorkbenchDriver.inView(ViewIds.TESTS, Table.class)
                                .getFirst())
                        .equals(List.of("access-log", "access-log-record-2 fails")));
        WorkbenchDriver.inView(ViewIds.LOG, Table.class);
    }

    @Test
    void aDocumentIsRenamedAndADeleteWarnsOfItsUsers() {
        choose(STYLESHEET);
        WorkbenchDriver.answer("dev.sluice.document.rename", List.of(dialog -> {
            field(dialog, 0).setText("Requests");
            WorkbenchDriver.click(dialog, "OK");
        }));
        WorkbenchDriver.waitUntil(
                "its editor",
                () -> WorkbenchDriver.page().getActiveEditor() != null
                        && editor().getTitle().equals("Requests"));
        choose("Requests");
        WorkbenchDriver.answer("dev.sluice.document.delete", List.of(dialog -> {
            assertTrue(WorkbenchDriver.within(dialog, Label.class)
                    .anyMatch(label -> label.getText().contains("• Pipeline \"Web Access Events\"")));
            WorkbenchDriver.click(dialog, "Delete");
        }));
        WorkbenchDriver.waitUntil("the deletion", () -> own("Requests").isEmpty());
        WorkbenchDriver.waitUntil(
                "its editor to close",
                () -> Stream.of(WorkbenchDriver.page().getEditorReferences())
                        .noneMatch(editor -> editor.getPartName().equals("Requests")));
    }
}
