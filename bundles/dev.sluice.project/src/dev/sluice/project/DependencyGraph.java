package dev.sluice.project;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.PropertyValue;
import dev.sluice.content.Snapshot;
import dev.sluice.content.pack.ContentFault;
import dev.sluice.content.pack.Pack;
import dev.sluice.content.pipeline.PipelineLayer;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.element.DocumentChoice;
import dev.sluice.pipeline.element.ElementCatalogue;
import dev.sluice.syntax.MarkupScanner;
import dev.sluice.syntax.xslt.ParsedStylesheet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The index of what refers to what in one snapshot: by UUID, by name, or by a schema's location. Rename, delete, export, checks
 * and Find References all ask it. Each document is read when it is first asked about. Any thread may use it.
 */
public final class DependencyGraph {

    private static final Pattern UUIDS = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private final Snapshot documents;
    private final List<Document> schemas;
    private final Function<Document, ParsedStylesheet> parser;
    private final Map<String, List<NameUse>> nameUses = new ConcurrentHashMap<>();
    private final Map<String, List<Document>> imports = new ConcurrentHashMap<>();
    private final Map<String, List<Document>> needs = new ConcurrentHashMap<>();

    public DependencyGraph(Snapshot documents) {
        this(documents, ParsedStylesheet::new);
    }

    /** @param parser lets a caller that has parsed the stylesheets already share its trees */
    public DependencyGraph(Snapshot documents, Function<Document, ParsedStylesheet> parser) {
        this.documents = documents;
        this.parser = parser;
        schemas = documents.all(DocumentType.XML_SCHEMA);
    }

    public Snapshot documents() {
        return documents;
    }

    /** @throws Refusal if a run needs a document that was read only in part, and so would give a wrong result */
    public static void checkWhole(RunRequest request, List<ContentFault> faults) throws Refusal {
        List<ContentFault> damage =
                faults.stream().filter(ContentFault::isDamage).toList();
        if (damage.isEmpty()) {
            return;
        }
        Snapshot documents = request.documents();
        List<Document> start = new ArrayList<>(
                documents.named(DocumentType.FEED, request.stream().feed()));
        documents.find(request.pipeline()).ifPresent(start::add);
        request.references().forEach(reference -> {
            start.addAll(documents.named(DocumentType.FEED, reference.stream().feed()));
            start.addAll(
                    documents.named(DocumentType.PIPELINE, reference.stream().feed()));
        });
        // A run chooses its schemas by their fields, so any of them may count.
        start.addAll(documents.all(DocumentType.XML_SCHEMA));
        Set<String> needed = new DependencyGraph(documents).closureOf(start);
        ContentFault.refuseAny(
                damage.stream().filter(fault -> fault.concerns(needed)).toList());
    }

    /** The hints about a pack's own files, and then those about its references that lead nowhere or to several of these documents. */
    public List<Diagnostic> hintsFor(Pack pack) {
        return ReferenceChecks.hintsFor(pack, this);
    }

    /** The places where a document finds others by name. */
    public List<NameUse> namesIn(Document user) {
        return nameUses.computeIfAbsent(user.uuid(), _ -> switch (user.type().name()) {
            case "Pipeline" -> patternsOf(user);
            case "XSLT" -> StylesheetNames.in(parser.apply(user));
            default -> List.of();
        });
    }

    /** The stylesheets that a stylesheet imports or includes itself. This reads none of its expressions, and so is quick. */
    public List<Document> importsOf(Document user) {
        return !user.type().equals(DocumentType.XSLT)
                ? List.of()
                : imports.computeIfAbsent(
                        user.uuid(),
                        _ -> StylesheetNames.importsIn(parser.apply(user)).stream()
                                .filter(NameUse.Literal.class::isInstance)
                                .flatMap(use -> targetsOf(use).stream().limit(1))
                                .toList());
    }

