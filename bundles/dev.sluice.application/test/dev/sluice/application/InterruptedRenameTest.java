package dev.sluice.application;

import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.project.FaultyDiskFixture;
import dev.sluice.project.DocumentStore;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A rename, with all that follows it, is one change of the store. */
class InterruptedRenameTest extends FaultyDiskFixture {

    @ParameterizedTest
    @CsvSource({"LINUX, Feed:BADGE-REFERENCE, PASSES", "WINDOWS, Door Readers, DOOR READERS"})
    void aKillAtAnyMomentLeavesItWholeOrAbsent(Disk disk, String document, String name) throws IOException, Refusal {
        assertWholeOrAbsentAfterAnyKill(
                disk,
                () -> home.change(
                        folder,
                        project ->
                                new DocumentActions(project).rename(new DocumentStore(project).named(document), name)));
    }
}
