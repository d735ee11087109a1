package dev.sluice.exchange;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.ProcessorFilter;
import dev.sluice.content.Snapshot;
import dev.sluice.content.pipeline.EmbeddedDocuments;
import dev.sluice.content.pipeline.PipelineBody;
import dev.sluice.content.pipeline.PipelineLayer;
import dev.sluice.core.StroomVersion;
import dev.sluice.project.DependencyGraph;
import dev.sluice.project.Project;
import dev.sluice.project.Provenance;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Puts a project's documents in the form in which a server will run them as Sluice does. Nearly all are so already. */
final class ServerForm {
    private static final StroomVersion FIRST_TO_EMBED = StroomVersion.of(7, 13);

    private final Project project;
    private final Snapshot documents;
    private final DependencyGraph graph;
    private final Provenance provenance;
    private final FormerNames formerNames;
    private final PipelineFeeds feeds;

    /** The UUIDs of the pipelines that use each document, by its UUID. */
    private final Map<String, Set<String>> users = new HashMap<>();

    /** @param graph of the project's snapshot */
    ServerForm(Project project, DependencyGraph graph, Provenance provenance) {
        this.project = project;
        this.graph = graph;
        this.provenance = provenance;
        documents = graph.documents();
        formerNames = new FormerNames(provenance, documents, graph);
        feeds = new PipelineFeeds(project, documents);
        for (Document pipeline : documents.all(DocumentType.PIPELINE)) {
            PipelineLayer.of(pipeline)
                    .uses()
                    .forEach(used -> users.computeIfAbsent(used.uuid(), _ -> new HashSet<>())
                            .add(pipeline.uuid()));
        }
    }

    Project project() {
        return project;
    }

    Snapshot documents() {
        return documents;
    }

    DependencyGraph graph() {
        return graph;
    }

    Provenance provenance() {
        return provenance;
    }

    FormerNames formerNames() {
        return formerNames;
    }

    PipelineFeeds feeds() {
        return feeds;
    }

    Document of(Document document) {
        if (document.type().equals(DocumentType.PIPELINE)) {
            return withFeedNames(EmbeddedDocuments.unflag(
                    document,
                    uuid -> documents.find(uuid).map(used -> !isEmbedded(used)).orElse(!canEmbed())));
        }
        return ProcessorFilter.of(document)
                .map(ProcessorFilter::importable)
                .orElseGet(() -> formerNames.pinned(
                        !document.type().isInterpreted() || isEmbedded(document)
                                ? document
                                : EmbeddedDocuments.release(document)));
    }

    private boolean canEmbed() {
        return project.stroomVersion()
                .filter(version -> version.isBefore(FIRST_TO_EMBED))
                .isEmpty();
    }

    /** Unless its pipeline says so too, and no other uses it, a server may delete it. It then leaves as an ordinary document. */
    private boolean isEmbedded(Document document) {
        return canEmbed()
                && EmbeddedDocuments.ownerOf(document)
                        .flatMap(documents::find)
                        .filter(owner -> EmbeddedDocuments.embeddedBy(owner).contains(document.uuid())
                                && Set.of(owner.uuid()).equals(users.get(document.uuid())))
                        .isPresent();
    }

    /** A server finds reference streams by the feed's name as the loader has it. */
    private Document withFeedNames(Document pipeline) {
        return PipelineBody.editEntries(
                pipeline,
                "pipelineReferences",
                loader -> loader.object("feed")
                        .string("uuid")
                        .flatMap(uuid -> documents.find(DocumentType.FEED, uuid))
                        .map(feed -> loader.with("feed", loader.object("feed").with("name", feed.name())))
                        .orElse(loader));
    }

    /** One for each of its feeds, switched off; none if the project has a filter for it. */
    List<Document> newFiltersOf(Document pipeline) {
        return !feeds.filtersOf(pipeline).isEmpty()
                ? List.of()
                : feeds.feedsOf(pipeline).stream()
                        .map(feed -> ProcessorFilter.create(
                                pipeline, feed, namesOf(feed), feeds.streamTypeOf(pipeline, feed)))
                        .toList();
    }

    /** A feed's name and its former names, except any that another feed has taken. */
    private List<String> namesOf(Document feed) {
        return Stream.concat(
                        Stream.of(feed.name()),
                        formerNames.of(feed).stream()
                                .filter(name ->
                                        documents.named(DocumentType.FEED, name).isEmpty()))
                .toList();
    }
}
