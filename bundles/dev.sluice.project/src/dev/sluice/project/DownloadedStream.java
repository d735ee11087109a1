package dev.sluice.project;

import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonValue;
import dev.sluice.content.pack.Pack;
import dev.sluice.content.pack.StoreLocation;
import dev.sluice.content.pack.StreamZip;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.stream.ByteSource;
import dev.sluice.core.stream.Part;
import dev.sluice.core.stream.PartHeaders;
import dev.sluice.core.stream.RawStream;
import dev.sluice.xslt.date.StandardTime;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The parts of a stream zip, and what their headers and manifest tell of the stream that the server had. */
public record DownloadedStream(List<Part> parts) {

    public DownloadedStream {
        parts = List.copyOf(parts);
    }

    /** Empty if the file is no zip. */
    public static Optional<DownloadedStream> in(Path file) throws Refusal {
        if (!StreamZip.isZip(ByteSource.of(file))) {
            return Optional.empty();
        }
        if (!Pack.read(file).documents().isEmpty()) {
            throw refusal(file, "is a pack of documents, and holds no stream");
        }
        List<Part> parts = StreamZip.read(file).parts();
        if (parts.isEmpty()) {
            throw refusal(file, "holds no stream");
        }
        return Optional.of(new DownloadedStream(parts));
    }

    private static Refusal refusal(Path file, String predicate) {
        return new Refusal(ProjectCodes.USAGE
                .fatal(file.getFileName() + " " + predicate + ".")
                .at(SourceLocation.inFile(file.toString())));
    }

    /** The stream that is made of those parts which came from a zip. */
    static DownloadedStream among(List<Part> parts) {
        return new DownloadedStream(
                parts.stream().filter(part -> part.manifest().isPresent()).toList());
    }

    /** Leaves out the other streams of a zip that holds the one with this id. */
    static List<Part> narrowed(List<Part> parts, Optional<Long> id) {
        Predicate<Part> chosen = part ->
                id.isPresent() && new DownloadedStream(List.of(part)).id().equals(id);
        return parts.stream().noneMatch(chosen)
                ? parts
                : parts.stream()
                        .filter(chosen.or(part -> part.manifest().isEmpty()))
                        .toList();
    }

    /** Whether any part has headers, a manifest or context. A zip without these is just a zip of logs. */
    public boolean hasHeaders() {
        return parts.stream()
                .anyMatch(part -> part.context() != null
                        || !part.headers().equals(PartHeaders.NONE)
                        || !part.manifest().orElse(PartHeaders.NONE).equals(PartHeaders.NONE));
    }

    /** A manifest has the name only as it may stand in a file's. */
    public Optional<String> feed() {
        return header("Feed").findFirst().or(() -> location().map(StoreLocation::feed));
    }

    Optional<Long> id() {
        return location().map(StoreLocation::id);
    }

    /** The headers of a stream that was made from another may be a copy of its parent's. */
    Optional<String> type() {
        Optional<String> stored = location().map(StoreLocation::type);
        return stored.filter(type -> !type.startsWith("Raw "))
                .or(() -> header("Type").findFirst())
                .or(() -> stored);
    }

    /**
     * A download lacks the very time, but a stream is created as its last part is received. One that was not received,
     * but made by a pipeline, has only its day.
     */
    public Optional<Instant> createTime() {
        return times("ReceivedTime")
                .max(Comparator.naturalOrder())
                .or(() -> location()
                        .map(stored -> stored.day()
                                .atTime(LocalTime.MAX)
                                .toInstant(ZoneOffset.UTC)
                                .truncatedTo(ChronoUnit.MILLIS)));
    }

    /** The server also takes the second header, which older senders use. */
    Optional<Instant> effectiveTime() {
        return Stream.concat(times("EffectiveTime"), times("periodStartTime")).findFirst();
    }

    Optional<Long> parentId() {
        return manifest()
                .get("Source Stream")
                .filter(id -> id.matches("\\d{1,18}"))
                .map(Long::valueOf);
    }

    /** Adds to a sample's settings whatever they leave out. */
    JsonObject fillIn(JsonObject settings) {
        Map<String, JsonValue> members = new LinkedHashMap<>(settings.members());
        BiConsumer<String, Optional<String>> text =
                (key, value) -> value.ifPresent(told -> members.putIfAbsent(key, new JsonValue.Str(told)));
        BiConsumer<String, Optional<Long>> number =
                (key, value) -> value.ifPresent(told -> members.putIfAbsent(key, new JsonValue.Num(told.toString())));
        text.accept("feed", feed());
        text.accept("streamType", type().filter(type -> !type.equals(RawStream.RAW_EVENTS)));
        text.accept("createTime", createTime().map(StandardTime::format));
        text.accept("effectiveTime", effectiveTime().map(StandardTime::format));
        number.accept("streamId", id());
        number.accept("parentId", parentId());
        return new JsonObject(members);
    }

    private PartHeaders manifest() {
        return parts.stream().findFirst().flatMap(Part::manifest).orElse(PartHeaders.NONE);
    }

    private Optional<StoreLocation> location() {
        return StoreLocation.in(manifest());
    }

    private Stream<String> header(String key) {
        return parts.stream().flatMap(part -> part.headers().get(key).stream()).filter(value -> !value.isEmpty());
    }

    private Stream<Instant> times(String key) {
        return header(key)
                .flatMap(text -> StandardTime.read(StandardTime.normalise(text)).stream())
                .map(ZonedDateTime::toInstant);
    }
}
