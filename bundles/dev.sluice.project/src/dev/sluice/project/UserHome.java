package dev.sluice.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.Document;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pack.ContentFault;
import dev.sluice.content.pack.Pack;
import dev.sluice.content.pack.PackCache;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.PackWriter;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.Digest;
import dev.sluice.core.io.UserFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Opens projects, and keeps what belongs to the user rather than to a project: their libraries, and the samples of folders that
 * hold only Stroom's content. Any thread may use it.
 *
 * @param packs what it has read, so that opening a project again reads only what has changed
 */
public record UserHome(Path folder, PackCache packs) {
    private static final String LIST = "libraries";

    /** @param source where it was copied from */
    public record Library(String name, String source, long documents) {}

    /** Something that is worked out from a project, and then written to it. */
    @FunctionalInterface
    public interface Action {
        void on(Project project) throws Refusal;
    }

    public UserHome(Path folder) {
        this(folder, new PackCache());
    }

    public static UserHome ofUser() {
        return new UserHome(UserFolders.home());
    }

    /** A project, over the user's libraries. */
    public Project open(Path project) throws Refusal {
        Project opened;
        try {
            opened = Project.open(project, new BareContentFolders(folder.resolve("projects")), packs);
        } catch (Refusal refusal) {
            // A push of no documents leaves nothing to open.
            Stream<Diagnostic> loss = Files.exists(project.resolve(Project.FILE))
                    ? Stream.empty()
                    : GitSafeguards.lossIn(project).stream();
            throw new Refusal(Stream.concat(refusal.reasons().stream(), loss).toList());
        }
        return GitSafeguards.inspect(opened).over(documents());
    }

    /** Opens a project again, and reads only what has changed since. */
    public Project reopen(Project project) throws Refusal {
        return new UserHome(folder, project.packs()).open(project.folder());
    }

    /** Opens a project and changes it. Any other command that would read or change it meanwhile waits. */
    public void change(Path project, Action action) throws Refusal {
        StoreLock.holding(project, () -> {
            action.on(open(project));
            return project;
        });
    }

    /** Opens a project. A folder that is missing or empty gives an empty project, which its first change will make. */
    public Project openOrBegin(Path project) throws Refusal {
        return StoreLock.reading(
                project, () -> isVacant(project) ? Project.empty(project, packs).over(documents()) : open(project));
    }

    /** As {@link #change}, but the folder may be missing or empty. */
    public void changeOrBegin(Path project, Action action) throws Refusal {
        try (StoreLock _ = StoreLock.on(project)) {
            action.on(openOrBegin(project));
        }
    }

    private static boolean isVacant(Path project) throws Refusal {
        if (!Files.isDirectory(project)) {
            return !Files.exists(project);
        }
        try (Stream<Path> files = Files.list(project)) {
            return files.allMatch(file -> file.getFileName().toString().startsWith("."));
        } catch (IOException e) {
            throw new Refusal(FileFaults.unreadable(project, e));
        }
    }

    Path index() {
        return folder.resolve("libraries.json");
    }

    private Path zipOf(String name) {
        return folder.resolve(LIST)
                .resolve(name.replaceAll("[^\\w.-]", "_") + "-"
                        + new Digest().add(name).toHex().substring(0, 6) + ".zip");
    }

    private JsonObject settings() throws Refusal {
        return Files.exists(index())
                ? SettingsFile.read(index(), UnsavedFiles.NONE).json()
                : JsonObject.EMPTY.with("format", 1);
    }

    /** In order of precedence: where two hold the same document, the later wins. */
    public List<Library> libraries() throws Refusal {
        return StoreLock.reading(folder, this::settings).objects(LIST).stream()
                .map(entry -> new Library(
                        entry.string("name").orElse(""),
                        entry.string("source").orElse(""),
                        entry.integer("documents").orElse(0L)))
                .toList();
    }

    public List<Document> documents() throws Refusal {
        return StoreLock.reading(folder, () -> {
            List<Document> documents = new ArrayList<>();
            for (Library library : libraries()) {
                documents.addAll(Project.readPack(zipOf(library.name), packs).documents());
            }
            return documents;
        });
    }

    /**
     * Keeps a copy, so that it works offline. It replaces a library of the same name.
     *
     * @param source where the pack came from, in words
     */
    public Library add(Pack pack, String source, String name) throws Refusal {
        NewDocuments.checkName(name);
        ContentFault.refuseAny(
                pack.faults().stream().filter(ContentFault::isDamage).toList());
        Library added = new Library(
                name,
                source,
                pack.documents().stream()
                        .filter(document -> !document.type().isFolder())
                        .count());
        FileTransaction changes = new FileTransaction(folder, folder);
        changes.write(zipOf(name), new PackWriter(pack.documents(), PackFormat.V2).toZip());
        replace(
                name,
                List.of(JsonObject.EMPTY
                        .with("name", name)
                        .with("source", added.source)
                        .with("documents", added.documents)),
                changes);
        return added;
    }

    public void remove(String name) throws Refusal {
        List<String> names = libraries().stream().map(Library::name).toList();
        if (!names.contains(name)) {
            throw new Refusal(ProjectCodes.USAGE.fatal("There is no library named " + MessageText.quote(name)
                    + (names.isEmpty() ? "." : ". There is " + MessageText.choices(names, 10) + ".")));
        }
        FileTransaction changes = new FileTransaction(folder, folder);
        changes.delete(zipOf(name));
        replace(name, List.of(), changes);
    }

    /** Makes the changes, and puts some entries last in the list in place of that which has the name. */
    private void replace(String name, List<JsonObject> entries, FileTransaction changes) throws Refusal {
        try (StoreLock _ = StoreLock.on(folder)) {
            JsonObject settings = settings();
            List<JsonObject> listed = Stream.concat(
                            settings.objects(LIST).stream()
                                    .filter(entry -> !entry.string("name").equals(Optional.of(name))),
                            entries.stream())
                    .toList();
            changes.write(index(), Json.pretty(settings.with(LIST, listed)).getBytes(UTF_8));
            changes.apply();
        }
    }
}
