package dev.sluice.application;

import static dev.sluice.fixtures.FileTrees.replace;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.TestData;
import dev.sluice.project.DocumentStore;
import dev.sluice.project.EditedFile;
import dev.sluice.project.FileSave;
import dev.sluice.project.FileState;
import dev.sluice.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.MergeResult;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An export gives a changed document a new version and keeps the version of any other, and edits cause no merge conflict in versions. */
class DocumentVersionsTest extends ServerPackFixture {

    private static Map<String, String> versionsOf(List<Document> documents) {
        return documents.stream()
                .filter(document -> document.field("version").isPresent())
                .collect(toMap(
                        Document::uuid, document -> document.field("version").orElseThrow()));
    }

    /** Exports, and names the documents whose versions differ from those in an earlier pack. */
    private List<String> renewedSince(String earlier) throws IOException, Refusal {
        Map<String, String> before = versionsOf(read(earlier));
        return export().documents().stream()
                .filter(document -> !document.field("version").equals(Optional.ofNullable(before.get(document.uuid()))))
                .map(Document::name)
                .sorted()
                .toList();
    }

    private static void commit(Git git) throws GitAPIException {
        git.add().addFilepattern(".").call();
        git.commit()
                .setAll(true)
                .setMessage("Edit")
                .setAuthor("Test", "test@mill.example")
                .setCommitter("Test", "test@mill.example")
                .setSign(false)
                .call();
    }

    /** Saves an edit as the workbench does. */
    private void save(String name, String old, String replacement) throws IOException, Refusal {
        Project opened = home().open(project);
        Document document = new DocumentStore(opened).named(name);
        assertTrue(document.text().contains(old));
        FileSave save = new FileSave(Optional.of(opened));
        save.add(
                FileState.read(
                        new EditedFile(Path.of(document.body().location()), Optional.of(document)),
                        Optional.of(opened)),
                document.text().replace(old, replacement).getBytes(UTF_8));
        save.apply();
    }

    @ParameterizedTest
    @CsvSource({
        "Gate_to, .xsl, is not staff, is a visitor, Gate to Events",
        "Gate_Staff, .txt, ada, eve, Gate Staff",
        "GATE_EVENTS, .meta, RECEIVE, DROP, GATE-EVENTS",
        "Gate_Base, .json, Check, Validate, Gate Base"
    })
    void anEditInAnotherEditorGivesANewVersionToThatDocumentAlone(
            String start, String ending, String old, String replacement, String name) throws IOException, Refusal {
        importAfresh(GATES);
        assertEquals(List.of(), renewedSince(GATES));
        replace(fileOf(start, ending), old, replacement);
        assertEquals(List.of(name), renewedSince(GATES));
        Files.copy(folder.resolve("a.zip"), folder.resolve("first.zip"));
        assertEquals(List.of(), renewedSince("first.zip"));
        replace(fileOf(start, ending), replacement, replacement.equals("DROP") ? "REJECT" : replacement + " again");
        assertEquals(List.of(name), renewedSince("first.zip"));
    }

    @Test
    void twoAuthorsEditsAndRenamesMerge() throws IOException, Refusal, GitAPIException {
        importAfresh(GATES);
        try (Git git = Git.init()
                .setDirectory(project.toFile())
                .setInitialBranch("one")
                .call()) {
            commit(git);
            git.branchCreate().setName("other").call();
            save("Gate to Events", "is not staff", "is a visitor");
            actions.rename("Gate Staff", "Keepers");
            commit(git);
            git.checkout().setName("other").call();
            save("Gate to Events", "user=\"{$user}\"", "user=\"{upper-case($user)}\"");
            actions.rename("Gate Splitter", "Lines");
            commit(git);
            assertEquals(
                    MergeResult.MergeStatus.MERGED_NOT_COMMITTED,
                    git.merge()
                            .include(git.getRepository().resolve("one"))
                            .setCommit(false)
                            .call()
                            .getMergeStatus());
        }
        assertEquals(List.of("Gate Common", "Gate to Events", "Keepers", "Lines"), renewedSince(GATES));
    }

