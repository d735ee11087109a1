package dev.sluice.language.snippet;

import dev.sluice.content.json.JsonObject;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.Project;
import dev.sluice.project.SnippetStore;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** A project's own snippets, in its {@code snippets.json}.  */
public record TeamSnippets(Path ownFolder, List<JsonObject> entries) {

    /** Reads the snippets. A file that cannot be used counts as empty here, and the project check reports it. */
    public static TeamSnippets of(Project project) {
        return in(project.ownFolder(), DiagnosticLog.DISCARD);
    }

    public static TeamSnippets in(Path project, DiagnosticLog faults) {
        try {
            return new TeamSnippets(project, SnippetStore.read(project));
        } catch (Refusal refusal) {
            refusal.reasons().forEach(faults::report);
            return new TeamSnippets(project, List.of());
        }
    }

    public List<Snippet> of(SnippetCatalogue.Audience audience) {
        return entries.stream()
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
        SnippetStore.change(ownFolder, latest -> replaced(latest, audience, trigger, snippet));
    }

    private static List<JsonObject> replaced(
            List<JsonObject> latest, SnippetCatalogue.Audience audience, String trigger, Optional<Snippet> snippet) {
        List<JsonObject> entries = new ArrayList<>(latest);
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
        return entries;
    }
}
