package dev.sluice.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonValue;
import dev.sluice.content.pack.StreamZip;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.stream.ByteSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads and writes the {@code sample.json} files of a project as they stand, with any keys that Sluice does not know. */
public final class SampleStore {
    /** Placeholders for the headers that senders and the server usually set, and that most stylesheets read. */
    public static final Map<String, String> USUAL_HEADERS = Collections.unmodifiableMap(new TreeMap<>(
            Map.of("System", "Unnamed", "Environment", "Test", "RemoteHost", "unknown", "RemoteAddress", "192.0.2.1")));

    /** A bigger file would burden a Git repository, so it stays where it is. */
    public static final long LARGEST_COPY = 20L << 20;

    private static final String FEED = "feed";
    private static final String REFERENCES = "references";

    @FunctionalInterface
    public interface PathRewrite {
        String of(String path) throws Refusal;
    }

    private SampleStore() {}

    /** A sample's settings, with the values from its stream zip filled in, so that they hold without the zip. */
    public static JsonObject read(Path sample) throws Refusal {
        SettingsFile settings = SettingsFile.read(sample.resolve(Sample.FILE), UnsavedFiles.NONE);
        Optional<Path> zip = settings.path("inputZip").filter(file -> StreamZip.isZip(ByteSource.of(file)));
        JsonObject json = withFeeds(settings.json(), sample);
        return zip.isEmpty()
                ? json
                : new DownloadedStream(DownloadedStream.narrowed(
                                StreamZip.read(zip.get()).parts(), settings.number("streamId")))
                        .fillIn(json);
    }

    /** Reads settings that are to be written back. The changes are refused if another program has altered them by then. */
    public static JsonObject read(Path sample, FileTransaction changes) throws Refusal {
        return withFeeds(changes.read(sample.resolve(Sample.FILE)).json(), sample);
    }

    public static JsonObject readOrEmpty(Path sample) {
        return withFeeds(SettingsFile.readOrEmpty(sample.resolve(Sample.FILE)), sample);
    }

    /** Names the feeds that are left to downloads, so that an export takes them and they follow a rename. */
    private static JsonObject withFeeds(JsonObject settings, Path sample) {
        JsonObject own = withFeedOf("inputZip", settings, sample);
        List<JsonValue> references = own.array(REFERENCES).stream()
                .map(entry -> entry instanceof JsonObject reference ? withFeedOf("input", reference, sample) : entry)
                .toList();
        return references.isEmpty() ? own : own.with(REFERENCES, references);
    }

    private static JsonObject withFeedOf(String key, JsonObject entry, Path sample) {
        Optional<String> file = entry.string(key).filter(_ -> entry.get(FEED).isEmpty());
        try {
            Optional<DownloadedStream> download =
                    file.isEmpty() ? Optional.empty() : DownloadedStream.in(sample.resolve(file.get()));
            return download.flatMap(DownloadedStream::feed)
                    .map(feed -> entry.with(FEED, feed))
                    .orElse(entry);
        } catch (Refusal | InvalidPathException reportedByItsOwnCheck) {
            return entry;
        }
    }

    public static void write(Path sample, JsonObject settings, FileTransaction changes) {
        changes.write(sample.resolve(Sample.FILE), Json.pretty(settings).getBytes(UTF_8));
    }

    /** Writes the settings of a sample that does not exist yet. */
    public static void create(Path sample, JsonObject settings, FileTransaction changes) {
        changes.create(sample.resolve(Sample.FILE), Json.pretty(settings).getBytes(UTF_8));
    }

    /** The samples that run a pipeline. There are none for any other type of document. */
    public static List<Path> of(Project project, Document pipeline) {
        return project.samples().stream()
                .filter(sample -> pipeline.type().equals(DocumentType.PIPELINE) && names(readOrEmpty(sample), pipeline))
                .toList();
    }

    static boolean names(JsonObject settings, Document document) {
        return !renamed(settings, document, "").equals(settings)
                || settings.string("pipeline").equals(Optional.of(document.uuid()));
    }

    public static boolean mayName(Path sample, Document document) {
        return mayNameAny(sample, List.of(document));
    }

    /** Settings that cannot be read may name any pipeline or feed. */
    public static boolean mayNameAny(Path sample, List<Document> documents) {
        Stream<Document> nameable = documents.stream()
                .filter(document -> document.type().equals(DocumentType.PIPELINE)
                        || document.type().equals(DocumentType.FEED));
        try {
            JsonObject settings = read(sample);
            List<String> references = referenceFeedsOf(settings);
            return nameable.anyMatch(document -> names(settings, document) || references.contains(document.name()));
        } catch (Refusal unreadable) {
            return nameable.findAny().isPresent();
        }
    }

    /** The pipelines that a sample's settings may name. */
    public static Stream<Document> pipelinesOf(JsonObject settings, Snapshot documents) {
        return settings.string("pipeline").stream()
                .flatMap(name -> Stream.concat(
                        documents.find(DocumentType.PIPELINE, name).stream(),
                        documents.named(DocumentType.PIPELINE, name).stream()));
    }

