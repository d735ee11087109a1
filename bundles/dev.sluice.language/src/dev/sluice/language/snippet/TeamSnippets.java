package dev.sluice.language.snippet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.AtomicFile;
import dev.sluice.project.Project;
import dev.sluice.project.SettingsFile;
import dev.sluice.project.StoreLock;
import dev.sluice.project.UnsavedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** A project's own snippets, in its {@code snippets.json}. Keys that this Sluice does not know are kept. */
public record TeamSnippets(Path file, JsonObject json) {

    private static final String LIST = "snippets";

    /** Reads the snippets. A file that cannot be used counts as empty here, and the project check reports it. */
    public static TeamSnippets of(Project project) {
        return in(project.ownFolder(), DiagnosticLog.DISCARD);
    }

    public static TeamSnippets in(Path project, DiagnosticLog faults) {
        try {
            return read(project.resolve(Project.SNIPPETS));
        } catch (Refusal refusal) {
            refusal.reasons().forEach(faults::report);
            return new TeamSnippets(project.resolve(Project.SNIPPETS), JsonObject.EMPTY);
        }
    }

    private static TeamSnippets read(Path file) throws Refusal {
        if (!Files.exists(file)) {
            return new TeamSnippets(file, JsonObject.EMPTY);
        }
        SettingsFile settings = SettingsFile.read(file, UnsavedFiles.NONE);
        for (SettingsFile snippet : settings.objects(LIST)) {
            for (String key : List.of("for", "trigger", "body")) {
                snippet.required(key, snippet.text(key));
            }
        }
        return new TeamSnippets(file, settings.json());
    }

    public List<Snippet> of(SnippetCatalogue.Audience audience) {
        return json.objects(LIST).stream()
                .filter(entry -> isFor(entry, audience))
                .map(entry -> new Snippet(
                        entry.string("trigger").orElse(""),
                        entry.string("description").orElse(""),
                        entry.string("body").orElse("")))
                .toList();
    }

    private static boolean isFor(JsonObject entry, SnippetCatalogue.Audience audience) {
        return entry.string("for").orElse("").equalsIgnoreCase(audience.name());
    }

    /**
     * Replaces the snippet that has a trigger, or adds one at the end if none has it. Given no replacement, it removes
     * that snippet.
     */
    public void replace(SnippetCatalogue.Audience audience, String trigger, Optional<Snippet> snippet) throws Refusal {
        try (StoreLock _ = StoreLock.on(file.toAbsolutePath().getParent())) {
            rewrite(audience, trigger, snippet);
        }
    }

    private void rewrite(SnippetCatalogue.Audience audience, String trigger, Optional<Snippet> snippet) throws Refusal {
        // The file is read again, so that one which is broken, or has changed, is not overwritten.
        JsonObject latest = read(file).json;
        List<JsonObject> entries = new ArrayList<>(latest.objects(LIST));
        int index = IntStream.range(0, entries.size())
                .filter(at -> isFor(entries.get(at), audience)
                        && entries.get(at).string("trigger").equals(Optional.of(trigger)))
                .findFirst()
                .orElse(entries.size());
        JsonObject old = index < entries.size() ? entries.remove(index) : JsonObject.EMPTY;
        snippet.ifPresent(own -> entries.add(
                index,
                old.with("for", audience.name().toLowerCase(Locale.ROOT))
                        .with("trigger", own.trigger())
                        .with("description", own.description())
                        .with("body", own.body())));
        try {

            AtomicFile.write(file, Json.pretty(latest.with(LIST, entries)).getBytes(UTF_8));
        } catch (IOException e) {
            throw new Refusal(FileFaults.unwritable(file, e));
        }
    }
}
