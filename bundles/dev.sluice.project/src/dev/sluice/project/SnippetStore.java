package dev.sluice.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/** Reads and saves the entries of a project's {@code snippets.json}. Keys that this Sluice does not know are kept. */
public final class SnippetStore {
    private static final String LIST = "snippets";

    private SnippetStore() {}

    /**
     * @param ownFolder where the project's settings lie
     * @throws Refusal if the file is there and cannot be used
     */
    public static List<JsonObject> read(Path ownFolder) throws Refusal {
        return checked(ownFolder.resolve(Project.SNIPPETS)).objects(LIST);
    }

    /** The file is read again under the lock, so that one which is broken, or has changed, is not overwritten. */
    public static void change(Path ownFolder, UnaryOperator<List<JsonObject>> change) throws Refusal {
        Path file = ownFolder.resolve(Project.SNIPPETS);
        try (StoreLock _ = StoreLock.on(ownFolder)) {
            JsonObject latest = checked(file);
            AtomicFile.write(
                    file,
                    Json.pretty(latest.with(LIST, change.apply(latest.objects(LIST))))
                            .getBytes(UTF_8));
        } catch (IOException e) {
            throw new Refusal(FileFaults.unwritable(file, e));
        }
    }

    private static JsonObject checked(Path file) throws Refusal {
        if (!Files.exists(file)) {
            return JsonObject.EMPTY;
        }
        SettingsFile settings = SettingsFile.read(file, UnsavedFiles.NONE);
        for (SettingsFile snippet : settings.objects(LIST)) {
            for (String key : List.of("for", "trigger", "body")) {
                snippet.required(key, snippet.text(key));
            }
        }
        return settings.json();
    }
}
