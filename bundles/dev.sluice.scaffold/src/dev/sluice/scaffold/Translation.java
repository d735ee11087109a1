package dev.sluice.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.BuiltInLibrary;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.SchemaSet;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Tally;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.Observer;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.project.Blank;
import dev.sluice.project.Changes;
import dev.sluice.project.DownloadedStream;
import dev.sluice.project.Project;
import dev.sluice.project.ProjectCodes;
import dev.sluice.project.Samples;
import dev.sluice.project.Shelves;
import dev.sluice.scaffold.mapping.DateOrder;
import dev.sluice.scaffold.mapping.EventSheet;
import dev.sluice.scaffold.mapping.Timing;
import dev.sluice.stepping.survey.PieceWatch;
import dev.sluice.xslt.date.StandardTime;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A first translation of a log, which is yet to be written anywhere.
 *
 * @param mapping which field has been taken for what
 * @param assumptions what the log leaves open, each as a sentence
 * @param documents the feed first, and the pipeline last
 */
public record Translation(
        Intake intake, String name, Timing timing, String mapping, List<String> assumptions, List<Document> documents) {

    private static final Pattern VERSION = Pattern.compile("file://event-logging-v(\\d+(?:\\.\\d+)*)\\.xsd");
    private static final int LONGEST_PREVIEW = 20_000;

    /** What only the user can know. */
    public record Choices(String name, Optional<DateOrder> order, Optional<ZoneId> zone) {}

    /**
     * What a run of the whole log gave.
     *
     * @param start that of its output
     */
    public record Trial(long read, long written, Optional<Diagnostic> firstFault, String start) {
        public String words() {
            return Words.count(read, "record") + (read == 1 ? " gives " : " give ")
                    + Words.count(written, "valid event") + ".";
        }
    }

    /** @param beneath the project's documents and libraries */
    public static Translation of(Intake intake, Choices choices, Project beneath) throws Refusal {
        Snapshot known = beneath.snapshot();
        String feed = intake.feed()
                .filter(own -> known.named(DocumentType.FEED, own).isEmpty())
                .orElse(Drafts.feedNameOf(choices.name, "EVENTS"));
        Blank.checkName(choices.name);
        if (!known.named(DocumentType.FEED, feed).isEmpty()
                || !known.named(DocumentType.PIPELINE, choices.name + " Events").isEmpty()) {
            throw new Refusal(ProjectCodes.NAME_REFUSED.fatal(
                    "There is already a translation named " + Words.quote(choices.name) + ". Give another name."));
        }
        Timing timing = new Timing(intake.fields(), choices.order, choices.zone, intake.received());
        EventSheet sheet = new EventSheet(intake.syntax(), intake.survey(), intake.fields(), timing);
        Drafts drafts = new Drafts(
                new Shelves(beneath).folders(List.of(choices.name)), intake.specimen(), intake.syntax(), known);
        return new Translation(
                intake,
                choices.name,
                timing,
                sheet.mapping(),
                timing.assumptions(choices.order.isPresent()),
                drafts.forEvents(choices.name, feed, sheet.write(versionIn(known))));
    }

    /** The newest that is known. A library's schemas hide the built-in ones. */
    private static String versionIn(Snapshot known) {
        return known.all(DocumentType.XML_SCHEMA).stream()
                .flatMap(schema -> VERSION.matcher(SchemaSet.systemIdOf(schema)).results())
                .map(found -> found.group(1))
                .max(Comparator.comparing(ModuleDescriptor.Version::parse))
                .orElse(BuiltInLibrary.NEWEST_EVENT_VERSION);
    }

    /** @param most how many records to stop after */
    public Trial tryOut(Project beneath, long most, Engine engine, Cancellation cancellation) throws IOException {
        ByteArrayOutputStream start = new ByteArrayOutputStream() {
            @Override
            @NonNullByDefault({})
            public void write(byte[] bytes, int offset, int length) {
                super.write(bytes, offset, size() < LONGEST_PREVIEW ? length : 0);
            }
        };
        RunRequest request = intake.requestOf(documents, beneath.documents());
        Tally log = new Tally();
        AtomicLong events = new AtomicLong();
        AtomicLong dropped = new AtomicLong();
        long read = intake.survey().records();
        try {
            Observer counting = new PieceWatch(
                    request.assemble(), piece -> (piece.isDropped() ? dropped : events).incrementAndGet());
            engine.run(
                    request,
                    (_, _) -> start,
                    counting,
                    log,
                    () -> events.get() + dropped.get() >= most || cancellation.isRequested());
        } catch (CancellationException enough) {
            cancellation.check();
            read = events.get() + dropped.get();
        } catch (Refusal refusal) {
            refusal.reasons().forEach(log::report);
        }
        return new Trial(
                read,
                events.get(),
                log.kept().stream()
                        .filter(message -> message.severity().isFault())
                        .findFirst(),
                start.toString(UTF_8));
    }

    /**
     * Adds the documents and a sample to a project, which is made if need be.
     *
     * @return the sample's folder
     */
    public Path addTo(Project project) throws Refusal {
        Changes changes = project.changes();

        new Shelves(project).put(documents, changes);
        Path sample = Samples.newFolder(project, name);
        JsonObject settings = JsonObject.EMPTY
                .with("pipeline", documents.getLast().name())
                .with("feed", documents.getFirst().name());
        if (intake.download().flatMap(DownloadedStream::createTime).isEmpty()) {
            settings = settings.with("createTime", StandardTime.format(intake.received()));
        }
        String data = Samples.bring(intake.file(), sample, changes);
        Samples.create(
                sample,
                intake.download().isPresent()
                        ? settings.with("inputZip", data)
                        : settings.with("meta", Samples.jsonOf(Samples.USUAL_HEADERS))
                                .with("parts", List.of(JsonObject.EMPTY.with("input", data))),
                changes);
        changes.apply();
        return sample;
    }
}
