package dev.sluice.ui.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.NewDocuments;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;

/** Opening writes nothing, and saving changes only what was edited. */
class SavingTest extends ExampleFixture {

    private static final String PIPELINE = "Web Access Events";
    private static final String FEED = "WEB-ACCESS-EVENTS";

    private Path log() {
        return folder.resolve("samples/access-log/access.log");
    }

    private void declare(String encoding) throws IOException {
        Path meta = fileOf(FEED, Document.META);
        Files.writeString(meta, Files.readString(meta).replaceFirst("(\"encoding\" : \")[^\"]*", "$1" + encoding));
        noticeChanges();
    }

    @Test
    void aSampleKeepsItsBytesWhenSteppedAndSaved() throws IOException {
        String text = "\uFEFFone\r\nmüller\nthree\rfour";
        for (Charset charset : List.of(ISO_8859_1, UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            String before = charset == ISO_8859_1 ? text.substring(1) : text;
            declare(charset == ISO_8859_1 ? "UTF-8" : charset.name());
            Files.writeString(log(), before, charset);
            edit(log());
            assertDoesNotThrow(() -> source().replace(0, 0, "at "));
            replace("four", "five");
            byte[] after =
                    before.replace("one", "at one").replace("four", "five").getBytes(charset);
            assertArrayEquals(after, WorkbenchDriver.projects().edits().files().get(log()), charset.name());
            save();
            assertArrayEquals(after, Files.readAllBytes(log()), charset.name());
            WorkbenchDriver.page().closeAllEditors(false);
        }
    }

    @Test
    void aSampleThatIsMarkedAsUtf16IsEditedSoWhateverItsFeedSays() throws IOException {
        for (String declared : List.of("UTF-8", "UTF-16")) {
            declare(declared);
            Files.writeString(log(), "\uFEFFmüller\nfour", StandardCharsets.UTF_16LE);
            edit(log());
            replace("four", "five");
            save();
            assertEquals("\uFEFFmüller\nfive", Files.readString(log(), StandardCharsets.UTF_16LE));
            WorkbenchDriver.page().closeAllEditors(false);
        }
    }

    @Test
    void aSampleIsEditedInItsFeedsEncoding() throws IOException {
        declare("ISO-8859-1");
        Files.writeString(log(), "müller\n", ISO_8859_1);
        IEditorPart editor = edit(log());
        replace("müller", "möller\n5 €");
        WorkbenchDriver.answer(() -> WorkbenchDriver.page().saveEditor(editor, false), List.of(dialog -> {
            assertTrue(WorkbenchDriver.wordsOf(dialog).contains("Line 2 holds \"€\""), WorkbenchDriver.wordsOf(dialog));
            dialog.close();
        }));
        assertEquals("müller\n", Files.readString(log(), ISO_8859_1));
        declare("windows-1252");
        save();
        assertEquals("möller\n5 €\n", Files.readString(log(), Charset.forName("windows-1252")));
    }

    @Test
    void aStylesheetKeepsItsMarkAndAStrayByte() throws IOException {
        Path file = fileOf(STYLESHEET, ".xsl");
        String before = "ï»¿" + Files.readString(file, ISO_8859_1) + "<!-- müller -->\r\n";
        Files.writeString(file, before, ISO_8859_1);
        noticeChanges();
        replace("Web server", "Mine");
        save();
        assertEquals(before.replace("Web server", "Mine"), Files.readString(file, ISO_8859_1));
    }

    @Test
    void aDictionarysFormKeepsOtherLinesAsTheyAre() throws IOException {
        add(NewDocuments.of(DocumentType.DICTIONARY, "Gates", List.of()).withText("-"));
        Path file = Files.writeString(fileOf("Gates", ".txt"), "north\r\nmüller\nsouth\neast\r\n", ISO_8859_1);
        Text lines = WorkbenchDriver.within(edit("Gates").getSite().getService(Composite.class), Text.class)
                .findFirst()
                .orElseThrow();
        lines.setText(lines.getText().replace("south", "west"));
        save();
        assertEquals("north\r\nmüller\nwest\neast\r\n", Files.readString(file, ISO_8859_1));
    }

    @Test
    void aMissingBodyIsWrittenOnlyBySaving() throws IOException {
        WorkbenchDriver.page().closeAllEditors(false);
        Path body = fileOf(STYLESHEET, ".xsl");
        Files.delete(body);
        noticeChanges();
        edit(STYLESHEET);
        noticeChanges();
        assertFalse(Files.exists(body));
        source().set("<!-- Mine -->");
        save();
        assertEquals("<!-- Mine -->", Files.readString(body));
    }

    private static String spoil(Path file) throws IOException {
        String spoilt = "<<<<<<< HEAD\n" + Files.readString(file) + "=======\n>>>>>>> other\n";
        Files.writeString(file, spoilt);
        noticeChanges();
        return spoilt;
    }

    @Test
    void savingABodyLeavesAnUnreadableMetaAlone() throws IOException {
        for (String name : List.of(STYLESHEET, PIPELINE)) {
            Path meta = fileOf(name, Document.META);
            Path body = Path.of(own(name).orElseThrow().body().location());
            String spoilt = spoil(meta);
            edit(name);
            String edited = source().get() + "\n";
            source().set(edited);
            save();
            noticeChanges();
            assertEquals(edited, Files.readString(body));
            assertEquals(spoilt, Files.readString(meta));
        }
    }

    @Test
    void noControlOfAFormChangesWhatCannotBeRead() throws IOException {
        Path sample = folder.resolve("samples/access-log/sample.json");
        Path body = fileOf(PIPELINE, ".json");
        Map<Path, Supplier<IEditorPart>> forms = Map.of(
                sample,
                () -> edit(sample),
                fileOf(FEED, Document.META),
                () -> edit(FEED),
                fileOf(PIPELINE, Document.META),
                () -> edit(PIPELINE),
                body,
                () -> edit(PIPELINE));
        for (Path file : forms.keySet()) {
            String sound = Files.readString(file);
            spoil(file);
            IEditorPart editor = forms.get(file).get();
            Composite form = editor.getSite().getService(Composite.class);
            WorkbenchDriver.waitUntil("the fault in " + file, () -> !banner().isEmpty());
            WorkbenchDriver.within(form, Text.class).toList().forEach(field -> field.setText("7"));
            assertFalse(WorkbenchDriver.projects().edits().files().containsKey(file), file.toString());
            assertFalse(editor.isDirty(), file.toString());
            WorkbenchDriver.page().closeAllEditors(false);
            Files.writeString(file, sound);
        }
    }

    @Test
    void aFormThatWouldDropPartOfAFileIsNotShown() throws IOException {
        Path file = folder.resolve("samples/access-log/sample.json");
        for (String json : List.of("{\"parts\": [\"access.log\"]}", "{\"meta\": {\"Count\": [5]}}")) {
            Composite form = edit(Files.writeString(file, json)).getSite().getService(Composite.class);
            WorkbenchDriver.waitUntil("the fault", () -> !banner().isEmpty());
            assertTrue(WorkbenchDriver.within(form, Text.class).noneMatch(Text::isVisible), json);
            WorkbenchDriver.page().closeAllEditors(false);
        }
    }

    @Test
    void aLinkedLogIsSavedWhereItLies() throws IOException {
        Path real = Files.move(log(), folder.resolveSibling("real.log"));
        edit(Files.createSymbolicLink(log(), real));
        replace("keeper1", "Mine");
        save();
        assertTrue(Files.isSymbolicLink(log()));
        assertTrue(Files.readString(real).contains("Mine"));
    }

    @Test
    void aConflictIsMendedOnTheTextTab() throws IOException, Refusal {
        String sound = onDisk(PIPELINE).text();
        spoil(fileOf(PIPELINE, ".json"));
        edit(PIPELINE);
        source().set(sound);
        save();
        assertEquals(sound, onDisk(PIPELINE).text());
    }
}
