package dev.sluice.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.sluice.core.TrustGrants;
import dev.sluice.pipeline.Engine;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.ViewIds;
import dev.sluice.ui.workspace.EditorOpener;
import dev.sluice.ui.workspace.ProjectPermission;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What leaves the workbench, and when, as a server on the loopback address sees it. */
class GrantsTest extends ExampleFixture {

    private static final String TRUST = "dev.sluice.ui.app.trust";
    private static final int RECORDS = 24;

    private LoopbackServer server;

    @BeforeEach
    void serve() throws IOException {
        server = new LoopbackServer();
    }

    @AfterEach
    void revoke() {
        server.close();
        WorkbenchDriver.inView(ViewIds.XPATH, Combo.class).getFirst().setText("");
        Stream.of(ViewIds.COVERAGE, ViewIds.DEBUGGER, ViewIds.ORIGIN)
                .forEach(id ->
                        WorkbenchDriver.page().hideView(WorkbenchDriver.page().findView(id)));
        WorkbenchDriver.grants().discardBlanket();
        WorkbenchDriver.grants().set(List.of());
    }

    private void allowHost(Path where) {
        WorkbenchDriver.grants()
                .set(List.of(new ProjectPermission(where, ProjectPermission.Kind.HOST, LoopbackServer.HOST)));
    }

    /** Makes each record post something of its own. */
    private void typeCall(String path, String data) {
        replace(
                "Web server",
                "<xsl:value-of select=\"stroom:http-call('" + server.url(path) + "', (), 'text/plain', " + data
                        + ")/*/*:body\"/>");
    }

    private void typeCall(String path) {
        typeCall(path, "string-join(data/@value)");
    }

    private void awaitRest() {
        WorkbenchDriver.waitUntil(
                "the work to end",
                () -> !session.isRunning()
                        && !SupersedingJob.isAnyRunning()
                        && !project.isReading()
                        && !session.planned().orElseThrow().network().isSending());
    }

    private void assertHeard(int count) {
        awaitRest();
        assertEquals(count, server.requests().size(), server.requests()::toString);
    }

    private void pressSave() {
        editorWidget();
        run(IWorkbenchCommandConstants.FILE_SAVE);
    }

    @Test
    void typingSendsNothingAndASaveSendsEachRequestOnce() {
        allowHost(project.folder());
        typeCall("/lev");
        awaitLabel(ViewIds.OUTPUT, "Held: new requests to 127.0.0.1");
        awaitLabel(ViewIds.PIPELINE, "Held until you save");
        replace("/lev", "/levels");
        WorkbenchDriver.waitUntil(
                "the edit", () -> session.messages().toString().contains("/levels"));
        assertHeard(0);

        pressSave();
        awaitOutput("heard /levels");
        assertHeard(RECORDS);
        assertFalse(WorkbenchDriver.labelsOf(ViewIds.OUTPUT).contains("Held"));

        replace("<Generator>", "<Generator>Still ");
        awaitOutput("Still heard /levels");
        replace("/levels", "/gat");
        awaitLabel(ViewIds.OUTPUT, "Held");
        assertHeard(RECORDS);
    }

    @Test
    void anExplicitRunSendsForTheTextAsItStandsAndNeverForTheBaseline() {
        allowHost(project.folder());
        typeCall("/old");
        pressSave();
        awaitOutput("heard /old");
        assertHeard(RECORDS);
        replace("/old", "/new");
        run("dev.sluice.step.refresh");
        awaitOutput("heard /new");
        assertHeard(2 * RECORDS);
        assertEquals(
                RECORDS,
                server.requests().stream()
                        .filter(request -> request.startsWith("/old"))
                        .count());
    }

    @Test
    void aSaveSendsNothingWhileAnotherEditorHoldsUnsavedText() {
        allowHost(project.folder());
        typeCall("/lev");
        new EditorOpener(WorkbenchDriver.page(), project).open(folder.resolve("samples/access-log/access.log"));
        replace("keeper1", "warden1");
        pressSave();
        assertFalse(editor().isDirty());
        awaitOutput("warden1");
        awaitLabel(ViewIds.OUTPUT, "Held");
        assertHeard(0);
    }

    @Test
    void whatIsTypedJustAfterARunIsAskedForIsNotSent() {
        allowHost(project.folder());
        run("dev.sluice.step.refresh");
        typeCall("/lev");
        awaitLabel(ViewIds.OUTPUT, "Held");
        assertHeard(0);
        WorkbenchDriver.followLink(ViewIds.OUTPUT);
        awaitOutput("heard /lev");
        assertHeard(RECORDS);
    }

    @Test
    void noOtherViewRepeatsACallEvenIfItDiffersEachTime() throws PartInitException {
        allowHost(project.folder());
        typeCall("/levels", "string(stroom:random())");
        pressSave();
        awaitOutput("heard /levels");
        awaitRest();
        int sent = server.requests().size();

        WorkbenchDriver.page().showView(ViewIds.COVERAGE);
        awaitLabel(ViewIds.COVERAGE, "When traced");
        WorkbenchDriver.press(editorWidget(), SWT.NONE, SWT.F11);
        awaitRow(ViewIds.DEBUGGER, "xsl:template");
        run("dev.sluice.debug.end");
        goTo(3);
        awaitLabel(ViewIds.TESTS, "Held");
        WorkbenchDriver.page().showView(ViewIds.PROBLEMS);
        assertHeard(sent);
    }

