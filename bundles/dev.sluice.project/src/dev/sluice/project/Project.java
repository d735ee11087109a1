package dev.sluice.project;

import dev.sluice.content.ContentCodes;
import dev.sluice.content.Document;
import dev.sluice.content.Snapshot;
import dev.sluice.content.pack.Pack;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.PackWriter;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.diagnostic.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A project as it is on disk at one moment: its documents, the libraries beneath them, and its samples' folders.
 *
 * @param hints about its settings file
 */
public record Project(
        Path folder, String name, Pack content, List<Document> libraries, List<Path> samples, List<Diagnostic> hints) {
    public static final String FILE = "sluice.json";

    private static final int FORMAT = 1;

    /** Opens a project's folder, or a folder or zip of bare Stroom content, which has no samples. */
    public static Project open(Path folder) throws Refusal {
        String folderName = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        if (!Files.isRegularFile(folder.resolve(FILE))) {
            Pack pack = Pack.read(folder);
            if (pack.documents().isEmpty()) {
                throw new Refusal(ProjectCodes.PROJECT_INVALID.fatal(
                        folder + " holds neither a " + FILE + " nor any Stroom document."));
            }
            return new Project(folder, folderName, pack, List.of(), List.of(), List.of());
        }
        SettingsFile settings = SettingsFile.read(folder.resolve(FILE), Edits.NONE);
        long format = settings.required("format", settings.number("format"));
        if (format != FORMAT) {
            throw settings.fault("the format is " + format + ", but this Sluice reads only format " + FORMAT
                    + (format > FORMAT ? ". Use a newer Sluice." : "."));
        }
        Path content = folder.resolve("content");
        return new Project(
                folder,
                settings.text("name").orElse(folderName),
                Files.isDirectory(content) ? Pack.read(content) : new Pack(List.of(), List.of()),
                readLibraries(settings.paths("libraries")),
                samplesIn(folder.resolve("samples")),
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
        return TeamSnippets.in(folder, Log.DISCARD);
    }

    public Snapshot snapshot() {
        return Snapshot.of(
                Stream.concat(libraries.stream(), content.documents().stream()).toList());
    }

    public Project withLibraries(List<Document> more) {
        return new Project(
                folder,
                name,
                content,
                Stream.concat(libraries.stream(), more.stream()).toList(),
                samples,
                hints);
    }

    /**
     * Writes the project's own documents, and no library's, as a pack for Stroom to import.
     *
     * @return the hints about what a server will make of it
     */
    public List<Diagnostic> export(Path zip, PackFormat format) throws Refusal {
        if (content.documents().isEmpty()) {
            throw new Refusal(
                    ProjectCodes.PROJECT_INVALID.fatal("The project " + name + " has no documents to export."));
        }
        PackWriter writer = new PackWriter(content.documents(), format);
        try {
            writer.writeZip(zip);
        } catch (IOException e) {
            throw new Refusal(FileFaults.unwritable(zip, e));
        }
        return Stream.concat(content.check(snapshot()).stream(), writer.loss().stream())
                .toList();
    }

    /** The same project with unsaved edits laid over its documents. */
    public Project with(Edits edits) {
        List<Document> edited = content.documents().stream().map(edits::over).toList();
        return new Project(folder, name, new Pack(edited, content.hints()), libraries, samples, hints);
    }
}
