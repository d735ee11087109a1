package dev.sluice.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.Document;
import dev.sluice.content.pack.Pack;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.AtomicFile;
import dev.sluice.fixtures.FaultyFileSystem;
import dev.sluice.fixtures.project.FaultyDiskFixture;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A change is whole or absent, on disks that behave as those of Linux, macOS and Windows do. */
class FileTransactionTest extends FaultyDiskFixture {

    private static final String STYLESHEET = "Swipes to Events";

    /** A change of many files: the documents that have a name, those inside them, the samples and the provenance. */
    private void rename(String document, String name) throws Refusal {
        home.change(folder, project -> {
            DocumentStore store = new DocumentStore(project);
            Document old = store.named(document);
            List<Document> changed = new ArrayList<>();
            for (Document own : store.all()) {
                if (own.name().equals(old.name())) {
                    changed.add(own.renamed(name));
                } else if (own.folders().equals(List.of(old.ref()))) {
                    changed.add(own.in(List.of(old.renamed(name).ref())));
                }
            }
            FileTransaction changes = project.changes();
            for (Path sample : project.samples()) {
                if (SampleStore.mayName(sample, old)) {
                    SampleStore.write(
                            sample, SampleStore.renamed(SampleStore.read(sample, changes), old, name), changes);
                }
            }
            Provenance.in(project.ownFolder()).addFormerName(old, changes);
            store.put(changed, changes);
            changes.apply();
        });
    }

    @ParameterizedTest
    @EnumSource
    void aRenameThatChangesOnlyCaseRespellsEveryFile(Disk disk) throws IOException, Refusal {
        use(disk);
        List<String> wanted = listing().keySet().stream()
                .map(name ->
                        name.replace("Swipes_to_Events", "SWIPES_to_events").replace("Door_Readers.", "DOOR_readers."))
                .sorted()
                .toList();
        String body = new DocumentStore(home.open(folder)).named(STYLESHEET).text();

        rename(STYLESHEET, "SWIPES to events");
        rename("Door Readers", "DOOR readers");

        assertEquals(
                wanted,
                listing().keySet().stream()
                        .filter(name -> !name.startsWith("provenance"))
                        .toList());
        assertEquals(
                body,
                new DocumentStore(home.open(folder)).named("SWIPES to events").text());
        assertEquals(List.of(), home.open(folder).content().hints());
    }

    @ParameterizedTest
    @CsvSource({
        "LINUX, Feed:BADGE-REFERENCE, PASSES",
        "MACOS, Swipes to Events, swipes to events",
        "MACOS, Door Readers, door readers",
        "WINDOWS, Door Readers, DOOR READERS",
        "WINDOWS, Door Reader Events, Doors"
    })
    void aKillAtAnyMomentAndAnotherDuringRecoveryLeaveTheChangeWholeOrAbsent(Disk disk, String document, String name)
            throws IOException, Refusal {
        assertWholeOrAbsentAfterAnyKill(disk, () -> rename(document, name));
    }

    @ParameterizedTest
    @EnumSource
    void aFailureAtAnyMomentIsEitherRefusedAndUndoneOrHarmless(Disk disk) throws IOException, Refusal {
        use(disk);
        List<Document> before = home.open(folder).content().documents();
        for (int operation = 1; ; operation++) {
            use(disk);
            AtomicBoolean done = new AtomicBoolean();
            if (!failing(operation, operation, () -> {
                rename("Feed:BADGE-REFERENCE", "PASSES");
                done.set(true);
            })) {
                break;
            }
            // Unlike opening the project, this runs no recovery.
            List<Document> left = Pack.read(folder.resolve("content")).documents();
            assertEquals(done.get(), Files.readString(fileEnding("sample.json")).contains("PASSES"));
            assertEquals(
                    done.get() ? 2 : 0,
                    left.stream().filter(own -> own.name().equals("PASSES")).count());
            assertTrue(done.get() || left.equals(before), "after a failure at " + operation);
        }
    }

