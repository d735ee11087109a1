package dev.sluice.scaffold;

import dev.sluice.content.Document;
import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Place;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Tally;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.core.stream.Data;
import dev.sluice.core.stream.Headers;
import dev.sluice.core.stream.Part;
import dev.sluice.core.stream.RawStream;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.Observer;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.model.Element;
import dev.sluice.pipeline.model.Role;
import dev.sluice.pipeline.run.Outputs;
import dev.sluice.project.DownloadedStream;
import dev.sluice.project.Samples;
import dev.sluice.scaffold.format.Specimen;
import dev.sluice.scaffold.format.Syntax;
import dev.sluice.scaffold.mapping.Field;
import dev.sluice.scaffold.mapping.FieldSurvey;
import dev.sluice.xslt.state.Surroundings;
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
public record Intake(
        Path file,
        Optional<DownloadedStream> download,
        Instant received,
        Specimen specimen,
        Syntax syntax,
        FieldSurvey survey,
        List<Field> fields) {

    public static Intake of(Path file, Engine engine, Cancellation cancellation) throws Refusal {
        Optional<DownloadedStream> download = DownloadedStream.in(file);
        Tally log = new Tally();
        try {
            Specimen specimen = Specimen.of(firstDataOf(partsOf(file, download)), file);
            Syntax syntax = Syntax.of(specimen, file);
            FieldSurvey survey = new FieldSurvey(syntax);
            // A day after it was written, so that no zone puts a date without a year in the future.
            Instant received = download.flatMap(DownloadedStream::createTime)
                    .orElse(Files.getLastModifiedTime(file)
                            .toInstant()
                            .plus(Duration.ofDays(1))
                            .truncatedTo(ChronoUnit.SECONDS));
            Drafts drafts = new Drafts(List.of(), specimen, syntax, Snapshot.of(List.of()));
            List<Document> documents = drafts.forEvents("Survey", "SURVEY", "");
            engine.run(
                    requestOf(partsOf(file, download), received, documents, List.of()),
                    Outputs.DISCARD,
                    new Observer() {
                        @Override
                        public XmlSink onEvents(Element from, XmlSink next) {
                            return from.role() == Role.PARSER ? survey : next;
                        }
                    },
                    log,
                    cancellation);
            List<Field> fields = survey.fields();
            if (fields.isEmpty()) {
                throw new Refusal(ScaffoldCodes.LOG_UNRECOGNISED
                        .fatal(file.getFileName() + " looks like " + syntax.description() + ", but gives no record."
                                + log.kept().stream()
                                        .filter(message -> message.severity().isFault())
                                        .findFirst()
                                        .map(fault -> " " + fault.message())
                                        .orElse(""))
                        .at(Place.inFile(file.toString())));
            }
            return new Intake(file, download, received, specimen, syntax, survey, fields);
        } catch (IOException e) {
            throw new Refusal(FileFaults.unreadable(file, e));
        }
    }

    /** A download has its own headers, and stand-ins would hide what the server lacks. */
    private static List<Part> partsOf(Path file, Optional<DownloadedStream> download) {
        return download.map(DownloadedStream::parts)
                .orElseGet(() -> List.of(Part.of(Data.of(file)).withHeaders(Headers.of(Samples.USUAL_HEADERS))));
    }

    private static Data firstDataOf(List<Part> parts) throws IOException {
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

    /** That from which it was downloaded. */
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
                Surroundings.offline(Clock.systemUTC()));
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

    /** What it is, as a sentence. */
    public String description() {
        return file.getFileName() + " is " + syntax.description() + " in "
                + specimen.encoding().name() + ", with " + Words.count(survey.records(), "record") + ".";
    }
}
