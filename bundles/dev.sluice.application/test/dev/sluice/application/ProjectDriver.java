package dev.sluice.application;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.authoring.DraftTranslation;
import dev.sluice.authoring.RecognisedLog;
import dev.sluice.authoring.TrialResult;
import dev.sluice.authoring.choice.MappingChoices;
import dev.sluice.authoring.choice.ReadingChoices;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.core.Cancellation;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.exchange.PackSource;
import dev.sluice.fixtures.MessageLog;
import dev.sluice.fixtures.run.RunResult;
import dev.sluice.fixtures.testing.TestDriver;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.project.DocumentStore;
import dev.sluice.project.Project;
import dev.sluice.project.Sample;
import dev.sluice.project.UnsavedFiles;
import dev.sluice.project.UserHome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Calls the application's actions on one project, which it opens afresh for each.
 *
 * @param workFolder where relative paths start, and where the user's home and caches lie
 */
public record ProjectDriver(Path workFolder, Path project) {

    @FunctionalInterface
    private interface DocumentChange {
        void apply(DocumentActions actions, Document document) throws Refusal;
    }

    UserHome home() {
        return new UserHome(workFolder.resolve("home"));
    }

    Project open() throws Refusal {
        return home().open(project);
    }

    Engine newEngine() {
        return new Engine(TrustGrants.NONE, workFolder.resolve("cache"));
    }

    TestDriver tests() {
        return new TestDriver(home(), project, workFolder.resolve("cache"));
    }

    ExportDriver export(String zip) {
        return new ExportDriver(this, workFolder.resolve(zip));
    }

    void create(DocumentType type, String name) throws Refusal {
        create(type, name, "");
    }

    void create(DocumentType type, String name, String folder) throws Refusal {
        home().change(project, opened -> new DocumentActions(opened).create(type, name, DocumentStore.stepsOf(folder)));
    }

    void rename(String document, String name) throws Refusal {
        change(document, (actions, found) -> actions.rename(found, name));
    }

    /** Consents to whatever the rename would break. */
    void forceRename(String document, String name) throws Refusal {
        change(document, (actions, found) -> actions.rename(found, name, _ -> {}));
    }

    void move(String document, String folder) throws Refusal {
        change(document, (actions, found) -> actions.move(found, DocumentStore.stepsOf(folder)));
    }

    void copy(String document, String name) throws Refusal {
        change(document, (actions, found) -> actions.copy(found, name));
    }

    /** Fails if anything uses the document. */
    void delete(String document) throws Refusal {
        assertEquals("", usersOf(document));
        forceDelete(document);
    }

    void forceDelete(String document) throws Refusal {
        change(document, DocumentActions::delete);
    }

    /** What would miss a document, separated by commas. */
    String usersOf(String document) throws Refusal {
        DocumentActions actions = new DocumentActions(open());
        return String.join(", ", actions.usersOf(actions.store().named(document)));
    }

    private void change(String document, DocumentChange change) throws Refusal {
        home().change(project, opened -> {
            DocumentActions actions = new DocumentActions(opened);
            change.apply(actions, actions.store().named(document));
        });
    }

    /** @param pack a zip, a folder or a Git URL */
    PackImport previewImport(String pack) throws Refusal {
        return PackImport.of(
                PackSource.of(pack, List.of(), workFolder).read(Cancellation.NEVER), home().openOrBegin(project));
    }

    /** Fails if the import would need the user's consent. */
    void importPack(String pack) throws Refusal {
        PackImport preview = previewImport(pack);
        assertTrue(preview.items().stream().noneMatch(item -> item.state().needsConsent()), preview::summary);
        preview.apply(_ -> true);
    }

    void importOverwriting(String pack) throws Refusal {
        previewImport(pack).apply(_ -> true);
    }

    MessageLog check() throws Refusal, IOException {
        Project opened = open();
        try (Engine engine = newEngine()) {
            return new MessageLog(ProjectCheck.withSamples(opened, engine, Cancellation.NEVER));
        }
    }

    /** The check must find no fault. */
    MessageLog checkPasses() throws Refusal, IOException {
        MessageLog found = check();
        assertFalse(found.hasFaults(), found::toString);
        return found;
    }

    /** The check must find a fault. */
    MessageLog checkFails() throws Refusal, IOException {
        MessageLog found = check();
        assertTrue(found.hasFaults(), found::toString);
        return found;
    }

    /** Makes a sample of a log or a stream zip, for the project's only pipeline. */
    void addSample(String file) throws Refusal {
        addSample(file, Optional.empty());
    }

    void addSample(String file, Optional<String> pipeline) throws Refusal {
        home().change(
                        project,
                        opened -> SampleActions.addLog(
                                opened,
                                workFolder.resolve(file),
                                opened.pipelineNamed(pipeline),
                                DiagnosticLog.DISCARD));
    }

    /**
     * Drafts a translation of a log, and adds it with a sample. The project is made if need be.
     *
     * @return what the draft made of the whole log
     */
    TrialResult addTranslation(String log) throws Refusal, IOException {
        Project opened = home().openOrBegin(project);
        try (Engine engine = newEngine()) {
            RecognisedLog recognised =
                    RecognisedLog.of(workFolder.resolve(log), ReadingChoices.NONE, engine, Cancellation.NEVER);
            DraftTranslation draft =
                    new DraftTranslation(recognised, recognised.suggestedName(), MappingChoices.NONE, opened);
            AuthoringActions.addTranslation(opened, draft);
            return draft.tryOut(Long.MAX_VALUE, engine, Cancellation.NEVER);
        }
    }

    /** Runs the project's only sample. */
    public RunResult run() throws Refusal {
        Project opened = open();
        assertEquals(1, opened.samples().size());
        RunRequest request =
                Sample.read(opened.samples().getFirst(), UnsavedFiles.NONE).toRequest(opened, TrustGrants.NONE);
        return RunResult.of(request, workFolder.resolve("cache"), 1);
    }
}