    @Test
    void aCloneOfAServersRepositoryIsJudgedByItsHistory() throws IOException, Refusal, GitAPIException {
        importAfresh(GATES);
        Files.move(project, folder.resolve("imported"));
        Files.move(folder.resolve("imported/content"), project);
        try (Git git = Git.init().setDirectory(project.toFile()).call()) {
            commit(git);
            assertEquals(List.of(), renewedSince(GATES));
            replace(fileOf("Gate_to", ".xsl"), "is not staff", "is a visitor");
            assertEquals(List.of("Gate to Events"), renewedSince(GATES));
            commit(git);
            assertEquals(List.of("Gate to Events"), renewedSince(GATES));

            String pushed = "0f0e0d0c-0b0a-4908-8706-050403020100";
            replace(
                    fileOf("Gate_to", ".meta"),
                    named("Gate to Events", read(GATES)).field("version").orElseThrow(),
                    pushed);
            commit(git);
            assertEquals(
                    Optional.of(pushed),
                    named("Gate to Events", export().documents()).field("version"));
        }
    }

    @Test
    void anEditThatIsImportedFromAnotherProjectIsStillAnEdit() throws IOException, Refusal, GitAPIException {
        importAfresh(GATES);
        replace(fileOf("Gate_to", ".xsl"), "is not staff", "is a visitor");
        Path theirs = Files.move(project, folder.resolve("theirs"));
        try (Git git = Git.init().setDirectory(theirs.toFile()).call()) {
            commit(git);
        }
        for (String source : List.of("theirs/content", theirs.toUri().toString())) {
            actions.importPack(source);
            assertEquals(List.of("Gate to Events"), renewedSince(GATES));
            Files.move(project, folder.resolve("done" + source.length()));
        }
    }

    @Test
    void provenanceThatCannotBeReadIsNamed() throws IOException, Refusal {
        importAfresh(GATES);
        Files.writeString(fileOf("Feed.", ".json"), "<<<<<<< ours\n=======\n>>>>>>> theirs\n");
        assertTrue(actions.checkFails().textOf("project-invalid").contains("conflict"));
        refuses("project-invalid", () -> export().write());
    }

    @Test
    void whereNothingTellsADocumentIsTakenToHaveChanged() throws IOException, Refusal {
        importAfresh(GATES);
        Files.move(project.resolve("provenance"), folder.resolve("lost"));
        assertEquals(read(GATES).size(), renewedSince(GATES).size());
        actions.importPack(GATES);
        assertEquals(List.of(), renewedSince(GATES));
    }

    @Test
    void anotherTypeOfDocumentGetsANewVersionOnlyForAChange() throws IOException, Refusal {
        DocumentRef board = DocumentRef.derived(new DocumentType("Dashboard"), "Board", "");
        write(
                "board.zip",
                List.of(Document.of(board, JsonObject.EMPTY.with("version", "1").with("rows", 2))));
        importAfresh("board.zip");
        assertEquals(List.of(), renewedSince("board.zip"));
        replace(fileOf("Board", ".meta"), "2", "3");
        assertEquals(List.of("Board"), renewedSince("board.zip"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"door-readers", "pump-alarms", "web-access"})
    void whatSluiceMadeKeepsItsVersionsUntilItIsEdited(String example) throws IOException, Refusal {
        Files.move(project, folder.resolve("unused"));
        TestData.copyExample(example, project);
        actions.create(DocumentType.DICTIONARY, "Gates");
        actions.copy("Gates", "More Gates");
        assertEquals(versionsOf(read("project/content")), versionsOf(export().documents()));
        Files.writeString(fileOf("More", ".txt"), "north");
        assertEquals(List.of("More Gates"), renewedSince("project/content"));
    }

    @Test
    void whatAServerAddsIsNoChange() throws IOException, Refusal {
        importAfresh(GATES);
        Map<String, String> before = FileTrees.contentOf(project);
        actions.importPack(recorded("export-folder.zip"));
        assertEquals(before, FileTrees.contentOf(project));
    }

    @ParameterizedTest
    @CsvSource({
        "GATE_EVENTS, .meta, RECEIVE, DROP",
        "GATE_EVENTS, .meta, Default Volume Group, Fast",
        "Gate_Base, .json, Check, Validate",
        "Gate_Staff, .node, type=, 'tags=gates\ntype='"
    })
    void whatAColleagueChangesIsAChange(String start, String ending, String old, String replacement)
            throws IOException, Refusal {
        importAfresh(recorded("export-folder.zip"));
        replace(fileOf(start, ending), old, replacement);
        assertTrue(
                actions.previewImport(recorded("export-folder.zip")).summary().contains("1 changed"));
    }
}
