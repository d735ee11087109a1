package dev.sluice.exchange;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.pack.Pack;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.DependencyGraph;
import dev.sluice.project.Project;
import dev.sluice.project.Provenance;
import dev.sluice.project.SampleStore;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses the documents of a pack, and gives each the form and the version in which it leaves. */
public final class PackContents {
    private final ServerForm form;
    private final Project project;
    private final Pack chosen;

    /** The pipelines that are packed to be run, and not only as another's parent or loader. */
    private final List<Document> running;

    /**
     * @param graph of the project's snapshot
     * @param wanted empty for all of the project's own documents
     */
    public PackContents(Project project, DependencyGraph graph, List<Document> wanted) throws Refusal {
        this.project = project;
        form = new ServerForm(project, graph, Provenance.in(project.ownFolder()));
        Set<String> run = new HashSet<>();
        chosen = wanted.isEmpty() ? project.content() : partOf(wanted, run);
        running = chosen.documents().stream()
                .filter(document -> document.type().equals(DocumentType.PIPELINE)
                        && (wanted.isEmpty() || run.contains(document.uuid())))
                .sorted(Comparator.comparing(Document::name))
                .toList();
    }

    /**
     * What an export of the project would send for a pack's documents, by UUID, so that a pack which comes back is not taken for a change.
     * If the pack renames anything, the two are not interchangeable: the project's stylesheets would lose what they name.
     */
    public static Map<String, Document> counterpartsOf(Pack pack, Project project, Provenance provenance) {
        ServerForm form = new ServerForm(project, new DependencyGraph(project.snapshot()), provenance);
        List<Document> known = pack.documents().stream()
                .flatMap(incoming -> form.documents().find(incoming.uuid()).stream())
                .toList();
        boolean renames = pack.documents().stream()
                .anyMatch(incoming -> form.documents()
                        .find(incoming.uuid())
                        .filter(own -> !own.name().equals(incoming.name()))
                        .isPresent());
        Set<String> own =
                project.content().documents().stream().map(Document::uuid).collect(toSet());
        return known.stream()
                .filter(document -> own.contains(document.uuid()))
                .flatMap(document -> Stream.concat(
                        Stream.of(renames ? document : form.of(document)), form.newFiltersOf(document).stream()))
                .collect(toMap(Document::uuid, document -> document, (first, _) -> first));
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

    /** The places where the chosen documents rely on a name that a server may not give them. */
    public List<Diagnostic> namingFaults() {
        return chosen.documents().stream()
                .flatMap(user -> form.formerNames().faultsIn(user, form.feeds()::likelyFeedsOf).stream())
                .toList();
    }

    /** The written pack, as a server holds it whose import keeps the old names. Empty if that changes no code. */
    public Optional<Pack> underOldNames(Pack written) {
        return form.formerNames().asKeptBy(written);
    }

    /** @param packed the documents that have left, but the folders */
    public ServerChecklist checklistFor(List<Document> packed, PackFormat format) {
        return ServerChecklist.of(packed, format, this, form);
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
