package dev.sluice.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.io.UserFolders;
import dev.sluice.project.UserHome;
import dev.sluice.runner.CommandConsole;
import dev.sluice.runner.Main;
import dev.sluice.ui.common.ViewIds;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;

/** The main job from end to end: write, step and export. */
class FirstLightTest extends ExampleFixture {
    @Test
    void anEditedTranslationIsExportedAsTheRunnerRunsIt() throws IOException {
        // The edit would fail the example's test, and so stop the export.
        Files.delete(folder.resolve("samples/access-log/expected.out"));
        Files.delete(folder.resolve("samples/access-log/expected.log"));
        assertEquals(STYLESHEET, editor().getTitle());
        awaitOutput("<TimeCreated>2025-03-10T08:15:04.000Z");
        WorkbenchDriver.press(editorWidget(), SWT.NONE, SWT.F8);
        awaitRecord(2);

        replace("<Generator>Web server", "<Generator>Status valof");
        WorkbenchDriver.press(editorWidget(), SWT.NONE, SWT.TAB);
        assertEquals(".", editorWidget().getSelectionText());
        editorWidget().insert("data[@name = 'status']/@value");
        awaitOutput("<Generator>Status 403</Generator>");
        assertTrue(editor().isDirty());

        WorkbenchDriver.page().saveEditor(editor(), false);
        Path pack = folder.resolveSibling("pack.zip");
        WorkbenchDriver.answer(
                "dev.sluice.project.export",
                List.of(
                        wizard -> {
                            WorkbenchDriver.within(wizard, Text.class)
                                    .filter(Text::getEditable)
                                    .findFirst()
                                    .orElseThrow()
                                    .setText(pack.toString());
                            WorkbenchDriver.click(wizard, "Finish");
                        },
                        done -> {
                            String left = WorkbenchDriver.within(done, StyledText.class)
                                    .findFirst()
                                    .orElseThrow()
                                    .getText();
                            assertTrue(
                                    left.contains("Enable the processor filter of Pipeline \"Web Access Events\""),
                                    left);
                            WorkbenchDriver.click(done, "OK");
                        }));

        String fromPack = runSample("--content", pack.toString());
        assertEquals(runSample(), fromPack);
        session.select("xmlWriter");
        String stepped = WorkbenchDriver.textOf(ViewIds.OUTPUT);
        assertTrue(
                fromPack.contains(stepped.substring(stepped.indexOf("<Event>"), stepped.indexOf("</Event>"))), stepped);
    }

    private String runSample(String... flags) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Main.run(
                Stream.concat(Stream.of("run", "samples/access-log"), Stream.of(flags))
                        .toList(),
                new CommandConsole(
                        InputStream.nullInputStream(),
                        out,
                        OutputStream.nullOutputStream(),
                        folder,
                        UserFolders.cache(),
                        UserHome.ofUser(),
                        false,
                        false));
        return out.toString(UTF_8);
    }

    @Test
    void theTreeShowsDocumentsByNameAndSamples() {
        Tree tree = WorkbenchDriver.inView(ViewIds.PROJECTS, Tree.class).getFirst();
        TreeItem[] rows = tree.getItem(0).getItems();
        assertEquals(
                List.of("Web Access", "Samples", "Stroom version…"),
                Stream.of(rows).map(TreeItem::getText).toList());
        assertEquals(
                List.of("Access Log Splitter", STYLESHEET, "Web Access Events", "WEB-ACCESS-EVENTS"),
                Stream.of(rows[0].getItems()).map(TreeItem::getText).toList());
        assertEquals("access-log", rows[1].getItem(0).getText());
    }

    @Test
    void savingChangesOnlyTheBody() throws IOException {
        Map<String, String> wanted = new TreeMap<>(files());
        wanted.replaceAll((name, text) -> name.endsWith(".xsl") ? text.replace("Web server", "Café") : text);
        replace("Web server", "Café");
        WorkbenchDriver.page().saveEditor(editor(), false);
        WorkbenchDriver.waitUntil(
                "the save",
                () -> assertDoesNotThrow(this::files).values().stream().anyMatch(text -> text.contains("Café")));
        assertEquals(wanted, files());
    }

    private Map<String, String> files() throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(file -> !file.toString().endsWith(".tmp"))
                    .toList()) {
                texts.put(folder.relativize(file).toString(), Files.readString(file));
            }
        }
        return texts;
    }
}
