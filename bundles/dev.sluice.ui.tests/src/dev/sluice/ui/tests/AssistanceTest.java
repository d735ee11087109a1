package dev.sluice.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.JsonObject;
import dev.sluice.ui.common.ViewIds;
import dev.sluice.ui.editors.EditorContext;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

/** The stylesheet editor's help, driven through its keys and dialogs. */
class AssistanceTest extends ExampleFixture {
    private static void select(String text) {
        editor().selectAndReveal(source().get().indexOf(text), text.length());
    }

    private static void awaitSource(String text) {
        WorkbenchDriver.waitFor(text, () -> source().get());
    }

    private static Consumer<Shell> name(String name) {
        return dialog -> {
            WorkbenchDriver.within(dialog, Text.class).findFirst().orElseThrow().setText(name);
            WorkbenchDriver.click(dialog, "OK");
        };
    }

    @Test
    void aFieldIsCompletedWithThisRecordsValue() {
        goTo(2);
        WorkbenchDriver.waitUntil(
                "the sample's facts",
                () -> project.saved().orElseThrow().snapshot().all(DocumentType.XSLT).stream()
                        .flatMap(stylesheet -> PlatformUI.getWorkbench()
                                .getService(EditorContext.class)
                                .evidenceFor(project)
                                .inputOf(stylesheet)
                                .stream())
                        .anyMatch(input -> input.record()
                                .inwards()
                                .anyMatch(field -> field.example().equals("403"))));
        replace("stroom:meta('RemoteHost')", "stat");
        WorkbenchDriver.press(editorWidget(), SWT.MOD1, ' ');
        WorkbenchDriver.openRow(WorkbenchDriver.popupOver(editorWidget()), "data[@name = 'status']/@value – 403");
        awaitOutput("<HostName>403</HostName>");
    }

    @Test
    void anOutputElementIsCompletedFromTheSchema() {

        replace("</Client>", "</Client><Ser");
        WorkbenchDriver.press(editorWidget(), SWT.MOD1, ' ');
        WorkbenchDriver.openRow(WorkbenchDriver.popupOver(editorWidget()), "Server");
        WorkbenchDriver.type(editorWidget(), "<HostName>gate");
        awaitOutput("<HostName>gate</HostName>");
    }

    @Test
    void aQuickFixMendsWhatTheProblemsViewLists() {
        replace("'client'", "'clint'");
        WorkbenchDriver.openRow(
                WorkbenchDriver.inView(ViewIds.PROBLEMS, Table.class).getFirst(),
                "No record of the sample has the field \"clint\"");
        WorkbenchDriver.waitUntil(
                "the underline",
                () -> WorkbenchDriver.annotationsOf(editor(), "warning").contains("'clint'"));
        WorkbenchDriver.press(editorWidget(), SWT.MOD1, '1');
        WorkbenchDriver.openRow(WorkbenchDriver.popupOver(editorWidget()), "Change to 'client'");
        awaitSource("data[@name = 'client']/@value");
        WorkbenchDriver.inView(ViewIds.LOG, Table.class);
    }

    @Test
    void aNameIsFoundAndRenamedAcrossStylesheets() throws IOException {
        Document common = Document.of(DocumentRef.derived(DocumentType.XSLT, "Common", ""), JsonObject.EMPTY)
                .withText(
                        "<xsl:stylesheet version='3.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>\n<xsl:template name='site'>Mill</xsl:template></xsl:stylesheet>");
        add(common);
        replace("<!-- One event", "<xsl:import href='Common'/><!-- One event");
        replace("Web server", "<xsl:call-template name='site'/>");
        awaitOutput("<Generator>Mill</Generator>");
        IDocument main = source();
        editor().selectAndReveal(main.get().indexOf("site'"), 0);
        run("dev.sluice.source.references");
        awaitRow(ViewIds.REFERENCES, "Common:2|declares");
        WorkbenchDriver.press(editorWidget(), SWT.NONE, SWT.F3);
        WorkbenchDriver.waitUntil("the declaration", () -> editor().getTitle().equals("Common"));
        assertEquals("site", editorWidget().getSelectionText());

        WorkbenchDriver.answer("dev.sluice.source.rename", List.of(name("place")));
        awaitSource("<xsl:template name='place'>");
        assertTrue(main.get().contains("<xsl:call-template name='place'/>"));
        WorkbenchDriver.inView(ViewIds.LOG, Table.class);
    }

