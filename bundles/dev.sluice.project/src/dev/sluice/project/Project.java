package dev.sluice.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.ContentCodes;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pack.Pack;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A project as it is on disk at one moment: its documents, the libraries beneath them, and its samples' folders.
 *
 * @param ownFolder where its settings and samples lie, which for bare Stroom content is elsewhere
 * @param hints about its settings file
 */
public record Project(
        Path folder,
        Path ownFolder,
        Path contentFolder,
        String name,
        Pack content,
        List<Document> libraries,
        List<Path> samples,
        List<Diagnostic> hints) {
    public static final String FILE = "sluice.json";

    private static final int FORMAT = 1;
    private static final String CONTENT = "content";

    /**
     * Opens a project's folder, or a folder or zip of bare Stroom content.
     *
     * @param aside where bare content has its samples, since Stroom refuses a stray folder
     */
    static Project open(Path folder, Path aside) throws Refusal {
        if (Files.isRegularFile(folder.resolve(FILE))) {
            return read(folder, folder);
        }
        Pack pack = Pack.read(folder);
        if (pack.documents().isEmpty()) {
            throw new Refusal(ProjectCodes.PROJECT_INVALID.fatal(
                    folder + " holds neither a " + FILE + " nor any Stroom document."));
        }
        return Files.isRegularFile(aside.resolve(FILE))
                ? read(folder, aside)
                : new Project(folder, aside, folder, nameOf(folder), pack, List.of(), List.of(), List.of());
    }

    /** One that is not on disk until it is first changed. */
    static Project empty(Path folder) {
        return new Project(
                folder,
                folder,
                folder.resolve(CONTENT),
                nameOf(folder),
                new Pack(List.of(), List.of()),
                List.of(),
                List.of(),
                List.of());
    }

    private static String nameOf(Path folder) {
        return String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    }

    private static Project read(Path folder, Path own) throws Refusal {
        SettingsFile settings = SettingsFile.read(own.resolve(FILE), Edits.NONE);
        long format = settings.required("format", settings.number("format"));
        if (format != FORMAT) {
            throw settings.fault("the format is " + format + ", but this Sluice reads only format " + FORMAT
                    + (format > FORMAT ? ". Use a newer Sluice." : "."));
        }
        Path content = settings.path(CONTENT).orElse(own.resolve(CONTENT));
        return new Project(
                folder,
                own,
                content,
                settings.text("name").orElse(nameOf(folder)),
                Files.exists(content) ? Pack.read(content) : new Pack(List.of(), List.of()),
                readLibraries(settings.paths("libraries")),
                samplesIn(own.resolve("samples")),
                settings.unknownKeys());
    }

    /** The folder of the project that a file or folder lies in. */
    public static Optional<Path> enclosing(Path inside) {
        for (Path folder = inside.toAbsolutePath().normalize(); folder != null; folder = folder.getParent()) {
            if (Files.isRegularFile(folder.resolve(FILE))) {
                // It is named as the user named what lies in it, so that messages show short paths.
                return Optional.of(
                        inside.isAbsolute()
                                ? folder
                                : Path.of("").toAbsolutePath().relativize(folder));
            }
        }
        return Optional.empty();
    }

    /** The documents of several packs. Later ones win when they go into a snapshot. */
    public static List<Document> readLibraries(List<Path> packs) throws Refusal {
        List<Document> documents = new ArrayList<>();
        for (Path pack : packs) {
            documents.addAll(readPack(pack).documents());
        }
        return documents;
    }

    /** A pack that the user has named, and so expects to hold something. */
    public static Pack readPack(Path folderOrZip) throws Refusal {
        Pack pack = Pack.read(folderOrZip);
        if (pack.documents().isEmpty() && pack.hints().isEmpty()) {
            throw new Refusal(ContentCodes.PACK_UNREADABLE.fatal(
                    folderOrZip + " holds no Stroom document: there is no .node file in it."));
        }
        return pack;
    }

    private static List<Path> samplesIn(Path folder) throws Refusal {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child -> Files.isRegularFile(child.resolve(Sample.FILE)))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new Refusal(FileFaults.unreadable(folder, e));
        }
    }

    /** A file that cannot be used counts as empty here, and a check tells of it. */
    public TeamSnippets snippets() {
        return TeamSnippets.in(ownFolder, Log.DISCARD);
    }

    /** The libraries', and then its own. */
    public List<Document> documents() {
        return Stream.concat(libraries.stream(), content.documents().stream()).toList();
    }

    public Snapshot snapshot() {
        return Snapshot.of(documents());
    }

    /** Its own, less those that only translate a reference feed, in order of name. */
    public List<Document> pipelines() {
        return content.documents().stream()
                .filter(pipeline -> pipeline.type().equals(DocumentType.PIPELINE)
                        && content.documents().stream()
                                .noneMatch(feed -> feed.meta().isTrue("reference")
                                        && feed.name().equals(pipeline.name())))
                .sorted(Comparator.comparing(Document::name))
                .toList();
    }

    /** @param wanted may be left out if there is only one */
    public Document pipelineNamed(Optional<String> wanted) throws Refusal {
        if (wanted.isEmpty() && pipelines().size() != 1) {
            throw new Refusal(ProjectCodes.USAGE.fatal(
                    pipelines().isEmpty()
                            ? "The project has no pipeline."
                            : "Name a pipeline with --pipeline: "
                                    + Words.choices(
                                            pipelines().stream()
                                                    .map(pipeline -> Words.quote(pipeline.name()))
                                                    .toList(),
                                            10)
                                    + "."));
        }
        return wanted.isEmpty()
                ? pipelines().getFirst()
                : new Filing(this).find(DocumentType.PIPELINE + ":" + wanted.get());
    }

    /** These win over its own libraries. */
    public Project withLibraries(List<Document> more) {
        return with(content, Stream.concat(libraries.stream(), more.stream()).toList());
    }

    /** Its own libraries win over these. */
    Project over(List<Document> others) {
        return with(content, Stream.concat(others.stream(), libraries.stream()).toList());
    }

    Project withContent(Pack other) {
        return with(other, libraries);
    }

    /** The same project with unsaved edits laid over its documents. */
    public Project with(Edits edits) {
        return withContent(
                new Pack(content.documents().stream().map(edits::over).toList(), content.hints()));
    }

    private Project with(Pack otherContent, List<Document> otherLibraries) {
        return new Project(folder, ownFolder, contentFolder, name, otherContent, otherLibraries, samples, hints);
    }

    /** None yet, but for those that make the project if it is not on disk. */
    public Changes changes() {
        Changes changes = new Changes();
        if (!Files.exists(ownFolder.resolve(FILE))) {
            JsonObject settings = JsonObject.EMPTY.with("format", FORMAT);
            boolean bare = !ownFolder.equals(folder);
            changes.write(
                    ownFolder.resolve(FILE),
                    Json.pretty(
                                    bare
                                            ? settings.with(
                                                    CONTENT,
                                                    contentFolder
                                                            .toAbsolutePath()
                                                            .normalize()
                                                            .toString())
                                            : settings)
                            .getBytes(UTF_8));
            if (!bare && !Files.exists(folder.resolve(".gitattributes"))) {
                changes.write(
                        folder.resolve(".gitattributes"),
                        "# Tests compare bytes, so Git must leave line ends alone.\n* -text\n".getBytes(UTF_8));
            }
        }
        return changes;
    }
}