    @Test
    void aFileThatTheUserHasEditedSinceAKillIsNotUndone() throws IOException, Refusal {
        for (int operation = 1;
                operation == 1 || !Files.readString(fileEnding("sample.json")).contains("Doors");
                operation++) {
            use(Disk.LINUX);
            assertTrue(killedAt(operation, () -> rename("Door Reader Events", "Doors")));
        }
        Files.writeString(fileEnding("sample.json"), "{\"pipeline\": \"mine\"}");

        assertEquals(
                "Door Reader Events", home.open(folder).pipelines().getFirst().name());
        assertEquals("{\"pipeline\": \"mine\"}", Files.readString(fileEnding("sample.json")));
    }

    /** Windows refuses to rename or delete a file that is open, or to rename another over it. */
    private void holdOpen(Path file, int attempts) {
        AtomicInteger left = new AtomicInteger(attempts);
        files.hook = touched -> {
            if (touched.contains(file) && left.getAndDecrement() > 0) {
                throw new AccessDeniedException(file.toString());
            }
        };
    }

    @Test
    void windowsIsGivenTimeToLetGoOfAFile() throws IOException, Refusal {
        use(Disk.WINDOWS);
        holdOpen(fileEnding("sample.json"), 3);
        rename("Door Reader Events", "Doors");
        assertTrue(Files.readString(fileEnding("sample.json")).contains("\"Doors\""));

        holdOpen(fileEnding("sample.json"), 3);
        AtomicFile.write(fileEnding("sample.json"), "new".getBytes(UTF_8));
        assertEquals("new", Files.readString(fileEnding("sample.json")));
    }

    @Test
    void aFileThatStaysOpenOnWindowsIsNamedAndNothingChanges() throws IOException {
        use(Disk.WINDOWS);
        Map<String, String> before = listing();
        holdOpen(fileEnding("sample.json"), Integer.MAX_VALUE);

        Refusal refusal = assertThrows(Refusal.class, () -> rename("Door Reader Events", "Doors"));

        assertTrue(refusal.getMessage().contains("sample.json: another program has it open"), refusal::getMessage);
        assertEquals(before, listing());
    }

    @ParameterizedTest
    @ValueSource(strings = {".xsl", "sample.json"})
    void aChangeIsRefusedIfWhatItWasWorkedOutFromHasChanged(String ending) throws IOException {
        use(Disk.LINUX);
        Path edited = fileEnding(ending);
        String text = Files.readString(edited).replace("Door", "Gate").replace("<xsl:template", " <xsl:template");
        Map<String, String> wanted = listing();
        wanted.put(folder.relativize(edited).toString(), text);
        files.hook = touched -> {
            if (touched.getFirst().endsWith(".gitignore")) {
                Files.writeString(FaultyFileSystem.unwrap(edited), text);
            }
        };

        Refusal refusal = assertThrows(Refusal.class, () -> rename("Door Reader Events", "Doors"));

        assertEquals(
                ProjectCodes.CHANGED_MEANWHILE, refusal.reasons().getFirst().code());
        assertEquals(wanted, listing());
    }

    @ParameterizedTest
    @ValueSource(strings = {"../planted", ".git/hooks/planted", "link/planted"})
    void aJournalThatCameWithACloneReachesNothingOutsideItsFiles(String file) throws IOException, Refusal {
        use(Disk.LINUX);
        Path real = FaultyFileSystem.unwrap(folder);
        Files.createSymbolicLink(real.resolve("link"), real.getParent());
        Files.writeString(Files.createDirectory(folder.resolve(".sluice-1")).resolve("0.old"), "harm");
        Files.writeString(
                folder.resolve(".sluice-steps.json"),
                "{\"number\": 0, \"stage\": \".sluice-1\", \"file\": \"" + file + "\", \"digest\": \"\"}");

        home.open(folder);

        assertFalse(Files.exists(folder.resolve(file)));
        assertFalse(TransactionJournal.isIn(folder));
    }
}
