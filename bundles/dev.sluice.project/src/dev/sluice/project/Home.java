package dev.sluice.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.Document;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pack.Pack;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.PackWriter;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.core.io.Digest;
import dev.sluice.core.io.UserFolders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What is the user's and no one project's: their libraries, and the samples of folders that hold only Stroom's content. */
public record Home(Path folder) {
    private static final String LIST = "libraries";

    /** @param source where it was copied from */
    public record Library(String name, String source, long documents) {}

    public static Home ofUser() {
        return new Home(UserFolders.home());
    }

    /** A project, over the user's libraries. */
    public Project open(Path project) throws Refusal {
        String key = new Digest()
                .add(project.toAbsolutePath().normalize().toString())
                .toHex()
                .substring(0, 12);
        return Project.open(project, folder.resolve("projects").resolve(key)).over(documents());
    }

    /** Likewise; but if the folder is missing or empty, an empty project that the first change will make. */
    public Project openOrBegin(Path project) throws Refusal {
        String[] files = project.toFile().list((_, name) -> !name.startsWith("."));
        return !Files.exists(project) || files != null && files.length == 0
                ? Project.empty(project).over(documents())
                : open(project);
    }

    private Path index() {
        return folder.resolve("libraries.json");
    }

    private Path zipOf(String name) {
        return folder.resolve(LIST)
                .resolve(name.replaceAll("[^\\w.-]", "_") + "-"
                        + new Digest().add(name).toHex().substring(0, 6) + ".zip");
    }

    private JsonObject settings() throws Refusal {
        return Files.exists(index())
                ? SettingsFile.read(index(), Edits.NONE).json()
                : JsonObject.EMPTY.with("format", 1);
    }

    /** The later win. */
    public List<Library> libraries() throws Refusal {
        return settings().objects(LIST).stream()
                .map(entry -> new Library(
                        entry.string("name").orElse(""),
                        entry.string("source").orElse(""),
                        entry.integer("documents").orElse(0L)))
                .toList();
    }

    public List<Document> documents() throws Refusal {
        return Project.readLibraries(
                libraries().stream().map(library -> zipOf(library.name)).toList());
    }

    /** Keeps a copy, so that it works offline. It replaces a library of the same name. */
    public Library add(PackSource source, String name, Cancellation cancellation) throws Refusal {
        Blank.checkName(name);
        Pack pack = source.read(cancellation);
        Library added = new Library(
                name,
                source.label(),
                pack.documents().stream()
                        .filter(document -> !document.type().isFolder())
                        .count());
        Changes changes = new Changes();
        changes.write(zipOf(name), new PackWriter(pack.documents(), PackFormat.V2).toZip());
        save(
                Stream.concat(
                        others(name),
                        Stream.of(JsonObject.EMPTY
                                .with("name", name)
                                .with("source", added.source)
                                .with("documents", added.documents))),
                changes);
        return added;
    }

    public void remove(String name) throws Refusal {
        List<String> names = libraries().stream().map(Library::name).toList();
        if (!names.contains(name)) {
            throw new Refusal(ProjectCodes.USAGE.fatal("There is no library named " + Words.quote(name)
                    + (names.isEmpty() ? "." : ". There is " + Words.choices(names, 10) + ".")));
        }
        Changes changes = new Changes();
        changes.delete(zipOf(name));
        save(others(name), changes);
    }

    private Stream<JsonObject> others(String name) throws Refusal {
        return settings().objects(LIST).stream()
                .filter(entry -> !entry.string("name").equals(Optional.of(name)));
    }

    private void save(Stream<JsonObject> entries, Changes changes) throws Refusal {
        changes.write(
                index(), Json.pretty(settings().with(LIST, entries.toList())).getBytes(UTF_8));
        changes.apply();
    }
}
