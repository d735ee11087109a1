package dev.sluice.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.authoring.mapping.DateOrder;
import dev.sluice.authoring.mapping.EventStylesheet;
import dev.sluice.authoring.mapping.TimeMapping;
import dev.sluice.content.BuiltInLibrary;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.SchemaSet;
import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.BoundedLog;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.LinkObserver;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.project.DocumentStore;
import dev.sluice.project.NewDocuments;
import dev.sluice.project.Project;
import dev.sluice.project.ProjectCodes;
import dev.sluice.stepping.results.OutputItemObserver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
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
public record DraftTranslation(
        RecognisedLog recognised,
        String name,
        TimeMapping timeMapping,
        String mapping,
        List<String> assumptions,
        List<Document> documents) {

    private static final Pattern VERSION = Pattern.compile("file://event-logging-v(\\d+(?:\\.\\d+)*)\\.xsd");
    private static final int LONGEST_PREVIEW = 20_000;

    /** The choices that cannot be worked out from the log. */
    public record Choices(String name, Optional<DateOrder> order, Optional<ZoneId> zone) {}

    /**
     * What a run of the whole log gave.
     *
     * @param start the start of its output
     */
    public record Trial(long read, long written, Optional<Diagnostic> firstFault, String start) {
        public String words() {
            return MessageText.count(read, "record") + (read == 1 ? " gives " : " give ")
                    + MessageText.count(written, "valid event") + ".";
        }
    }

    /** @param beneath the project's documents and libraries */
    public static DraftTranslation of(RecognisedLog recognised, Choices choices, Project beneath) throws Refusal {
        Snapshot known = beneath.snapshot();
        String feed = recognised
                .feed()
                .filter(own -> known.named(DocumentType.FEED, own).isEmpty())
                .orElse(DraftDocuments.feedNameOf(choices.name, "EVENTS"));
        NewDocuments.checkName(choices.name);
        if (!known.named(DocumentType.FEED, feed).isEmpty()
                || !known.named(DocumentType.PIPELINE, choices.name + " Events").isEmpty()) {
            throw new Refusal(ProjectCodes.NAME_REFUSED.fatal("There is already a translation named "
                    + MessageText.quote(choices.name) + ". Give another name."));
        }
        TimeMapping timeMapping =
                new TimeMapping(recognised.fields(), choices.order, choices.zone, recognised.received());
        EventStylesheet stylesheet =
                new EventStylesheet(recognised.syntax(), recognised.records(), recognised.fields(), timeMapping);
        DraftDocuments drafts = new DraftDocuments(
                new DocumentStore(beneath).folders(List.of(choices.name)),
                recognised.head(),
                recognised.syntax(),
                known);
        return new DraftTranslation(
                recognised,
                choices.name,
                timeMapping,
                stylesheet.mapping(),
                timeMapping.assumptions(choices.order.isPresent()),
                drafts.forEvents(choices.name, feed, stylesheet.write(versionIn(known))));
    }

    /** The newest known version of the event schema. A library's schemas hide the built-in ones. */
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
        RunRequest request = recognised.requestOf(documents, beneath.documents());
        BoundedLog log = new BoundedLog();
        AtomicLong events = new AtomicLong();
        AtomicLong dropped = new AtomicLong();
        long read = recognised.records().count();
        try {
            LinkObserver counting = new OutputItemObserver(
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
}
