package dev.sluice.application;

import static java.util.stream.Collectors.toSet;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.ProcessorFilter;
import dev.sluice.content.Snapshot;
import dev.sluice.content.pack.DocumentFingerprint;
import dev.sluice.content.pack.MetaFile;
import dev.sluice.content.pipeline.EmbeddedDocuments;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.DependencyGraph;
import dev.sluice.project.DocumentStore;
import dev.sluice.project.FileTransaction;
import dev.sluice.project.NewDocuments;
import dev.sluice.project.Project;
import dev.sluice.project.ProjectCodes;
import dev.sluice.project.Provenance;
import dev.sluice.project.SampleStore;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Creates, renames, moves, copies and deletes a project's documents and folders. */
public final class DocumentActions {
    private static final Pattern FEED_NAME = Pattern.compile("[A-Z0-9_-]{3,}");

    /** Decides whether to go on with a rename that would break something. It stops the rename by throwing. */
    @FunctionalInterface
    public interface Consent {
        /** @param obstacles what would lose the document, each as a sentence */
        void ask(List<String> obstacles) throws Refusal;
    }

    private final Project project;
    private final DocumentStore store;

    public DocumentActions(Project project) {
        this.project = project;
        store = new DocumentStore(project);
    }

    /** Finds the documents to act on. */
    public DocumentStore store() {
        return store;
    }

    /** @return its UUID */
    public String create(DocumentType type, String name, List<String> folder) throws Refusal {
        Document made = NewDocuments.starting(type, name, foldersAt(folder));
        checkFree(made);
        apply(List.of(made), project.changes());
        return made.uuid();
    }

    /** A rename that is refused if anything which cannot follow finds the document by its name. */
    public void rename(Document document, String name) throws Refusal {
        rename(document, name, obstacles -> {
            throw new Refusal(ProjectCodes.NEEDS_CONSENT.fatal(document + " was not renamed. "
                    + String.join(" ", obstacles) + " Give --force to rename it even so."));
        });
    }

    /** Imports, dictionary calls and samples follow the name. So does the pipeline that translates a reference feed. */
    public void rename(Document document, String name, Consent consent) throws Refusal {
        checkNamed(document, "renamed");
        DocumentRename rename = new DocumentRename(project, document, name);
        // An export sees that a document of an interpreted type has changed. For any other type it may not, so that
        // gets its
        // new version now.
        Document renamed =
                document.type().isInterpreted() ? document.renamed(name) : withOwnVersion(document.renamed(name));
        checkFree(renamed);
        store.checkWhole(List.of(document));
        List<String> obstacles = name.equals(document.name()) ? List.of() : rename.obstacles();
        if (!obstacles.isEmpty()) {
            consent.ask(obstacles);
        }
        Map<String, Document> changed = new LinkedHashMap<>();
        relocated(document, renamed).forEach(own -> changed.put(own.uuid(), own));
        for (Document follower : rename.followers()) {
            checkFree(follower.renamed(name));
            changed.put(follower.uuid(), follower.renamed(name));
        }
        rename.rewrittenUsers(renamed).forEach(user -> changed.put(user.uuid(), user));
        FileTransaction changes = project.changes();
        rename.rewriteSamples(changes);
        if (!name.equals(document.name())) {
            addFormerNames(
                    Stream.concat(Stream.of(document), rename.followers().stream())
                            .toList(),
                    changes);
        }
        apply(List.copyOf(changed.values()), changes);
    }

    /** A pipeline takes its embedded documents and its processor filters with it. */
    public void move(Document document, List<String> folder) throws Refusal {
        Document moved = document.in(foldersAt(folder));
        if (moved.folders().stream().anyMatch(outer -> outer.uuid().equals(document.uuid()))) {
            throw new Refusal(ProjectCodes.USAGE.fatal("A folder cannot be moved into itself."));
        }
        checkNamed(document, "moved");
        checkFree(moved);
        Stream<Document> attached = Stream.concat(embeddedIn(document).stream(), filtersOf(document).stream())
                .map(own -> own.in(moved.folders()));
        apply(Stream.concat(relocated(document, moved).stream(), attached).toList(), project.changes());
    }

    /**
     * The copy of a pipeline has its own copies of the embedded documents, and the copy of one of those is an ordinary document.
     *
     * @return the copy's UUID
     */
    public String copy(Document document, String name) throws Refusal {
        if (document.type().isFolder()) {
            throw new Refusal(ProjectCodes.USAGE.fatal(
                    "A folder cannot be copied, as its documents would share their names. Copy each under a new one."));
        }
        checkNamed(document, "copied");
        List<Document> embedded = embeddedIn(document);
        store.checkWhole(Stream.concat(Stream.of(document), embedded.stream()).toList());
        Document copy = EmbeddedDocuments.release(duplicate(document, name));
        checkFree(copy);
        Map<String, DocumentRef> replacements = new HashMap<>();
        List<Document> copies = new ArrayList<>();
        for (Document own : embedded) {
            // Imports find even an embedded stylesheet by its name, so the copy needs another.
            Document ownCopy = EmbeddedDocuments.embed(
                    duplicate(own, own.name() + " (" + name + ")").in(copy.folders()), copy);
            replacements.put(own.uuid(), ownCopy.ref());
            copies.add(ownCopy);
        }
        copies.add(embedded.isEmpty() ? copy : EmbeddedDocuments.redirect(copy, replacements));
        apply(copies.stream().map(DocumentActions::withOwnVersion).toList(), project.changes());
        return copy.uuid();
    }

    private static Document duplicate(Document document, String name) {
        return document.as(new DocumentRef(document.type(), UUID.randomUUID().toString(), name));
    }

