package dev.sluice.exchange;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.pack.Pack;
import dev.sluice.core.Cancellation;
import dev.sluice.project.Project;
import dev.sluice.project.SampleStore;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses the documents of a pack, and gives each the form and the version in which it leaves. */
public final class PackContents {
    private final ServerForm form;
    private final Project project;
    private final Pack chosen;

    /** The pipelines that are packed to be run, and not only as another's parent or loader. */
    private final List<Document> running;

    /** @param wanted empty for all of the project's own documents */
    public PackContents(ServerForm form, List<Document> wanted) {
        this.form = form;
        project = form.project();
        Set<String> run = new HashSet<>();
        chosen = wanted.isEmpty() ? project.content() : partOf(wanted, run);
        running = chosen.documents().stream()
                .filter(document -> document.type().equals(DocumentType.PIPELINE)
                        && (wanted.isEmpty() || run.contains(document.uuid())))
                .sorted(Comparator.comparing(Document::name))
                .toList();
    }

    /** The chosen documents, as the project has them. */
    public Pack chosen() {
        return chosen;
    }

    List<Document> running() {
        return running;
    }

    /** The chosen documents in their exported form, with any new processor filters. */
    public List<Document> leaving(AddedFilters filters, Cancellation cancellation) {
        List<Document> documents = chosen.documents().stream().map(form::of).toList();
        Stream<Document> added = running.stream()
                .filter(pipeline -> switch (filters) {
                    case ALL -> true;
                    case NEW -> !project.isZip() && form.provenance().isHomeMade(pipeline);
                    case NONE -> false;
                })
                .flatMap(pipeline -> form.newFiltersOf(pipeline).stream());
        return Stream.concat(
                        DocumentVersions.settle(documents, project, form.provenance(), cancellation).stream(), added)
                .toList();
    }

    /**
     * Some documents and all that they need, with their feeds, their filters and the folders that hold them.
     *
     * @param run is given the UUIDs of the pipelines that are to be run
     */
    private Pack partOf(List<Document> wanted, Set<String> run) {
        List<Document> own = project.content().documents();
        List<Document> start = new ArrayList<>(wanted);
        wanted.forEach(document -> run.add(document.uuid()));
        Set<String> needed = Set.of();
        for (Set<String> more = form.graph().closureOf(start);
                !more.equals(needed);
                more = form.graph().closureOf(start)) {
            needed = more;
            start.addAll(feedsOfSamples(needed));
            for (Document document : own) {
                if (needed.contains(document.uuid()) && translatesFeedAmong(document, needed)) {
                    run.add(document.uuid());
                }
                if (run.contains(document.uuid())) {
                    start.addAll(form.feeds().likelyFeedsOf(document));
                    form.feeds().filtersOf(document).forEach(filter -> start.add(filter.document()));
                } else if (form.formerNames().namesRenamed(document, needed)) {
                    start.add(document);
                }
            }
        }
        Set<String> uuids = needed;
        // What was left out, and cannot even be told by its UUID, may be needed too.
        return new Pack(
                own.stream().filter(document -> uuids.contains(document.uuid())).toList(),
                List.of(),
                project.content().omissions().stream()
                        .filter(fault -> fault.uuid().isEmpty() || fault.concerns(uuids))
                        .toList());
    }

    private boolean translatesFeedAmong(Document pipeline, Set<String> uuids) {
        return pipeline.type().equals(DocumentType.PIPELINE)
                && form.documents().named(DocumentType.FEED, pipeline.name()).stream()
                        .anyMatch(feed -> uuids.contains(feed.uuid()));
    }

    private List<Document> feedsOfSamples(Set<String> pipelines) {
        return project.samples().stream()
                .map(SampleStore::readOrEmpty)
                .filter(settings -> SampleStore.pipelinesOf(settings, form.documents())
                        .anyMatch(pipeline -> pipelines.contains(pipeline.uuid())))
                .flatMap(settings -> Stream.concat(
                        Stream.of(SampleStore.feedOf(settings)), SampleStore.referenceFeedsOf(settings).stream()))
                .flatMap(feed -> form.documents().named(DocumentType.FEED, feed).stream())
                .toList();
    }
}