    /** The places where any stylesheet names a document outright, by its name or its UUID. */
    public List<NameUse.Literal> literalUsesOf(Document used) {
        return documents.all(DocumentType.XSLT).stream()
                .flatMap(user -> namesIn(user).stream())
                .flatMap(use ->
                        use instanceof NameUse.Literal literal ? Stream.of(literal) : Stream.<NameUse.Literal>empty())
                .filter(use -> targetsOf(use).contains(used))
                .toList();
    }

    /** Its ancestors' too, since they are filled in with its own name. */
    private List<NameUse> patternsOf(Document pipeline) {
        List<NameUse> patterns = new ArrayList<>();
        Set<String> settled = new HashSet<>();
        Set<String> visited = new HashSet<>();
        for (Optional<Document> layer = Optional.of(pipeline);
                layer.isPresent() && visited.add(layer.get().uuid());
                layer = layer.get().reference("parentPipeline").flatMap(parent -> documents.find(parent.uuid()))) {
            for (PipelineLayer.Property property :
                    PipelineLayer.of(layer.get()).properties().added().reversed()) {
                for (DocumentChoice choice : ElementCatalogue.DOCUMENT_CHOICES) {
                    if (property.name().equals(choice.pattern().name())
                            && settled.add(property.element() + "." + property.name())
                            && property.value() instanceof PropertyValue.Str(String pattern)
                            && !pattern.isBlank()) {
                        patterns.add(new NameUse.OfElement(
                                choice.type(), pipeline.place(), property.name(), pattern.strip(), pipeline.name()));
                    }
                }
            }
        }
        return patterns;
    }

    public List<Document> targetsOf(NameUse use) {
        return use instanceof NameUse.Literal literal
                ? literal.targetsIn(documents)
                : documents.all(use.type()).stream()
                        .filter(document -> use.mayName(document.name())
                                || use instanceof NameUse.Computed && use.mayName(document.uuid()))
                        .toList();
    }

    /** The documents that one uses itself. A UUID counts wherever it stands, since any type of document may hold one. */
    public List<Document> needsOf(Document user) {
        return needs.computeIfAbsent(user.uuid(), _ -> {
            Stream<String> uuids = Stream.concat(
                    user.files().values().stream()
                            .flatMap(file -> UUIDS.matcher(file.text()).results())
                            .map(MatchResult::group),
                    referencesOf(user).map(DocumentRef::uuid));
            return Stream.of(
                            uuids.distinct().flatMap(uuid -> documents.find(uuid).stream()),
                            namesIn(user).stream().flatMap(use -> targetsOf(use).stream()),
                            schemasOf(user),
                            translationsOf(user))
                    .flatMap(Function.identity())
                    .filter(used ->
                            !used.uuid().equals(user.uuid()) && !used.type().isFolder())
                    .toList();
        });
    }

    public static Stream<DocumentRef> referencesOf(Document user) {
        List<DocumentRef> inBody = user.type().equals(DocumentType.PIPELINE)
                ? PipelineLayer.of(user).uses()
                : List.of();
        return Stream.of(inBody, user.reference("parentPipeline").stream().toList(), user.imports())
                .flatMap(List::stream);
    }

    private Stream<Document> schemasOf(Document user) {
        String text = MarkupScanner.scannerFor(user.type()).isPresent() ? user.text() : "";
        return schemas.stream()
                .filter(schema ->
                        schema.field("systemId").filter(text::contains).isPresent());
    }

    /** A feed's raw reference data is translated by the pipeline that has its name. */
    private Stream<Document> translationsOf(Document feed) {
        return feed.type().equals(DocumentType.FEED)
                ? documents.named(DocumentType.PIPELINE, feed.name()).stream()
                : Stream.empty();
    }

    /** The UUIDs of some documents, of all that they need, and of the folders that hold those. */
    public Set<String> closureOf(Collection<Document> start) {
        Set<String> found = new HashSet<>();
        Deque<Document> waiting = new ArrayDeque<>(start);
        while (!waiting.isEmpty()) {
            Document next = waiting.pop();
            if (found.add(next.uuid())) {
                waiting.addAll(needsOf(next));
                next.folders().forEach(folder -> found.add(folder.uuid()));
            }
        }
        return found;
    }
}
