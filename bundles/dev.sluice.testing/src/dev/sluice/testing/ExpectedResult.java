package dev.sluice.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonSyntaxException;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.project.SampleStore;
import dev.sluice.project.TestFiles;
import dev.sluice.xslt.fault.FunctionCodes;
import java.nio.file.Path;
import java.util.Optional;

/** What a test expects of a run: its output, and its messages without Sluice's own wording. */
final class ExpectedResult {

    private ExpectedResult() {}

    /** Whether a test may expect no output: either the user has said so, or its pipeline could have written some. */
    static boolean mayBeEmpty(Path sample, RunRequest request) throws Refusal {
        return SampleStore.read(sample).isTrue(TestFiles.ALLOW_EMPTY) || hasOutput(request);
    }

    static boolean hasOutput(RunRequest request) throws Refusal {
        return request.assemble().elements().stream().anyMatch(element -> element.role() == ElementRole.APPENDER);
    }

    /** A message's line in the log. Hints and notices are left out, since a later Sluice may have more to say. */
    static Optional<String> lineOf(Diagnostic message) {
        boolean own = message.is(FunctionCodes.STYLESHEET_MESSAGE);
        JsonObject line = JsonObject.EMPTY
                .with("severity", message.severity().name())
                .with("code", message.code().id());
        if (message.records() instanceof RecordRange records) {
            line = line.with("part", message.part()).with("record", records.first());
        }
        return Optional.of(own ? line.with("message", message.message()) : line)
                .filter(_ -> own || message.severity().isAtLeast(Severity.WARN))
                .map(pinned -> Json.compact(pinned) + "\n");
    }

    /** A line of the log, for a person. */
    static String wordsOf(String line) {
        try {
            JsonObject message = Json.parse(line.getBytes(UTF_8));
            return message.string("severity").orElse("") + " "
                    + message.string("code").orElse("")
                    + message.integer("record")
                            .map(record ->
                                    " at record " + message.integer("part").orElse(1L) + ":" + record)
                            .orElse("")
                    + message.string("message").map(text -> ": " + text).orElse("");
        } catch (JsonSyntaxException edited) {
            return line;
        }
    }
}
