package dev.sluice.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.GitServer;
import dev.sluice.fixtures.MessageLog;
import dev.sluice.fixtures.StaffRepositoryFixture;
import dev.sluice.project.UserHome;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Packs are read from a real Git server and from clones, with the bytes that were committed. */
class PackSourceTest extends StaffRepositoryFixture {

    private PackSource source(String address) {
        return PackSource.of(address, List.of(), folder);
    }

    private static String staffIn(PackSource source) throws Refusal {
        return source.read(Cancellation.NEVER).documents().getFirst().text();
    }

    private UserHome home() {
        return new UserHome(folder.resolve("home"));
    }

    @Test
    void carriageReturnsThatWereCommittedStay() throws IOException, Refusal {
        GitServer.commitStaff(repository, "ada\r\n");
        assertEquals("ada\r\n", staffIn(source(url)));
        assertEquals("ada\r\n", staffIn(source("staff")));
    }

    @Test
    void aConvertedCloneIsReadAsItWasCommittedAndIsWarnedOf() throws IOException, Refusal {
        GitServer.git(folder, "clone", "-q", "-c", "core.autocrlf=true", "staff", "clone");
        assertEquals("ada\r\nbjörn\r\n", Files.readString(folder.resolve("clone/Staff.Dictionary.1.txt")));
        assertEquals("ada\nbjörn\n", staffIn(source("clone")));
        assertEquals(
                List.of("git-line-ends"),
                new MessageLog(home().open(folder.resolve("clone")).content().hints()).codes());
        assertEquals(
                List.of(),
                new MessageLog(home().open(folder.resolve("staff")).content().hints()).codes());
    }

    @ParameterizedTest
    @CsvSource({"release/1, branch", "light, branch", "annotated, branch", "main, main", "refs/tags/main, branch"})
    void aBranchOrATagCanBeNamed(String name, String text) throws IOException, Refusal {
        GitServer.git(repository, "checkout", "-q", "-b", "release/1");
        GitServer.commitStaff(repository, "branch\n");
        GitServer.git(repository, "tag", "light");
        GitServer.git(repository, "tag", "-a", "-m", "Release", "annotated");
        GitServer.git(repository, "checkout", "-q", "main");
        GitServer.commitStaff(repository, "main\n");
        GitServer.git(repository, "tag", "main", "release/1");

        assertEquals(text + "\n", staffIn(source(url).at(Optional.of(name))));
        assertEquals(text + "\n", staffIn(source("staff").at(Optional.of(name))));
        source(url).at(Optional.of(name)).addTo(home(), "staff", Cancellation.NEVER);
        assertEquals(text + "\n", home().documents().getFirst().text());
        assertTrue(home().libraries().getFirst().source().contains("(" + name + ")"));
    }
}
