package dev.sluice.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sluice.authoring.choice.MappingChoices;
import dev.sluice.authoring.choice.ReadingChoices;
import dev.sluice.core.Cancellation;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.fixtures.SampleLogs;
import dev.sluice.fixtures.run.RunResult;
import dev.sluice.pipeline.Engine;
import dev.sluice.project.Project;
import dev.sluice.project.UserHome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** Drafts translations of logs, and runs them. A log that is written here counts as received on 1 June 2024. */
abstract class AuthoringFixture {

    @TempDir
    Path folder;

    Engine newEngine() throws IOException {
        return new Engine(TrustGrants.NONE, folder.resolve("cache"));
    }

    Project emptyProject() throws Refusal {
        return new UserHome(folder.resolve("home")).openOrBegin(folder.resolve("project"));
    }

    Path write(String name, String text) throws IOException {
        return SampleLogs.write(folder.resolve(name), text.getBytes(UTF_8));
    }

    RecognisedLog recognise(Path log, ReadingChoices choices) throws IOException, Refusal {
        try (Engine engine = newEngine()) {
            return RecognisedLog.of(log, choices, engine, Cancellation.NEVER);
        }
    }

    DraftTranslation draftOf(Path log, ReadingChoices reading, MappingChoices mapping) throws IOException, Refusal {
        RecognisedLog recognised = recognise(log, reading);
        return new DraftTranslation(recognised, recognised.suggestedName(), mapping, emptyProject());
    }

    DraftTranslation draftOf(Path log) throws IOException, Refusal {
        return draftOf(log, ReadingChoices.NONE, MappingChoices.NONE);
    }

    DraftTranslation draftOf(String text) throws IOException, Refusal {
        return draftOf(write("gate.log", text));
    }

    DraftTranslation draftOf(String text, MappingChoices choices) throws IOException, Refusal {
        return draftOf(write("gate.log", text), ReadingChoices.NONE, choices);
    }

    TrialResult trialOf(DraftTranslation draft) throws IOException {
        try (Engine engine = newEngine()) {
            return draft.tryOut(Long.MAX_VALUE, engine, Cancellation.NEVER);
        }
    }

    RunResult run(DraftTranslation draft) {
        return RunResult.of(draft.request(), folder.resolve("cache"), 1);
    }

    /** Runs a translation on a log that it was not made from. */
    RunResult runLater(DraftTranslation draft, String text) throws IOException, Refusal {
        ParsableLog first = draft.recognised().log();
        ParsableLog later =
                new ParsableLog(LogFiles.at(write("later.log", text)), first.received(), first.text(), first.syntax());
        return RunResult.of(later.requestOf(draft.documents(), List.of()), folder.resolve("cache"), 1);
    }

    /** The events of a run, which must have had no warning. */
    static EventList cleanEventsOf(RunResult run) {
        assertEquals(
                List.of(),
                run.log().messages().stream()
                        .filter(message -> message.severity() != Severity.HINT && message.severity() != Severity.INFO)
                        .toList());
        return EventList.of(run.out());
    }

    EventList eventsOf(String text) throws IOException, Refusal {
        return cleanEventsOf(run(draftOf(text)));
    }
}
