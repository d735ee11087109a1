package dev.sluice.exchange;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.LoaderSetting;
import dev.sluice.content.ProcessorFilter;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.V2Detail;
import dev.sluice.content.pipeline.PipelineLayer;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.project.DependencyGraph;
import dev.sluice.project.SampleStore;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a user must do to get events from a pack on a server.
 *
 * @param needs what the server must already hold
 * @param steps what is left to do there, in order, each as a sentence or two
 */
public record ServerChecklist(List<String> needs, List<String> steps) {
    public static final String NEEDS = "The server must already hold:";
    public static final String STEPS = "To do on the server:";
    public static final ServerChecklist NONE = new ServerChecklist(List.of(), List.of());

    static ServerChecklist of(List<Document> packed, PackFormat format, PackContents contents, ServerForm form) {
        Builder builder = new Builder(packed, contents, form);
        return new ServerChecklist(builder.needs(format), builder.steps());
    }

    /** As plain text, with a heading for each list. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        if (!needs.isEmpty()) {
            lines.add(NEEDS);
            needs.forEach(need -> lines.add("  - " + need));
            lines.add("");
        }
        if (!steps.isEmpty()) {
            lines.add(STEPS);
            IntStream.range(0, steps.size()).forEach(step -> lines.add("  " + (step + 1) + ". " + steps.get(step)));
        }
        return lines;
    }

    private static final class Builder {
        private final List<Document> packed;
        private final Set<String> uuids;
        private final List<Document> running;
        private final ServerForm form;

        /** Every document that the pack uses, including those of libraries, which are not packed. */
        private final List<Document> needed;

        Builder(List<Document> packed, PackContents contents, ServerForm form) {
            this.packed = packed;
            this.form = form;
            uuids = packed.stream().map(Document::uuid).collect(toSet());
            running = contents.running();
            needed = form.graph().closureOf(contents.chosen().documents()).stream()
                    .flatMap(uuid -> form.documents().find(uuid).stream())
                    .filter(document -> !document.type().isFolder())
                    .sorted(Comparator.comparing(Document::toString))
                    .toList();
        }

        List<String> needs(PackFormat format) {
            Stream<String> version = format == PackFormat.V1
                    ? Stream.empty()
                    : Stream.of(
                            V2Detail.in(packed).contains(V2Detail.EMBEDDING)
                                    ? "Stroom 7.11 or later to import a V2 pack, and 7.13 for its embedded documents"
                                    : "Stroom 7.11 or later, since the pack is V2");
            Stream<String> held = needed.stream()
                    .filter(document -> !uuids.contains(document.uuid()))
                    .map(document -> document
                            + document.field("systemId").map(id -> ", as " + id).orElse(""));
            Stream<String> unknown = needed.stream()
                    .flatMap(DependencyGraph::referencesOf)
                    .filter(ref -> form.documents().find(ref.uuid()).isEmpty())
                    .map(ref -> ref + ", which Sluice has not seen");
            return Stream.of(version, held, unknown)
                    .flatMap(Function.identity())
                    .distinct()
                    .toList();
        }

        List<String> steps() {
            List<String> steps = new ArrayList<>(List.of("Import the pack, with Tools > Import."));
            packed.stream().flatMap(document -> renameOf(document).stream()).forEach(steps::add);
            Map<Boolean, List<Document>> pipelines = running.stream()
                    .collect(Collectors.partitioningBy(pipeline -> form.feeds().feedsOf(pipeline).stream()
                            .anyMatch(feed -> feed.meta().isTrue("reference"))));
            Map<String, List<ProcessorFilter>> filters = packed.stream()
                    .flatMap(document -> ProcessorFilter.of(document).stream())
                    .collect(groupingBy(ProcessorFilter::pipeline));
            // An event that is processed before its reference data is never looked up again.
            pipelines
                    .getOrDefault(true, List.of())
                    .forEach(pipeline -> filterOf(pipeline, filters).ifPresent(steps::add));
            referenceFeeds()
                    .forEach(
                            feed -> steps.add(
                                    "Unless it has some, send reference data to the feed " + feed
                                            + ", with an EffectiveTime header no later than the earliest event. Let it be processed before any event is."));
            List<Document> translations = pipelines.getOrDefault(false, List.of());
            translations.forEach(pipeline -> filterOf(pipeline, filters).ifPresent(steps::add));
            Map<String, List<JsonObject>> samples = form.project().samples().stream()
                    .map(SampleStore::readOrEmpty)
                    .collect(groupingBy(SampleStore::feedOf));
            translations.stream()
                    .flatMap(pipeline -> form.feeds().feedsOf(pipeline).stream())
                    .map(Document::name)
                    .distinct()
                    .forEach(feed -> steps.add("Send logs with the header Feed: " + feed
                            + headersOf(samples.getOrDefault(feed, List.of())) + "."));
            return steps;
        }

        private Optional<String> renameOf(Document document) {
            List<String> former = form.formerNames().of(document).stream()
                    .map(MessageText::quote)
                    .toList();
            String renamed = document + " was once " + MessageText.choices(former, former.size())
                    + ". If the server has it so, ";
            return former.isEmpty()
                    ? Optional.empty()
                    : Optional.of(renamed
                            + (document.type().equals(DocumentType.FEED)
                                    ? "tick Use Import Names, and give its senders and processor filters the new name."
                                    : "tick Use Import Names to rename it. The pack runs either way."));
        }

        private Optional<String> filterOf(Document pipeline, Map<String, List<ProcessorFilter>> filters) {
            if (filters.containsKey(pipeline.uuid())) {
                return Optional.of("Enable the processor filter of " + pipeline
                        + ", on its Processors tab, unless another already runs it.");
            }
            List<String> streams = form.feeds().feedsOf(pipeline).stream()
                    .map(feed -> form.feeds().streamTypeOf(pipeline, feed) + " from " + feed.name())
                    .toList();
            return streams.isEmpty() && !form.feeds().isFeedUnknown(pipeline)
                    ? Optional.empty()
                    : Optional.of("Nothing runs " + pipeline
                            + " without a processor filter. Unless it has one, add one for "
                            + (streams.isEmpty()
                                    ? "its feed."
                                    : MessageText.all(streams) + ". Sluice can pack one: see export's --filters."));
        }

        private List<String> referenceFeeds() {
            return needed.stream()
                    .filter(document -> document.type().equals(DocumentType.PIPELINE))
                    .flatMap(pipeline -> PipelineLayer.of(form.of(pipeline)).references().added().stream())
                    .map(PipelineLayer.Reference::loader)
                    .filter(loader -> !loader.streamType().equals(LoaderSetting.CONTEXT))
                    .flatMap(loader -> loader.feedRef().stream())
                    .map(DocumentRef::name)
                    .distinct()
                    .toList();
        }

        /** Names the samples' headers, except those that a server sets as it receives a stream. */
        private static String headersOf(List<JsonObject> samples) {
            List<String> headers = samples.stream()
                    .flatMap(settings -> Stream.concat(Stream.of(settings), settings.objects("parts").stream()))
                    .flatMap(owner -> owner.object("meta").members().keySet().stream())
                    .filter(header -> !header.matches("(?i)Feed|GUID|Remote.*|Receipt.*|Received.*"))
                    .distinct()
                    .sorted()
                    .toList();
            return headers.isEmpty() ? "" : ", and with " + MessageText.all(headers) + " as the samples have";
        }
    }
}
