package dev.sluice.ui.tests;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.PackWriter;
import dev.sluice.project.Blank;
import dev.sluice.ui.project.wizards.Drops;
import dev.sluice.ui.stepping.log.LogView;
import dev.sluice.ui.stepping.tests.TestsView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** The wizards, the Tests view, and the filing of documents. */
class ProjectsTest extends ExampleFixture {
    private static Text field(Shell dialog, int index) {
        return Ui.within(dialog, Text.class).filter(Text::getEditable).toList().get(index);
    }

    private static void awaitPreview(Shell dialog, String text) {
        Ui.waitFor(text, () -> Ui.within(dialog, Text.class).map(Text::getText).collect(joining("\n")));
    }

    private static void finish(Shell wizard) {
        Ui.waitUntil("Finish", () -> wizard.getDefaultButton().isEnabled());
        Ui.click(wizard, "Finish");
    }

    @Test
    void aDroppedLogBecomesATranslationThatIsStepped() throws IOException {
        Path log = Files.writeString(folder.resolveSibling("gate logons.csv"), "time,user\n03/04/2024 08:05:07,ada\n");
        Ui.answer(() -> new Drops(Ui.page().getWorkbenchWindow()).take(log), List.of(wizard -> {
            List<Combo> choices = Ui.within(wizard, Combo.class).toList();
            choices.getFirst().setText(folder.toString());
            awaitPreview(wizard, "2024-04-03T08:05:07.000Z");
            Ui.choose(choices.get(1), "month");
            choices.getLast().setText("Asia/Tokyo");
            awaitPreview(wizard, "2024-03-03T23:05:07.000Z");
            finish(wizard);
        }));
        awaitOutput("2024-03-03T23:05:07.000Z");
        Ui.waitUntil("its stylesheet", () -> editor().getTitle().equals("Gate Logons to Events"));
    }

    @Test
    void aLogBecomesASampleOfAPipeline() throws IOException {
        String line = Files.readAllLines(folder.resolve("samples/access-log/access.log"))
                .getFirst();
        Path log = Files.writeString(folder.resolveSibling("later.log"), line.replace("2025", "2026") + "\n");
        choose(STYLESHEET);
        Ui.answer("dev.sluice.project.sample", List.of(wizard -> {
            field(wizard, 0).setText(log.toString());
            finish(wizard);
        }));
        awaitOutput("2026-03-10T08:15:04.000Z");
    }

    @Test
    void aTableBecomesALookup() throws IOException {
        Path table = Files.writeString(folder.resolveSibling("posts.csv"), "user,post\nkeeper1,Lock keeper\n");
        Ui.page().activate(editor());
        choose(STYLESHEET);
        Ui.answer(
                "dev.sluice.project.lookup",
                List.of(
                        wizard -> {
                            field(wizard, 0).setText(table.toString());
                            awaitPreview(wizard, "keeper1 → Lock keeper");
                            finish(wizard);
                        },
                        done -> Ui.click(done, "OK")));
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
                                        Blank.of(DocumentType.DICTIONARY, "Gates", List.of())),
                                PackFormat.V1)
                        .toZip());
        Ui.answer("dev.sluice.project.import", List.of(wizard -> {
            Ui.within(wizard, Combo.class).findFirst().orElseThrow().setText(folder.toString());
            field(wizard, 0).setText(zip.toString());
            Ui.waitFor(
                    "changed|XSLT|" + STYLESHEET + "|Web Access",
                    () -> Ui.rowsOf(Ui.within(wizard, Table.class).findFirst().orElseThrow())
                            .toString());
            finish(wizard);
        }));
        Ui.waitUntil("the new document", () -> own("Gates").isPresent());
        assertEquals(changed.text(), own(STYLESHEET).orElseThrow().text());
    }

    @Test
    void aRecordIsSavedAsATestWhoseChangesAreShownAndAccepted() {
        goTo(2);
        run("dev.sluice.test.record");
        awaitRow(TestsView.ID, "access-log-record-2");
        replace("Web server", "Portal");
        awaitRow(TestsView.ID, "record 1|EventSource/Generator|Web server|Portal");
        Ui.clickTool("Accept the Changes");
        Ui.waitUntil(
                "one test to pass",
                () -> Ui.rowsOf(Ui.inView(TestsView.ID, Table.class).getFirst())
                        .equals(List.of("access-log", "access-log-record-2 fails")));
        Ui.inView(LogView.ID, Table.class);
    }

    @Test
    void aDocumentIsRenamedAndADeleteWarnsOfItsUsers() {
        choose(STYLESHEET);
        Ui.answer("dev.sluice.document.rename", List.of(dialog -> {
            field(dialog, 0).setText("Requests");
            Ui.click(dialog, "OK");
        }));
        Ui.waitUntil(
                "its editor",
                () -> Ui.page().getActiveEditor() != null && editor().getTitle().equals("Requests"));
        choose("Requests");
        Ui.answer("dev.sluice.document.delete", List.of(dialog -> {
            assertTrue(Ui.within(dialog, Label.class)
                    .anyMatch(label -> label.getText().contains("• Pipeline \"Web Access Events\"")));
            Ui.click(dialog, "Delete");
        }));
        Ui.waitUntil("the deletion", () -> own("Requests").isEmpty());
        Ui.waitUntil(
                "its editor to close",
                () -> Stream.of(Ui.page().getEditorReferences())
                        .noneMatch(editor -> editor.getPartName().equals("Requests")));
    }
}