    public static String feedOf(JsonObject settings) {
        return settings.string(FEED).orElse(Sample.DEFAULT_FEED);
    }

    public static List<String> referenceFeedsOf(JsonObject settings) {
        return settings.objects(REFERENCES).stream()
                .map(SampleStore::referenceFeedOf)
                .toList();
    }

    private static String referenceFeedOf(JsonObject reference) {
        return reference.string(FEED).orElse(Sample.DEFAULT_REFERENCE_FEED);
    }

    /** The settings after a pipeline or a feed is renamed. A feed that they left to the default is then named outright. */
    public static JsonObject renamed(JsonObject settings, Document document, String name) {
        if (document.type().equals(DocumentType.PIPELINE)) {
            return settings.string("pipeline").equals(Optional.of(document.name()))
                    ? settings.with("pipeline", name)
                    : settings;
        } else if (!document.type().equals(DocumentType.FEED)) {
            return settings;
        }
        JsonObject own = feedOf(settings).equals(document.name()) ? settings.with(FEED, name) : settings;
        return !referenceFeedsOf(own).contains(document.name())
                ? own
                : own.with(
                        REFERENCES,
                        own.objects(REFERENCES).stream()
                                .map(reference -> referenceFeedOf(reference).equals(document.name())
                                        ? reference.with(FEED, name)
                                        : reference)
                                .toList());
    }

    /** A folder for a new sample, which does not exist yet. */
    public static Path newFolder(Project project, String name) {
        String stem = name.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\d]+", "-")
                .replaceAll("^-|-$", "");
        return free(project.ownFolder().resolve("samples"), stem.isEmpty() ? "sample" : stem, "", Files::exists);
    }

    private static Path free(Path folder, String stem, String ending, Predicate<Path> taken) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> folder.resolve(stem + (number == 1 ? "" : "-" + number) + ending))
                .filter(taken.negate())
                .findFirst()
                .orElseThrow();
    }

    /** @return what the sample is to call the file, or its copy */
    public static String bring(Path file, Path sample, FileTransaction changes) throws Refusal {
        try {
            return Files.size(file) > LARGEST_COPY
                    ? file.toAbsolutePath().normalize().toString()
                    : bring(ByteSource.of(file), String.valueOf(file.getFileName()), sample, changes);
        } catch (IOException e) {
            throw new Refusal(FileFaults.unreadable(file, e));
        }
    }

    /** How a sample names a file of its own project, in a way that holds on any machine. */
    public static String relativeName(Path sample, Path file) {
        return sample.toAbsolutePath()
                .normalize()
                .relativize(file.toAbsolutePath().normalize())
                .toString()
                .replace(file.getFileSystem().getSeparator(), "/");
    }

    public static String bring(ByteSource data, String name, Path sample, FileTransaction changes) {
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        Path copy = free(
                sample,
                name.substring(0, dot),
                name.substring(dot),
                path -> Files.exists(path, LinkOption.NOFOLLOW_LINKS)
                        || changes.writes(path)
                        || Stream.of(Sample.FILE, TestFiles.OUT, TestFiles.LOG)
                                .anyMatch(String.valueOf(path.getFileName())::equalsIgnoreCase));
        changes.create(copy, data);
        return String.valueOf(copy.getFileName());
    }

    public static JsonObject jsonOf(Map<String, String> table) {
        Map<String, JsonValue> members = new LinkedHashMap<>();
        table.forEach((key, value) -> members.put(key, new JsonValue.Str(value)));
        return new JsonObject(members);
    }

    /** The files that a sample names, as far as its settings can be read. */
    public static List<Path> filesOf(Path sample) throws Refusal {
        List<Path> files = new ArrayList<>();
        rewritePaths(readOrEmpty(sample), path -> {
            try {
                files.add(sample.resolve(path));
            } catch (InvalidPathException reportedByItsOwnCheck) {
                // It names no file.
            }
            return path;
        });
        return files;
    }

    /** The same settings, with each place that names a file rewritten. */
    public static JsonObject rewritePaths(JsonObject settings, PathRewrite rewrite) throws Refusal {
        JsonObject rewritten = rewritePaths(settings, List.of("inputZip"), rewrite);
        for (String list : List.of("parts", "references")) {
            List<JsonValue> entries = new ArrayList<>();
            for (JsonValue entry : settings.array(list)) {
                entries.add(
                        entry instanceof JsonObject object
                                ? rewritePaths(object, List.of("input", "context"), rewrite)
                                : entry);
            }
            rewritten = entries.isEmpty() ? rewritten : rewritten.with(list, entries);
        }
        return rewritten;
    }

    private static JsonObject rewritePaths(JsonObject object, List<String> keys, PathRewrite rewrite) throws Refusal {
        JsonObject rewritten = object;
        for (String key : keys) {
            Optional<String> path = object.string(key);
            rewritten = path.isPresent() ? rewritten.with(key, rewrite.of(path.get())) : rewritten;
        }
        return rewritten;
    }
}
