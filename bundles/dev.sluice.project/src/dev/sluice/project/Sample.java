package dev.sluice.project;

import dev.sluice.content.ContentCodes;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.content.pack.StreamZip;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.stream.ByteSource;
import dev.sluice.core.stream.Part;
import dev.sluice.core.stream.PartHeaders;
import dev.sluice.core.stream.RawStream;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.reference.ReferenceStream;
import dev.sluice.xslt.state.CannedResponse;
import dev.sluice.xslt.state.RunEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A stream to run, with its reference data, its clock and its canned responses. A {@code sample.json} gives one and so do
 * the runner's flags, which is why any of it may be unset. Parts that were downloaded fill in what they can of the rest.
 *
 * @param pipeline a name or a UUID
 * @param headers those of every part, unless the part has its own
 * @param now the time at which to pin the clock
 * @param hints what reading it has found amiss
 */
public record Sample(
        Optional<String> pipeline,
        Optional<String> feed,
        Optional<Long> streamId,
        Optional<Instant> createTime,
        Optional<Instant> effectiveTime,
        Optional<Instant> now,
        PartHeaders headers,
        List<Part> parts,
        List<ReferenceStream> references,
        Optional<String> user,
        Optional<Long> parentId,
        Map<String, String> hosts,
        List<CannedResponse> responses,
        List<Diagnostic> hints,
        Optional<String> streamType) {
    public static final String FILE = "sample.json";
    public static final String DEFAULT_FEED = "TEST-FEED";
    static final String DEFAULT_REFERENCE_FEED = "REFERENCE";

    /** A zip's streams are not joined once one of them is chosen. */
    @Override
    public List<Diagnostic> hints() {
        boolean narrowed = DownloadedStream.narrowed(parts, streamId).size() < parts.size();
        return hints.stream()
                .filter(hint -> !(narrowed && hint.is(ContentCodes.ZIP_STREAMS_JOINED)))
                .toList();
    }

    public static Sample read(Path folder, UnsavedFiles edits) throws Refusal {
        return of(SettingsFile.read(folder.resolve(FILE), edits), edits);
    }

    /** Reads a sample whose results are to be relied on, and so refuses a key that seems to be misspelt. */
    public static Sample readStrictly(Path folder, UnsavedFiles edits) throws Refusal {
        SettingsFile json = SettingsFile.read(folder.resolve(FILE), edits);
        Sample sample = of(json, edits);
        UnknownKey.refuseMisspelt(json.unknownKeys());
        return sample;
    }

    /** None if its settings cannot be used at all. */
    public static List<UnknownKey> unknownKeysIn(Path folder) {
        try {
            SettingsFile json = SettingsFile.read(folder.resolve(FILE), UnsavedFiles.NONE);
            of(json, UnsavedFiles.NONE);
            return json.unknownKeys();
        } catch (Refusal reportedByItsOwnCheck) {
            return List.of();
        }
    }

    private static Sample of(SettingsFile json, UnsavedFiles edits) throws Refusal {
        List<Diagnostic> hints = new ArrayList<>();
        List<Part> parts = new ArrayList<>();
        for (SettingsFile part : json.objects("parts")) {
            Optional<Path> context = part.path("context");
            parts.add(new Part(
                    edits.dataOf(part.required("input", part.path("input"))),
                    PartHeaders.of(part.table("meta")),
                    context.isEmpty() ? null : edits.dataOf(context.get())));
        }
        Optional<Path> zip = json.path("inputZip");
        if (zip.isPresent()) {
            StreamZip stream = StreamZip.read(zip.get());
            parts.addAll(stream.parts());
            hints.addAll(stream.hints());
        }
        Sample sample = new Sample(
                json.text("pipeline"),
                json.text("feed"),
                json.number("streamId"),
                json.time("createTime"),
                json.time("effectiveTime"),
                json.time("now"),
                PartHeaders.of(json.table("meta")),
                parts,
                references(json, edits),
                json.text("user"),
                json.number("parentId"),
                json.table("hosts"),
                responses(json),
                hints,
                json.text("streamType"));
        json.allow(TestFiles.ALLOW_EMPTY);
        json.unknownKeys().forEach(key -> hints.add(key.hint()));
        return sample;
    }

    private static List<ReferenceStream> references(SettingsFile json, UnsavedFiles edits) throws Refusal {
        List<ReferenceStream> references = new ArrayList<>();
        for (SettingsFile reference : json.objects("references")) {
            references.add(reference.required(
                    "effectiveTime",
                    referenceOf(
                            edits.dataOf(reference.required("input", reference.path("input"))),
                            reference.text("feed"),
                            reference.time("effectiveTime"))));
        }
        return references;
    }

    /**
     * A reference file as a sample holds it, which takes from a download whatever the user has not given.
     *
     * @return empty if neither says when it comes into force
     */
    public static Optional<ReferenceStream> referenceOf(ByteSource file, Optional<String> feed, Optional<Instant> time)
            throws Refusal {
        List<DownloadedStream> streams = ReferenceFiles.downloadsIn(file);
        if (streams.isEmpty()) {
            return time.map(from -> new ReferenceStream(feed.orElse(DEFAULT_REFERENCE_FEED), from, file));
        }
        String name = feed.or(streams.getFirst()::feed).orElse(DEFAULT_REFERENCE_FEED);
        boolean allTimed = streams.stream()
                .allMatch(stream -> ReferenceFiles.timeOf(stream).isPresent());
        return time.or(() -> ReferenceFiles.timeOf(streams.getFirst()).filter(_ -> allTimed))
                .map(from -> new ReferenceStream(name, from, file));
    }

    private static List<CannedResponse> responses(SettingsFile json) throws Refusal {
        List<CannedResponse> responses = new ArrayList<>();
        for (SettingsFile response : json.objects("http")) {
            int status = response.number("code").orElse(200L).intValue();
            responses.add(new CannedResponse(
                    response.text("method").orElse(""),
                    response.required("url", response.text("url")),
                    status,
                    response.text("message").orElse(status == 200 ? "OK" : ""),
                    List.copyOf(response.table("headers").entrySet()),
                    response.text("body").orElse(null)));
        }
        return responses;
    }

    /** Its parts, with their context data, and its reference data. */
    List<ByteSource> files() {
        return Stream.concat(
                        references.stream().map(ReferenceStream::data),
                        parts.stream().flatMap(part -> Stream.of(part.data(), part.context())))
                .filter(Objects::nonNull)
                .toList();
    }

    /**
     * A copy in which the other sample's settings win. Its headers are added to these; its parts, or its references, replace
     * these.
     */
    public Sample overriddenBy(Sample other) {
        return new Sample(
                other.pipeline.or(this::pipeline),
                other.feed.or(this::feed),
                other.streamId.or(this::streamId),
                other.createTime.or(this::createTime),
                other.effectiveTime.or(this::effectiveTime),
                other.now.or(this::now),
                headers.overlaidBy(other.headers),
                other.parts.isEmpty() ? parts : other.parts,
                other.references.isEmpty() ? references : other.references,
                other.user.or(this::user),
                other.parentId.or(this::parentId),
                hosts,
                responses,
                Stream.concat(hints.stream(), other.hints.stream()).toList(),
                other.parts.isEmpty() ? streamType : other.streamType);
    }

    /** With the clock pinned at a time, unless it is pinned already. */
    public Sample pinnedAt(Instant time) {
        return new Sample(
                pipeline,
                feed,
                streamId,
                createTime,
                effectiveTime,
                now.or(() -> Optional.of(time)),
                headers,
                parts,
                references,
                user,
                parentId,
                hosts,
                responses,
                hints,
                streamType);
    }

    /** The pipeline that it names: among the user's own documents if it is there, and else among the libraries'. */
    public Document pipelineIn(List<Document> own, Snapshot all) throws Refusal {
        List<Document> pipelines = own.stream()
                .filter(document -> document.type().equals(DocumentType.PIPELINE))
                .toList();
        String choices = pipelines.isEmpty()
                ? ""
                : " The content has "
                        + MessageText.choices(
                                pipelines.stream()
                                        .map(document -> MessageText.quote(document.name()))
                                        .sorted()
                                        .toList(),
                                10)
                        + ".";
        String name =
                pipeline.orElseThrow(() -> new Refusal(ProjectCodes.USAGE.fatal("No pipeline is named." + choices)));
        List<Document> named = all.find(DocumentType.PIPELINE, name)
                .map(List::of)
                .orElseGet(() -> {
                    List<Document> everywhere = all.named(DocumentType.PIPELINE, name);
                    List<Document> mine = everywhere.stream()
                            .filter(found -> pipelines.stream()
                                    .anyMatch(document -> document.uuid().equals(found.uuid())))
                            .toList();
                    return mine.isEmpty() ? everywhere : mine;
                });
        if (named.size() != 1) {
            throw new Refusal(ProjectCodes.USAGE.fatal(
                    named.isEmpty()
                            ? "There is no pipeline named " + MessageText.quote(name) + "." + choices
                            : named.size() + " pipelines are named " + MessageText.quote(name)
                                    + ". Give a UUID instead: "
                                    + MessageText.choices(
                                            named.stream().map(Document::uuid).toList(), 10) + "."));
        }
        return named.getFirst();
    }

    /**
     * @param own the user's own documents, among which a pipeline with a reference feed's name translates that feed
     * @throws Refusal if there is no input, or a file cannot be read
     */
    public RunRequest toRequest(Document toRun, List<Document> own, Snapshot all, TrustGrants trust) throws Refusal {
        checkReadable();
        Clock clock = now.map(time -> Clock.fixed(time, ZoneOffset.UTC)).orElse(Clock.systemUTC());
        List<Part> chosen = DownloadedStream.narrowed(parts, streamId);
        DownloadedStream download = DownloadedStream.among(chosen);
        Instant created =
                createTime.or(download::createTime).orElse(clock.instant()).truncatedTo(ChronoUnit.MILLIS);
        RawStream stream = new RawStream(
                feed.or(download::feed).orElse(DEFAULT_FEED),
                streamId.or(download::id).orElse(1L),
                streamType.or(download::type).orElse(RawStream.RAW_EVENTS),
                created,
                effectiveTime.or(download::effectiveTime).orElse(created),
                chosen.stream()
                        .map(part -> part.withHeaders(headers.overlaidBy(part.headers())))
                        .toList());
        List<RunRequest.Reference> typed = new ArrayList<>();
        for (ReferenceStream file : references) {
            typed.addAll(ReferenceFiles.streamsIn(file, own, all));
        }
        return new RunRequest(
                all,
                toRun.uuid(),
                stream,
                typed,
                new RunEnvironment(
                        clock,
                        trust,
                        user.orElse(null),
                        parentId.or(download::parentId).orElse(null),
                        hosts,
                        responses));
    }

    /**
     * The run of this sample in its project.
     *
     * @throws Refusal also if a document that it needs could not be read
     */
    public RunRequest toRequest(Project project, TrustGrants trust) throws Refusal {
        Snapshot all = project.snapshot();
        List<Document> own = project.content().documents();
        RunRequest request = toRequest(pipelineIn(own, all), own, all, trust);
        DependencyGraph.checkWhole(request, project.content().faults());
        return request;
    }

    private void checkReadable() throws Refusal {
        if (parts.isEmpty()) {
            throw new Refusal(
                    ProjectCodes.USAGE.fatal("There is no input. Give --input FILE, or a sample that has parts."));
        }
        for (ByteSource data : files()) {
            try (InputStream in = data.open()) {
                in.read();
            } catch (IOException e) {
                throw new Refusal(FileFaults.unreadable(data.label(), e));
            }
        }
    }
}
