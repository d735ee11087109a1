package dev.sluice.runner;

import dev.sluice.content.pack.StreamZip;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.stream.ByteSource;
import dev.sluice.core.stream.Part;
import dev.sluice.core.stream.PartHeaders;
import dev.sluice.project.Sample;
import dev.sluice.reference.ReferenceStream;
import dev.sluice.xslt.date.StandardTime;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The flags that describe the stream. */
final class StreamFlags {
    /** A part as far as its flags have described it. */
    private record PartFlags(String input, List<String> headers, List<Path> context) {}

    private final List<PartFlags> parts = new ArrayList<>();
    private final List<String> orphans = new ArrayList<>();

    @Option(
            names = "--input-zip",
            paramLabel = "ZIP",
            order = 1004,
            description = "A zip of streams downloaded from Stroom, in place of --input.")
    Optional<Path> zip = Optional.empty();

    @Option(names = "--meta", paramLabel = "K=V", order = 1005, description = "A header of every part. Repeatable.")
    List<String> headers = new ArrayList<>();

    @Option(
            names = "--feed",
            paramLabel = "NAME",
            order = 1006,
            description = "Default: the zip's, or " + Sample.DEFAULT_FEED
                    + ". A Feed document of this name gives the encodings.")
    Optional<String> feed = Optional.empty();

    @Option(
            names = "--stream-id",
            paramLabel = "N",
            order = 1007,
            description = "Default: the zip's, or 1. It picks one stream out of a zip of several.")
    Optional<Long> streamId = Optional.empty();

    @Option(
            names = "--create-time",
            paramLabel = "TIME",
            order = 1008,
            description = "When the stream was received. Default: the zip's ReceivedTime, or the clock.")
    Optional<Instant> createTime = Optional.empty();

    @Option(
            names = "--effective-time",
            paramLabel = "TIME",
            order = 1009,
            description = "Default: the zip's EffectiveTime, or the create time.")
    Optional<Instant> effectiveTime = Optional.empty();

    @Option(names = "--now", paramLabel = "TIME", order = 1010, description = "Pin the clock.")
    Optional<Instant> now = Optional.empty();

    @Option(
            names = "--reference",
            paramLabel = "[FEED=]FILE@TIME",
            order = 1011,
            description =
                    "A reference stream, in force from TIME. It is reference-data:2 XML, or raw data if the content"
                            + " has a pipeline named FEED. A zip downloaded from Stroom gives its own FEED, and its TIME if it is raw. Repeatable.")
    List<String> references = new ArrayList<>();

    @Option(names = "--user", paramLabel = "NAME", order = 1012, description = "Whom stroom:current-user() names.")
    Optional<String> user = Optional.empty();

    @Option(names = "--parent-id", paramLabel = "N", order = 1013, description = "What stroom:parent-id() gives.")
    Optional<Long> parentId = Optional.empty();

    @Option(
            names = "--input",
            paramLabel = "FILE",
            order = 1001,
            description = "One part, or - for standard input. Repeat it for more parts.")
    void input(String file) {
        parts.add(new PartFlags(file, new ArrayList<>(), new ArrayList<>()));
    }

    @Option(
            names = "--part-meta",
            paramLabel = "K=V",
            order = 1002,
            description = "A header of the preceding --input. Repeatable.")
    void partMeta(String header) {
        precedingPart("--part-meta").ifPresent(part -> part.headers.add(header));
    }

    @Option(
            names = "--context",
            paramLabel = "FILE",
            order = 1003,
            description = "The context data of the preceding --input.")
    void context(Path file) {
        precedingPart("--context").ifPresent(part -> part.context.add(file));
    }

    private Optional<PartFlags> precedingPart(String flag) {
        if (parts.isEmpty()) {
            orphans.add(flag);
            return Optional.empty();
        }
        return Optional.of(parts.getLast());
    }

    Sample toSample(Optional<String> pipeline, CommandConsole console, InputSpool spool) throws Refusal {
        if (!orphans.isEmpty()) {
            throw AbstractCommand.usage(orphans.getFirst() + " must come after the --input that it belongs to.");
        }
        if (zip.isPresent() && !parts.isEmpty()) {
            throw AbstractCommand.usage("Give --input or --input-zip, but not both.");
        }
        StreamZip zipped = zip.isPresent() ? StreamZip.read(zip.get()) : new StreamZip(List.of(), List.of());
        List<Part> all = new ArrayList<>(zipped.parts());
        for (PartFlags part : parts) {
            all.add(new Part(
                    spool.dataOf(part.input),
                    headersOf("--part-meta", part.headers),
                    part.context.isEmpty() ? null : ByteSource.of(part.context.getLast())));
        }
        List<ReferenceStream> streams = new ArrayList<>();
        for (String reference : references) {
            streams.add(referenceOf(reference, console));
        }
        return new Sample(
                pipeline,
                feed,
                streamId,
                createTime,
                effectiveTime,
                now,
                headersOf("--meta", headers),
                all,
                streams,
                user,
                parentId,
                Map.of(),
                List.of(),
                zipped.hints(),
                Optional.empty());
    }

    private static PartHeaders headersOf(String flag, List<String> pairs) throws Refusal {
        PartHeaders headers = PartHeaders.NONE;
        for (String pair : pairs) {
            Map.Entry<String, String> header = split(flag, pair);
            headers = headers.with(header.getKey(), header.getValue());
        }
        return headers;
    }

    /** Cuts a flag's value at its first {@code =}. */
    static Map.Entry<String, String> split(String flag, String pair) throws Refusal {
        int equals = pair.indexOf('=');
        if (equals < 1) {
            throw AbstractCommand.usage(
                    flag + " needs a name, = and a value, but was given " + MessageText.quote(pair) + ".");
        }
        return Map.entry(pair.substring(0, equals), pair.substring(equals + 1));
    }

    private static ReferenceStream referenceOf(String flag, CommandConsole console) throws Refusal {
        int at = flag.lastIndexOf('@');
        Optional<ZonedDateTime> time = StandardTime.read(flag.substring(at + 1));
        String[] feedAndFile = (at > 0 && time.isPresent() ? flag.substring(0, at) : flag).split("=", 2);
        return Sample.referenceOf(
                        ByteSource.of(console.directory().resolve(feedAndFile[feedAndFile.length - 1])),
                        Optional.of(feedAndFile[0]).filter(_ -> feedAndFile.length == 2),
                        time.filter(_ -> at > 0).map(ZonedDateTime::toInstant))
                .orElseThrow(() -> AbstractCommand.usage(
                        "--reference needs a file, @ and a time, such as users.xml@2025-01-01T00:00:00.000Z, but was given "
                                + MessageText.quote(flag) + "."));
    }
}
