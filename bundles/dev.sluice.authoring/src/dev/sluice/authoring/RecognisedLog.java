package dev.sluice.authoring;

import dev.sluice.authoring.fault.AuthoringCodes;
import dev.sluice.authoring.format.LogHead;
import dev.sluice.authoring.format.LogSyntax;
import dev.sluice.authoring.mapping.LogField;
import dev.sluice.authoring.mapping.LogRecords;
import dev.sluice.content.Document;
import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.BoundedLog;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.stream.ByteSource;
import dev.sluice.core.stream.Part;
import dev.sluice.core.stream.PartHeaders;
import dev.sluice.core.stream.RawStream;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.LinkObserver;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.pipeline.run.OutputDestinations;
import dev.sluice.project.DownloadedStream;
import dev.sluice.project.SampleStore;
import dev.sluice.xslt.state.RunEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file that has been recognised, and parsed from end to end.
 *
 * @param download its streams, if it is a zip of them
 * @param received when its stream is taken to have been created
 */
public record RecognisedLog(
        Path file,
        Optional<DownloadedStream> download,
        Instant received,
        LogHead head,
        LogSyntax syntax,
        LogRecords records,
        List<LogField> fields) {

    public static RecognisedLog of(Path file, Engine engine, Cancellation cancellation) throws Refusal {
        Optional<DownloadedStream> download = DownloadedStream.in(file);
        BoundedLog log = new BoundedLog();
        try {
            LogHead head = LogHead.of(firstDataOf(partsOf(file, download)), file);
            LogSyntax syntax = LogSyntax.of(head, file);
            LogRecords records = new LogRecords(syntax);
            // The time is set a day after the file was written, so that in no zone does a date without a year fall in
            // the future.
            Instant received = download.flatMap(DownloadedStream::createTime)
                    .orElse(Files.getLastModifiedTime(file)
                            .toInstant()
                            .plus(Duration.ofDays(1))
                            .truncatedTo(ChronoUnit.SECONDS));
            DraftDocuments drafts = new DraftDocuments(List.of(), head, syntax, Snapshot.of(List.of()));
            List<Document> documents = drafts.forEvents("Fields", "FIELDS", "");
            engine.run(
                    requestOf(partsOf(file, download), received, documents, List.of()),
                    OutputDestinations.DISCARD,
                    new LinkObserver() {
                        @Override
                        public XmlSink onEvents(PipelineElement from, XmlSink next) {
                            return from.role() == ElementRole.PARSER ? records : next;
                        }
                    },
                    log,
                    cancellation);
            List<LogField> fields = records.fields();
            if (fields.isEmpty()) {
                throw new Refusal(AuthoringCodes.LOG_UNRECOGNISED
                        .fatal(file.getFileName() + " looks like " + syntax.description() + ", but gives no record."
                                + log.kept().stream()
                                        .filter(message -> message.severity().isFault())
                                        .findFirst()
                                        .map(fault -> " " + fault.message())
                                        .orElse(""))
                        .at(SourceLocation.inFile(file.toString())));
            }
            return new RecognisedLog(file, download, received, head, syntax, records, fields);
        } catch (IOException e) {
            throw new Refusal(FileFaults.unreadable(file, e));
        }
    }

    /**
     * The parts to run. A plain file is given the usual headers. A download keeps just its own, so that any that the
     * server lacks are noticed.
     */
    private static List<Part> partsOf(Path file, Optional<DownloadedStream> download) {
        return download.map(DownloadedStream::parts)
                .orElseGet(() ->
                        List.of(Part.of(ByteSource.of(file)).withHeaders(PartHeaders.of(SampleStore.USUAL_HEADERS))));
    }

    private static ByteSource firstDataOf(List<Part> parts) throws IOException {
        for (Part part : parts) {
            if (part.data().size() > 0) {
                return part.data();
            }
        }
        return parts.getFirst().data();
    }

    /** @param documents a feed first, and a pipeline last */
    RunRequest requestOf(List<Document> documents, List<Document> beneath) {
        return requestOf(partsOf(file, download), received, documents, beneath);
    }

    /** The feed from which it was downloaded. */
    Optional<String> feed() {
        return download.flatMap(DownloadedStream::feed);
    }

    private static RunRequest requestOf(
            List<Part> parts, Instant received, List<Document> documents, List<Document> beneath) {
        return new RunRequest(
                Snapshot.of(Stream.concat(beneath.stream(), documents.stream()).toList()),
                documents.getLast().uuid(),
                new RawStream(documents.getFirst().name(), 1, RawStream.RAW_EVENTS, received, received, parts),
                List.of(),
                RunEnvironment.offline(Clock.systemUTC()));
    }

    /** The name of its feed, or else of the file, in words such as {@code Gate Logons}. */
    public String suggestedName() {
        String stem = feed().map(
                        feed -> feed.toLowerCase(Locale.ROOT).replaceFirst("(?<=.)[-_](events|reference)$", ""))
                .orElse(String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""))
                .replaceAll("[^\\p{L}\\d]+", " ")
                .strip();
        return stem.isEmpty()
                ? "Log"
                : Pattern.compile("(?<![\\p{L}\\d])\\p{L}")
                        .matcher(stem)
                        .replaceAll(first -> first.group().toUpperCase(Locale.ROOT));
    }

    /** A sentence that gives its format, encoding and number of records. */
    public String description() {
        return file.getFileName() + " is " + syntax.description() + " in "
                + head.encoding().name() + ", with " + MessageText.count(records.count(), "record") + ".";
    }
}
