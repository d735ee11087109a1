package dev.sluice.application;

import static dev.sluice.fixtures.FileTrees.replace;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.diagnostic.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A test that cannot be read as it was meant fails, and so does an export of its project. */
class UnreadableTestsTest extends ActionsFixture {

    @ParameterizedTest
    @CsvSource({
        "{, {{",
        "Door Reader Events, Door Raeder Events",
        "references, refrences",
        "effectiveTime, effective-time"
    })
    void aTestThatCannotBeReadAsItWasMeantFails(String old, String broken) throws IOException, Refusal {
        replace(fileOf("sample", ".json"), old, broken);
        actions.tests().failure();
        export().fails().message("test-failed");
        export().pipeline(PIPELINE).fails().message("test-failed");
        assertThrows(Refusal.class, actions.tests()::update);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sample.json", "expected.out"})
    void aTestThatHasLostAFileFails(String name) throws IOException, Refusal {
        Files.delete(fileOf(name, ""));
        assertTrue(actions.tests().failure().contains(name));
        export().fails();
    }

    @Test
    void aMisspeltKeyIsKeptAndOneOfTheUsersOwnIsNoFault() throws IOException, Refusal {
        replace(fileOf("sample", ".json"), "\"feed\" : \"DOOR", "\"note\": 1, \"comment\": 2, \"feed\" : \"DOOR");
        actions.tests().assertPass();
        replace(fileOf("sample", ".json"), "references", "reference");
        assertTrue(actions.tests().failure().contains("Did you mean \"references\""));
        assertTrue(actions.run().out().contains("<Event>"));
        actions.rename(PIPELINE, "Doors");
        assertTrue(Files.readString(fileOf("sample", ".json")).contains("\"reference\""));
        removeTheTest();
        export().fails().message("project-unknown-key");
    }

    @Test
    void aMisspeltKeyOfTheProjectFailsToo() throws IOException, Refusal {
        Files.writeString(project.resolve("sluice.json"), "{\"format\": 1, \"library\": []}");
        assertTrue(actions.tests().failure().contains("\"libraries\""));
        export().fails();
    }
}
