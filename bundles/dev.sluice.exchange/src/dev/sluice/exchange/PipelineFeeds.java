package dev.sluice.exchange;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.LoaderSetting;
import dev.sluice.content.ProcessorFilter;
import dev.sluice.content.PropertyValue;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pipeline.PipelineLayer;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.stream.RawStream;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.element.ElementCatalogue;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.project.Project;
import dev.sluice.project.SampleStore;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Which feeds each pipeline takes. Only a processor filter settles that, so samples, names and folders are asked too. */
final class PipelineFeeds {
    private static final String EVENTS = "Events";

    private final Snapshot documents;
    private final Map<String, List<ProcessorFilter>> filters;

    /** By the UUID of the pipeline. */
    private final Map<String, Set<Document>> stated = new HashMap<>();

    private final Map<String, List<Document>> guessed = new HashMap<>();
    private final Map<String, List<PipelineElement>> elements = new HashMap<>();

    /** The UUIDs of the pipelines for which only one feed is guessed, and no other pipeline for that. */
    private final Set<String> paired = new HashSet<>();

    PipelineFeeds(Project project, Snapshot documents) {
        this.documents = documents;
        List<Document> own = project.content().documents();
        filters = own.stream()
                .flatMap(document -> ProcessorFilter.of(document).stream())
                .collect(groupingBy(ProcessorFilter::pipeline));
        filters.forEach((pipeline, list) ->
                list.forEach(filter -> filter.feeds().forEach(feed -> state(pipeline, feed))));
        for (Path sample : project.samples()) {
            JsonObject settings = SampleStore.readOrEmpty(sample);
            SampleStore.pipelinesOf(settings, documents)
                    .forEach(pipeline -> state(pipeline.uuid(), SampleStore.feedOf(settings)));
        }
        List<Document> pipelines = own.stream()
                .filter(document -> document.type().equals(DocumentType.PIPELINE))
                .toList();
        pipelines.forEach(pipeline -> state(pipeline.uuid(), pipeline.name()));
        guess(pipelines, own);
    }

    private void state(String pipeline, String feed) {
        documents
                .named(DocumentType.FEED, feed)
                .forEach(found -> stated.computeIfAbsent(pipeline, _ -> new LinkedHashSet<>())
                        .add(found));
    }

    /** A pipeline that is no other's parent or loader takes the feeds in its folder that no other has; if it is alone, in any folder. */
    private void guess(List<Document> pipelines, List<Document> own) {
        Set<String> used = pipelines.stream()
                .flatMap(pipeline -> Stream.concat(
                        pipeline.reference("parentPipeline").stream(), PipelineLayer.of(pipeline).uses().stream()))
                .map(DocumentRef::uuid)
                .collect(toSet());
        Set<String> taken = stated.entrySet().stream()
                .filter(claim ->
                        documents.find(claim.getKey()).filter(this::readsEvents).isEmpty())
                .flatMap(claim -> claim.getValue().stream())
                .map(Document::uuid)
                .collect(toSet());
        List<Document> unfed = pipelines.stream()
                .filter(pipeline -> !stated.containsKey(pipeline.uuid())
                        && !used.contains(pipeline.uuid())
                        && isProcessed(pipeline)
                        && !readsEvents(pipeline))
                .toList();
        for (boolean reference : List.of(false, true)) {
            pair(
                    unfed.stream()
                            .filter(pipeline -> writesReferenceData(pipeline) == reference)
                            .toList(),
                    own.stream()
                            .filter(feed -> feed.type().equals(DocumentType.FEED)
                                    && !taken.contains(feed.uuid())
                                    && feed.meta().isTrue("reference") == reference)
                            .toList());
        }
    }

    private void pair(List<Document> pipelines, List<Document> feeds) {
        Map<List<DocumentRef>, List<Document>> feedsByFolder = feeds.stream().collect(groupingBy(Document::folders));
        pipelines.stream().collect(groupingBy(Document::folders)).forEach((folder, neighbours) -> {
            List<Document> likely = feedsByFolder.getOrDefault(folder, pipelines.size() == 1 ? feeds : List.of());
            neighbours.forEach(pipeline -> guessed.put(pipeline.uuid(), likely));
            if (neighbours.size() == 1 && likely.size() == 1) {
                paired.add(neighbours.getFirst().uuid());
            }
        });
    }

    List<ProcessorFilter> filtersOf(Document pipeline) {
        return filters.getOrDefault(pipeline.uuid(), List.of());
    }

    /** Every feed that a pipeline may read, guesses included. */
    List<Document> likelyFeedsOf(Document pipeline) {
        return stated.containsKey(pipeline.uuid())
                ? List.copyOf(stated.getOrDefault(pipeline.uuid(), Set.of()))
                : guessed.getOrDefault(pipeline.uuid(), List.of());
    }

    /** The feeds on which a server should run a pipeline. A guess counts only if there is no other. */
    List<Document> feedsOf(Document pipeline) {
        boolean sure = stated.containsKey(pipeline.uuid()) || paired.contains(pipeline.uuid());
        return sure && isProcessed(pipeline) ? likelyFeedsOf(pipeline) : List.of();
    }

    /** Whether it needs a processor filter, but its feed cannot be told. */
    boolean isFeedUnknown(Document pipeline) {
        return guessed.containsKey(pipeline.uuid()) && feedsOf(pipeline).isEmpty();
    }

    String streamTypeOf(Document pipeline, Document feed) {
        return readsEvents(pipeline)
                ? EVENTS
                : feed.field("streamType")
                        .orElse(feed.meta().isTrue("reference") ? RunRequest.Reference.RAW : RawStream.RAW_EVENTS);
    }

    /** A server runs a loader for a lookup, and an extraction for a search, with no filter. */
    private boolean isProcessed(Document pipeline) {
        return elementsOf(pipeline)
                .map(element -> element.type().name())
                .noneMatch(type -> type.equals(ElementCatalogue.REFERENCE_DATA_FILTER.name())
                        || type.endsWith("ResultOutputFilter")
                        || type.endsWith("ExtractionOutputFilter"));
    }

    /** Only events that are already stored can be numbered, or indexed. */
    private boolean readsEvents(Document pipeline) {
        return elementsOf(pipeline)
                .map(element -> element.type().name())
                .anyMatch(type -> type.equals("IdEnrichmentFilter") || type.endsWith("IndexingFilter"));
    }

    private boolean writesReferenceData(Document pipeline) {
        return elementsOf(pipeline)
                .anyMatch(element -> new PropertyValue.Str(LoaderSetting.REFERENCE)
                        .equals(element.values().get("streamType")));
    }

    private Stream<PipelineElement> elementsOf(Document pipeline) {
        return elements.computeIfAbsent(pipeline.uuid(), _ -> assemble(pipeline)).stream();
    }

    private List<PipelineElement> assemble(Document pipeline) {
        try {
            return ElementCatalogue.assemble(pipeline, documents)
                    .source()
                    .downwards()
                    .toList();
        } catch (Refusal reportedWithTheCode) {
            return List.of();
        }
    }
}