    private static Document withOwnVersion(Document document) {
        return MetaFile.versionOf(document).isPresent()
                ? document.withVersion(DocumentFingerprint.of(document).toVersion())
                : document;
    }

    private List<Document> embeddedIn(Document pipeline) {
        return EmbeddedDocuments.embeddedBy(pipeline).stream()
                .flatMap(uuid -> store.find(uuid).stream())
                .toList();
    }

    private List<Document> filtersOf(Document pipeline) {
        return store.all().stream()
                .filter(other -> ProcessorFilter.of(other)
                        .filter(filter -> filter.pipeline().equals(pipeline.uuid()))
                        .isPresent())
                .toList();
    }

    private static void checkNamed(Document document, String verb) throws Refusal {
        if (document.type().equals(DocumentType.PROCESSOR_FILTER)) {
            throw new Refusal(ProjectCodes.USAGE.fatal(
                    "A processor filter belongs to its pipeline, and cannot be " + verb + " by itself."));
        }
    }

    private void addFormerNames(List<Document> documents, FileTransaction changes) throws Refusal {
        Provenance provenance = Provenance.in(project.ownFolder());
        documents.forEach(document -> provenance.addFormerName(document, changes));
    }

    /** The documents and samples that use a document, or anything in a folder. */
    public List<String> usersOf(Document document) {
        List<Document> gone = store.withContent(document);
        Set<String> uuids = gone.stream().map(Document::uuid).collect(toSet());
        DependencyGraph graph = new DependencyGraph(project.snapshot());
        Stream<String> documents = project.documents().stream()
                .filter(user -> !uuids.contains(user.uuid())
                        && graph.needsOf(user).stream().anyMatch(used -> uuids.contains(used.uuid())))
                .map(Document::toString);
        Stream<String> samples = project.samples().stream()
                .filter(sample -> SampleStore.mayNameAny(sample, gone))
                .map(sample -> "the sample " + MessageText.quote(String.valueOf(sample.getFileName())));
        return Stream.concat(documents, samples).distinct().toList();
    }

    /** A pipeline's processor filters go with it, since a server cannot import them without it. */
    public void delete(Document document) throws Refusal {
        List<Document> gone = Stream.concat(store.withContent(document).stream(), filtersOf(document).stream())
                .toList();
        FileTransaction changes = project.changes();
        store.remove(gone, changes);
        addFormerNames(gone, changes);
        changes.apply();
    }

    private List<DocumentRef> foldersAt(List<String> path) throws Refusal {
        for (String name : path) {
            NewDocuments.checkName(name);
        }
        return store.folders(path);
    }

    /** A document in its new form, and all that is in it. */
    private List<Document> relocated(Document old, Document changed) {
        int depth = old.folders().size();
        return store.withContent(old).stream()
                .map(inside -> inside.uuid().equals(old.uuid())
                        ? changed
                        : inside.in(Stream.of(
                                        changed.folders(),
                                        List.of(changed.ref()),
                                        inside.folders()
                                                .subList(
                                                        depth + 1,
                                                        inside.folders().size()))
                                .flatMap(List::stream)
                                .toList()))
                .toList();
    }

    /** Stylesheets, dictionaries and feeds are looked up by name, so their names must be unique across all folders. */
    private void checkFree(Document wanted) throws Refusal {
        NewDocuments.checkName(wanted.name());
        if (wanted.type().equals(DocumentType.FEED)
                && !FEED_NAME.matcher(wanted.name()).matches()) {
            throw new Refusal(
                    ProjectCodes.NAME_REFUSED.fatal("A feed's name needs three or more capitals, digits, - or _."));
        }
        if (wanted.type().isFolder() && wanted.name().contains("/")) {
            throw new Refusal(ProjectCodes.NAME_REFUSED.fatal("A folder's name cannot hold a /."));
        }
        boolean moving = store.find(wanted.uuid())
                .filter(old -> old.name().equals(wanted.name()))
                .isPresent();
        if (store.all().stream()
                .anyMatch(other -> !other.uuid().equals(wanted.uuid())
                        && !(moving && !DocumentStore.pathOf(other).equals(DocumentStore.pathOf(wanted)))
                        && PackImport.clash(other, wanted))) {
            throw new Refusal(ProjectCodes.NAME_REFUSED.fatal("There is already a " + wanted + "."));
        }
        if (!moving && isAmbiguous(wanted)) {
            throw new Refusal(ProjectCodes.NAME_REFUSED.fatal("There is already a " + wanted
                    + " in another folder or in a library, and what finds it by name could not tell the two apart."));
        }
    }

    /** Whether a document, by taking a name, would get in the way of something that finds another by it. */
    private boolean isAmbiguous(Document wanted) {
        Snapshot all = project.snapshot();
        if (all.named(wanted.type(), wanted.name()).stream()
                .allMatch(other -> other.uuid().equals(wanted.uuid()))) {
            return false;
        }
        List<Document> named = Stream.concat(Stream.of(wanted), store.find(wanted.uuid()).stream())
                .toList();
        Set<String> names = named.stream().map(Document::name).collect(toSet());
        DependencyGraph graph = new DependencyGraph(all);
        return project.samples().stream().anyMatch(sample -> SampleStore.mayNameAny(sample, named))
                || project.documents().stream()
                        .flatMap(user -> graph.namesIn(user).stream())
                        .anyMatch(use -> use.type().equals(wanted.type())
                                && names.stream().anyMatch(use::mayName));
    }

    private void apply(List<Document> documents, FileTransaction changes) throws Refusal {
        store.put(documents, changes);
        changes.apply();
    }
}
