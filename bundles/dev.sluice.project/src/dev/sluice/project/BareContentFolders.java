package dev.sluice.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;

import dev.sluice.content.DocumentType;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonValue;
import dev.sluice.content.pack.Pack;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.AtomicFile;
import dev.sluice.core.io.Digest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The folders that hold the samples of bare Stroom content, which cannot hold them itself. Each is named after its content's
 * path, and follows the content when that is moved.
 */
record BareContentFolders(Path parent) {

    /** The key in {@code sluice.json} under which the UUIDs of a few documents are kept, by which to know the content. */
    static final String MARKS = "knownBy";

    private static final int MOST_MARKS = 10;

    /** Pipelines come first, since those are what samples run. */
    static List<JsonValue.Str> marksOf(Pack content) {
        return content.documents().stream()
                .filter(document -> !document.type().isFolder())
                .sorted(comparing(document -> !document.type().equals(DocumentType.PIPELINE)))
                .limit(MOST_MARKS)
                .map(document -> new JsonValue.Str(document.uuid()))
                .toList();
    }

    /** The folder for some content's samples. It need not exist. */
    Path folderFor(Path location, Pack content) {
        Path absolute = location.toAbsolutePath().normalize();
        Path own = parent.resolve(new Digest().add(absolute.toString()).toHex().substring(0, 12));
        if (Files.exists(own.resolve(Project.FILE)) || !Files.isDirectory(parent)) {
            return own;
        }
        try (Stream<Path> all = Files.list(parent)) {
            for (Path other : all.sorted().toList()) {
                JsonObject settings = SettingsFile.readOrEmpty(other.resolve(Project.FILE));
                Optional<Path> former = settings.string(Project.CONTENT).map(other::resolve);
                if (former.isPresent() && Files.exists(former.get())) {
                    if (Files.isSameFile(former.get(), absolute)) {
                        return other;
                    }
                } else if (former.isPresent() && belongs(other, settings, content)) {
                    return adopt(other, own, settings.with(Project.CONTENT, absolute.toString()));
                }
            }
        } catch (IOException | Refusal unreadable) {
            // The content then opens without samples, and the next command looks again.
        }
        return own;
    }

    /** A folder with no marks goes by the pipelines that its samples name. */
    private static boolean belongs(Path folder, JsonObject settings, Pack content) throws Refusal {
        List<JsonValue> marks = settings.array(MARKS);
        List<JsonObject> samples =
                Project.samplesIn(folder).stream().map(SampleStore::readOrEmpty).toList();
        return content.documents().stream()
                .anyMatch(document -> marks.isEmpty()
                        ? document.type().equals(DocumentType.PIPELINE)
                                && samples.stream().anyMatch(sample -> SampleStore.names(sample, document))
                        : marks.contains(new JsonValue.Str(document.uuid())));
    }

    /** Whichever step fails, the folder is found again: by the content's new path, or else as an orphan. */
    private static Path adopt(Path orphan, Path own, JsonObject settings) {
        try {
            AtomicFile.write(orphan.resolve(Project.FILE), Json.pretty(settings).getBytes(UTF_8));
            return Files.move(orphan, own);
        } catch (IOException inUseOrReadOnly) {
            return Files.exists(orphan) ? orphan : own;
        }
    }
}
