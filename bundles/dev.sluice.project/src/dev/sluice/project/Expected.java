package dev.sluice.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.diagnostic.Records;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.JoinedOutputs;
import dev.sluice.pipeline.RunRequest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What a test pins of a run: its output, and of each message all but Sluice's own wording. */
public record Expected(byte[] output, String log) {
    static final String OUT = "expected.out";
    static final String LOG = "expected.log";

    /** Whether a sample is a test. */
    public static boolean isIn(Path sample) {
        return Files.isRegularFile(sample.resolve(OUT));
    }

    static Expected in(Path sample) throws Refusal {
        Path log = sample.resolve(LOG);
        try {
            return new Expected(
                    Files.readAllBytes(sample.resolve(OUT)),
                    Files.exists(log) ? new String(Files.readAllBytes(log), UTF_8) : "");
        } catch (IOException e) {
            throw new Refusal(FileFaults.unreadable(sample.resolve(OUT), e));
        }
    }

    /** @param messages gets the whole log too */
    static Expected of(RunRequest request, Engine engine, Log messages, Cancellation cancellation) throws Refusal {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        StringBuilder log = new StringBuilder();
        try (JoinedOutputs outputs = new JoinedOutputs(output)) {
            engine.run(
                    request,
                    outputs,
                    message -> {
                        messages.report(message);
                        pinOf(message)
                                .ifPresent(
                                        line -> log.append(Json.compact(line)).append('\n'));
                    },
                    cancellation);
            outputs.finish();
        } catch (IOException e) {
            throw new Refusal(FileFaults.unwritable("a test's output", e));
        }
        return new Expected(output.toByteArray(), log.toString());
    }

    /** Hints and notices are left out, since a later Sluice may have more to say. */
    private static Optional<JsonObject> pinOf(Diagnostic message) {
        boolean own = message.code().id().equals("stylesheet-message");
        JsonObject line = JsonObject.EMPTY
                .with("severity", message.severity().name())
                .with("code", message.code().id());
        if (message.records() instanceof Records records) {
            line = line.with("part", message.part()).with("record", records.first());
        }
        return Optional.of(own ? line.with("message", message.message()) : line)
                .filter(_ -> own || message.severity().isAtLeast(Severity.WARN));
    }

    void writeTo(Path sample, Changes changes) {
        changes.write(sample.resolve(OUT), output);
        changes.write(sample.resolve(LOG), log.getBytes(UTF_8));
    }
}
