package dev.sluice.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.DocumentType;
import dev.sluice.core.Cancellation;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.MessageLog;
import dev.sluice.fixtures.SampleLogs;
import dev.sluice.fixtures.TestData;
import dev.sluice.fixtures.run.RunResult;
import dev.sluice.pipeline.Engine;
import dev.sluice.project.Project;
import dev.sluice.project.UserHome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A log is recognised, and its first translation gives valid events. */
class DraftTranslationTest {

    @TempDir
    Path folder;

    private Project emptyProject() throws Refusal {
        return new UserHome(folder.resolve("home")).openOrBegin(folder.resolve("project"));
    }

    private DraftTranslation draftOf(Path log) throws IOException, Refusal {
        try (Engine engine = new Engine(TrustGrants.NONE, folder.resolve("cache"))) {
            RecognisedLog recognised = RecognisedLog.of(log, engine, Cancellation.NEVER);
            return DraftTranslation.of(
                    recognised,
                    new DraftTranslation.Choices(recognised.suggestedName(), Optional.empty(), Optional.empty()),
                    emptyProject());
        }
    }

    private DraftTranslation draftOf(String name, String text) throws IOException, Refusal {
        return draftOf(SampleLogs.write(folder.resolve(name), text.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @MethodSource("dev.sluice.fixtures.SampleLogs#all")
    void eachKindOfLogGivesValidAndDatedEvents(SampleLogs.Log log) throws IOException, Refusal {
        DraftTranslation draft = draftOf(log.name(), log.text());
        RunResult run =
                RunResult.of(draft.recognised().requestOf(draft.documents(), List.of()), folder.resolve("cache"), 1);
        assertFalse(run.log().hasFaults(), run::toString);
        String events = SampleLogs.compact(run.out());
        assertEquals(log.times(), SampleLogs.timesIn(events), draft::mapping);
        log.holds().forEach(text -> assertTrue(events.contains(text), () -> text + " is not in " + events));
    }

    @Test
    void aFieldAndAValueThatOnlyTheLastOfManyRecordsHasAreMapped() throws IOException, Refusal {
        String line = "{\"time\":\"2024-03-04T08:05:07Z\",\"action\":%s}\n";
        DraftTranslation draft = draftOf(
                "gate.json", line.formatted("\"ping\"").repeat(99_999) + line.formatted("\"logoff\",\"user\":\"ada\""));
        assertTrue(draft.mapping().contains("user from \"user\""), draft::mapping);
        String stylesheet = draft.documents().stream()
                .filter(document -> document.type().equals(DocumentType.XSLT))
                .findFirst()
                .orElseThrow()
                .text();
        assertTrue(stylesheet.contains("$action = 'logoff'"), stylesheet);
    }

    @Test
    void aPackIsNoLog() {
        assertTrue(MessageLog.ofRefusal(() -> draftOf(TestData.serverZip("gates.zip")))
                .textOf("usage")
                .contains("is a pack of documents"));
    }
}