    @Test
    void extractingCommentingAndFormattingKeepTheOutput() {
        awaitOutput("<Name>Waterworks</Name>");
        String before = WorkbenchDriver.textOf(ViewIds.OUTPUT);
        select("stroom:meta('System')");
        WorkbenchDriver.answer("dev.sluice.source.extractVariable", List.of(name("system")));
        awaitSource("select=\"$system\"");
        select("<Generator>Web server</Generator>");
        WorkbenchDriver.answer("dev.sluice.source.extractTemplate", List.of(name("generator")));
        awaitSource("<xsl:call-template name=\"generator\"/>");
        replace("</Device>", "</Device><Gone/>");
        select("<Gone/>");
        WorkbenchDriver.press(editorWidget(), SWT.MOD1, '/');
        run("dev.sluice.source.format");
        awaitSource("</Device> <!-- <Gone/> -->");
        WorkbenchDriver.waitUntil(
                "the run",
                () -> session.plan()
                                .orElseThrow()
                                .documents()
                                .all(DocumentType.XSLT)
                                .getFirst()
                                .text()
                                .equals(source().get())
                        && !session.isBusy());
        assertEquals(before, WorkbenchDriver.textOf(ViewIds.OUTPUT));
    }

    @Test
    void theOutlineFiltersAndTagsMatchAndFold() throws PartInitException {
        WorkbenchDriver.page().showView(IPageLayout.ID_OUTLINE);
        Supplier<Optional<Tree>> tree = () -> WorkbenchDriver.inView(IPageLayout.ID_OUTLINE, Tree.class).stream()
                .filter(Tree::isVisible)
                .findFirst();
        WorkbenchDriver.waitUntil(
                "the outline",
                () -> tree.get().filter(shown -> shown.getItemCount() == 4).isPresent());
        // The platform fills the field in a moment after making it.
        List<Boolean> later = new ArrayList<>();
        Display.getCurrent().asyncExec(() -> later.add(true));
        WorkbenchDriver.waitUntil("the field", () -> !later.isEmpty());
        WorkbenchDriver.inView(IPageLayout.ID_OUTLINE, Text.class).stream()
                .filter(Text::isVisible)
                .forEach(field -> field.setText("Referrer"));
        WorkbenchDriver.waitUntil("the filter", () -> tree.get().orElseThrow().getItemCount() == 1);
        assertEquals("template request", tree.get().orElseThrow().getItem(0).getText());
        WorkbenchDriver.page().hideView(WorkbenchDriver.page().findView(IPageLayout.ID_OUTLINE));

        editor().selectAndReveal(source().get().indexOf("EventTime>"), 0);
        WorkbenchDriver.waitUntil(
                "the matching tags",
                () -> WorkbenchDriver.annotationsOf(editor(), "match").equals(List.of("EventTime", "EventTime")));
        editorWidget();
        run("dev.sluice.source.foldAll");
        assertFalse(editorWidget().getText().contains("<Event>"));
    }

    @Test
    void helpIsShownAtTheCaret() {
        editor().selectAndReveal(source().get().indexOf("meta("), 0);
        WorkbenchDriver.press(editorWidget(), SWT.NONE, SWT.F2);
        Supplier<Optional<StyledText>> help = () -> WorkbenchDriver.visible(StyledText.class)
                .filter(text -> text.getText().startsWith("stroom:meta($"))
                .findFirst();
        WorkbenchDriver.waitUntil("the help", () -> help.get().isPresent());
        WorkbenchDriver.press(help.get().orElseThrow(), SWT.NONE, SWT.ESC);
    }

    @Test
    void theSchemaIsBrowsedFromAnOutputElement() {
        editor().selectAndReveal(source().get().indexOf("Generator>"), 0);
        WorkbenchDriver.press(editorWidget(), SWT.NONE, SWT.F3);
        WorkbenchDriver.waitUntil("the view", () -> WorkbenchDriver.page().findView(ViewIds.SCHEMA) != null);
        WorkbenchDriver.waitFor(
                "Events/Event/EventSource/Generator\n\n",
                () -> WorkbenchDriver.inView(ViewIds.SCHEMA, Text.class)
                        .getLast()
                        .getText());
        WorkbenchDriver.page().hideView(WorkbenchDriver.page().findView(ViewIds.SCHEMA));
    }

    @Test
    void aTeamsSnippetIsKeptInTheProjectAndTriggered() throws IOException, PartInitException {
        WorkbenchDriver.page().showView(ViewIds.SNIPPETS);
        WorkbenchDriver.answer(() -> WorkbenchDriver.clickTool("New Snippet…"), List.of(dialog -> {
            List<Text> fields = WorkbenchDriver.within(dialog, Text.class).toList();
            fields.getFirst().setText("mill");
            fields.getLast().setText("Mill ${1:race}");
            WorkbenchDriver.click(dialog, "OK");
        }));
        awaitRow(ViewIds.SNIPPETS, "mill|");
        assertTrue(Files.readString(folder.resolve("snippets.json")).contains("\"body\" : \"Mill ${1:race}\""));
        replace("Web server", "mill");
        WorkbenchDriver.press(editorWidget(), SWT.NONE, SWT.TAB);
        awaitOutput("<Generator>Mill race</Generator>");
        WorkbenchDriver.openRow(
                WorkbenchDriver.inView(ViewIds.SNIPPETS, Table.class).getFirst(), "valof");
        awaitSource("Mill <xsl:value-of select=\".\"/>");
        WorkbenchDriver.page().hideView(WorkbenchDriver.page().findView(ViewIds.SNIPPETS));
    }
}