    @Test
    void theTestsViewSendsOnlyWhenAskedAndThenReplays() {
        allowHost(project.folder());
        awaitRow(ViewIds.TESTS, "access-log");
        typeCall("/levels");
        awaitRow(ViewIds.TESTS, "access-log is held");
        assertHeard(0);
        WorkbenchDriver.followLink(ViewIds.TESTS);
        awaitRow(ViewIds.TESTS, "heard /levels");
        replace("<Generator>", "<Generator>Still ");
        awaitRow(ViewIds.TESTS, "Still heard /levels");
        assertHeard(RECORDS);
    }

    @Test
    void theXPathViewSendsOnEnter() {
        allowHost(project.folder());
        Combo field = WorkbenchDriver.inView(ViewIds.XPATH, Combo.class).getFirst();
        field.setText("unparsed-text('" + server.url("/levels") + "')");
        awaitLabel(ViewIds.XPATH, "Held");
        assertHeard(0);
        field.notifyListeners(SWT.DefaultSelection, new Event());
        awaitRow(ViewIds.XPATH, "heard /levels");
        assertHeard(1);
    }

    @Test
    void aStaticParameterSendsNothingAsItIsCheckedOrCompiled() {
        allowHost(project.folder());
        replace(
                "<xsl:template",
                "<xsl:param name='p' static='yes' select=\"unparsed-text('" + server.url("/levels")
                        + "')\"/><xsl:template");
        awaitLabel(ViewIds.OUTPUT, "Stale");
        awaitRow(ViewIds.PROBLEMS, "Did not read");
        assertHeard(0);
    }

    @Test
    void aGrantToAnotherProjectAllowsNothingAndTheRefusalOffersOne() {
        allowHost(EXAMPLE);
        typeCall("/levels");
        pressSave();
        awaitLabel(ViewIds.OUTPUT, "this project may not reach 127.0.0.1");
        assertHeard(0);
        WorkbenchDriver.answer(
                () -> WorkbenchDriver.followLink(ViewIds.OUTPUT),
                List.of(dialog -> WorkbenchDriver.click(dialog, "Allow and Send")));
        awaitOutput("heard /levels");
        assertHeard(RECORDS);

        PreferencePages.onPage(TRUST, dialog -> {
            Table grants =
                    WorkbenchDriver.within(dialog, Table.class).findFirst().orElseThrow();
            grants.selectAll();
            grants.notifyListeners(SWT.Selection, new Event());
            WorkbenchDriver.click(dialog, "Remove");
            WorkbenchDriver.click(dialog, "Apply and Close");
        });
        run("dev.sluice.step.refresh");
        awaitLabel(ViewIds.OUTPUT, "may not reach");
        assertHeard(RECORDS);
    }

    private Path readFileIn(Path outside) throws IOException {
        Path file = Files.writeString(outside.resolve("name.txt"), "The weir");
        replace("Web server", "<xsl:value-of select=\"unparsed-text('" + file.toUri() + "')\"/>");
        return file;
    }

    @Test
    void aFolderIsGrantedToOneProject(@TempDir Path outside) throws IOException {
        WorkbenchDriver.grants()
                .set(List.of(new ProjectPermission(EXAMPLE, ProjectPermission.Kind.FOLDER, outside.toString())));
        readFileIn(outside);
        awaitLabel(ViewIds.OUTPUT, "is not allowed");
        WorkbenchDriver.grants()
                .set(List.of(
                        new ProjectPermission(project.folder(), ProjectPermission.Kind.FOLDER, outside.toString())));
        awaitOutput("<Generator>The weir");
    }

    @Test
    void aChangeOfGrantsReplacesNoEngine(@TempDir Path outside) {
        Engine engine = WorkbenchDriver.grants().engine();
        WorkbenchDriver.grants()
                .set(List.of(
                        new ProjectPermission(project.folder(), ProjectPermission.Kind.FOLDER, outside.toString())));
        assertSame(engine, WorkbenchDriver.grants().engine());
        assertEquals(TrustGrants.NONE, engine.trust());
    }

    @Test
    void blanketGrantsOfAnEarlierWorkspaceAllowNothingUntilTheyAreReviewed(@TempDir Path outside) throws IOException {
        InstanceScope.INSTANCE.getNode("dev.sluice.ui.project").putBoolean("allowNetwork", true);
        InstanceScope.INSTANCE.getNode("dev.sluice.ui.project").put("allowFiles", outside + File.pathSeparator);
        awaitLabel(ViewIds.OUTPUT, "Projects may no longer use the network and read 1 folder");
        replace(
                "<Generator>",
                "<Generator><xsl:value-of select=\"stroom:fetch-json('" + server.url("/levels") + "')\"/>");
        readFileIn(outside);
        pressSave();
        awaitLabel(ViewIds.OUTPUT, "may not reach");
        assertHeard(0);
        assertFalse(WorkbenchDriver.textOf(ViewIds.OUTPUT).contains("The weir"));

        WorkbenchDriver.answer(() -> WorkbenchDriver.followLink(ViewIds.OUTPUT), List.of(dialog -> {
            WorkbenchDriver.within(dialog, Link.class)
                    .filter(Link::isVisible)
                    .findFirst()
                    .orElseThrow()
                    .notifyListeners(SWT.Selection, new Event());
            WorkbenchDriver.click(dialog, "Apply and Close");
        }));
        awaitOutput("The weir");
        assertEquals(
                List.of(new ProjectPermission(project.folder(), ProjectPermission.Kind.FOLDER, outside.toString())),
                WorkbenchDriver.grants().all());
        assertFalse(WorkbenchDriver.labelsOf(ViewIds.OUTPUT).contains("no longer"));
        assertHeard(0);
    }
}
