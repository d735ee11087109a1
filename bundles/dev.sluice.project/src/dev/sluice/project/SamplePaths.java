package dev.sluice.project;

import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonValue;
import dev.sluice.core.diagnostic.Refusal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The places in a {@code sample.json} that name files. */
public final class SamplePaths {

    @FunctionalInterface
    public interface Rewrite {
        String of(String path) throws Refusal;
    }

    private SamplePaths() {}

    /** The files that a sample names, as far as its settings can be read. */
    public static List<Path> in(Path sample) throws Refusal {
        List<Path> files = new ArrayList<>();
        rewrite(SampleStore.readOrEmpty(sample), path -> {
            try {
                files.add(sample.resolve(path));
            } catch (InvalidPathException reportedByItsOwnCheck) {
                // It names no file.
            }
            return path;
        });
        return files;
    }

    public static JsonObject rewrite(JsonObject settings, Rewrite rewrite) throws Refusal {
        JsonObject rewritten = rewrite(settings, List.of("inputZip"), rewrite);
        for (String list : List.of("parts", "references")) {
            List<JsonValue> entries = new ArrayList<>();
            for (JsonValue entry : settings.array(list)) {
                entries.add(
                        entry instanceof JsonObject object
                                ? rewrite(object, List.of("input", "context"), rewrite)
                                : entry);
            }
            rewritten = entries.isEmpty() ? rewritten : rewritten.with(list, entries);
        }
        return rewritten;
    }

    private static JsonObject rewrite(JsonObject object, List<String> keys, Rewrite rewrite) throws Refusal {
        JsonObject rewritten = object;
        for (String key : keys) {
            Optional<String> path = object.string(key);
            rewritten = path.isPresent() ? rewritten.with(key, rewrite.of(path.get())) : rewritten;
        }
        return rewritten;
    }
}
