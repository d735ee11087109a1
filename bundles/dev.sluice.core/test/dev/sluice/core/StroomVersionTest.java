package dev.sluice.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.diagnostic.MessageText;
import java.util.List;
import org.junit.jupiter.api.Test;

class StroomVersionTest {
    @Test
    void whatPeopleAndServersWriteIsOfItsReleaseLine() throws Exception {
        for (String text : List.of("7.12", " V7.12 ", "v7.12.15", "7.12.x", "v7.12-beta.3", "7.12.1-SNAPSHOT")) {
            StroomVersion version = StroomVersion.parse(text);
            assertEquals(0, version.compareTo(StroomVersion.of(7, 12)), text);
            assertEquals(version, StroomVersion.parse(version.toString()));
        }
    }

    @Test
    void theRecordedCommitLiesBetweenTwoLines() throws Exception {
        List<String> ascending = List.of("7.1", "7.9", "7.10", "v7.13-beta.12", "master", "7.14", "8.0");
        for (int i = 1; i < ascending.size(); i++) {
            assertTrue(
                    StroomVersion.parse(ascending.get(i - 1)).isBefore(StroomVersion.parse(ascending.get(i))),
                    ascending.get(i));
        }
        assertEquals(StroomVersion.RECORDED, StroomVersion.parse("cf2b9d538f"));
    }

    @Test
    void nonsenseIsRefusedByName() {
        for (String text : List.of("", "7", "7.", "7,12", "latest", "7.12.15.1", "7.99999999999", "6.1", "SNAPSHOT")) {
            String message = assertThrows(StroomVersion.FormatException.class, () -> StroomVersion.parse(text))
                    .getMessage();
            assertTrue(message.startsWith(MessageText.quote(text)), message);
        }
    }
}
