package dev.sluice.runner;

import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.diagnostic.SourceLocation;
import java.io.PrintWriter;

/** One JSON object a line, and nothing else. Programs read it, so its keys never change. */
final class JsonLogPrinter extends LogPrinter {
    private final PrintWriter err;

    JsonLogPrinter(CommandConsole console) {
        err = console.printer(console.err());
    }

    @Override
    void print(Diagnostic diagnostic) {
        err.append(Json.compact(toJson(diagnostic))).append('\n').flush();
    }

    static JsonObject toJson(Diagnostic diagnostic) {
        JsonObject line = JsonObject.EMPTY
                .with("severity", diagnostic.severity().name())
                .with("code", diagnostic.code().id());
        String element = diagnostic.element();
        line = element == null ? line : line.with("element", element);
        line = diagnostic.part() == Diagnostic.NO_PART ? line : line.with("part", diagnostic.part());
        RecordRange records = diagnostic.records();
        if (records != null) {
            line = line.with("record", records.first());
            line = records.isSingle() ? line : line.with("lastRecord", records.last());
        }
        line = line.with("message", diagnostic.message());
        SourceLocation place = diagnostic.place();
        if (place != null) {
            Position position = place.position();
            line = line.with("file", place.file());
            line = position.isKnown() ? line.with("line", position.line()) : line;
            line = position.column() > 0 ? line.with("column", position.column()) : line;
        }
        return diagnostic.severity() == Severity.HINT ? line.with("count", diagnostic.count()) : line;
    }
}
