package dev.sluice.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.DocumentType;
import dev.sluice.project.NewDocuments;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.ViewIds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** The workbench asks before it does what the command line needs a flag for, and Cancel leaves all as it was. */
class ConsentTest extends ExampleFixture {

    private static Consumer<Shell> answering(String words, String button) {
        return dialog -> {
            assertTrue(WorkbenchDriver.wordsOf(dialog).contains(words), () -> WorkbenchDriver.wordsOf(dialog));
            assertEquals("Cancel", dialog.getDefaultButton().getText());
            WorkbenchDriver.click(dialog, button);
        };
    }

    private static Consumer<Shell> naming(String name) {
        return dialog -> {
            WorkbenchDriver.within(dialog, Text.class).findFirst().orElseThrow().setText(name);
            WorkbenchDriver.click(dialog, "OK");
        };
    }

    private static void awaitChanges() {
        WorkbenchDriver.waitUntil(
                "the change to end",
                () -> Stream.of(Job.getJobManager().find(SupersedingJob.class))
                        .noneMatch(job -> job.getName().matches("Save Test|Change a Document")));
    }

    @Test
    void aDroppedRecordIsSavedAsATestOnlyOnTheUsersWord() throws IOException {
        Path test = folder.resolve("samples/access-log-record-5");
        goTo(5);

        WorkbenchDriver.answer("dev.sluice.test.record", List.of(answering("would expect no output", "Cancel")));
        awaitChanges();
        assertFalse(Files.exists(test));

        WorkbenchDriver.answer(
                "dev.sluice.test.record", List.of(answering("would expect no output", "Expect No Output")));
        awaitChanges();
        assertEquals("", Files.readString(test.resolve("expected.out")));
        WorkbenchDriver.inView(ViewIds.LOG, Table.class);
    }

    @Test
    void aRenameThatCannotBeFollowedIsMadeOnlyOnTheUsersWord() {
        assertDoesNotThrow(() -> add(NewDocuments.of(DocumentType.DICTIONARY, "Hosts", List.of())));
        replace("Web server", "<xsl:value-of select='stroom:dictionary(@list)'/>");
        save();

        choose("Hosts");
        WorkbenchDriver.answer(
                "dev.sluice.document.rename", List.of(naming("Machines"), answering(STYLESHEET, "Cancel")));
        awaitChanges();
        assertDoesNotThrow(() -> onDisk("Hosts"));

        choose("Hosts");
        WorkbenchDriver.answer(
                "dev.sluice.document.rename", List.of(naming("Machines"), answering(STYLESHEET, "Rename Anyway")));
        WorkbenchDriver.waitUntil("the new name", () -> own("Machines").isPresent());
    }

    @Test
    void aPackThatFailsItsTestLeavesTheEarlierOne() throws IOException {
        Path zip = Files.writeString(folder.resolveSibling("pack.zip"), "the last good one");
        replace("Web server", "Portal");
        save();

        WorkbenchDriver.answer(
                "dev.sluice.project.export",
                List.of(
                        wizard -> {
                            WorkbenchDriver.within(wizard, Text.class)
                                    .filter(Text::getEditable)
                                    .findFirst()
                                    .orElseThrow()
                                    .setText(zip.toString());
                            WorkbenchDriver.waitUntil(
                                    "Finish", () -> wizard.getDefaultButton().isEnabled());
                            WorkbenchDriver.click(wizard, "Finish");
                            WorkbenchDriver.click(wizard, "Cancel");
                        },
                        answering("It fails 1 of 1 test.", "Cancel")));

        assertEquals("the last good one", Files.readString(zip));
    }

    @Test
    void anOpenImporterWithAByteOrderMarkFollowsARename() throws IOException {
        add(NewDocuments.of(DocumentType.XSLT, "Common", List.of())
                .withText("<xsl:stylesheet version='3.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'/>"));
        Path importer = fileOf(STYLESHEET, ".xsl");
        String text =
                "\uFEFF" + Files.readString(importer).replaceFirst("<xsl:template", "<xsl:import href='Common'/>$0");
        Files.writeString(importer, text);
        noticeChanges();
        edit(STYLESHEET);

        choose("Common");
        WorkbenchDriver.answer("dev.sluice.document.rename", List.of(naming("Shared")));

        WorkbenchDriver.waitFor("href='Shared'/><xsl:template", () -> source().get());
        assertEquals(text.replace("'Common'", "'Shared'"), Files.readString(importer));
    }
}
