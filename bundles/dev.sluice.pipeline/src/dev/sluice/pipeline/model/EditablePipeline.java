package dev.sluice.pipeline.model;

import static java.util.stream.Collectors.toSet;

import dev.sluice.content.Document;
import dev.sluice.content.LoaderSetting;
import dev.sluice.content.PropertyValue;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pipeline.PipelineBody;
import dev.sluice.content.pipeline.PipelineLayer;
import dev.sluice.content.pipeline.PipelineLayer.Link;
import dev.sluice.core.diagnostic.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A pipeline as its editor sees it. Each change gives the next one, whose own layer says only how it differs from its parent. */
public final class EditablePipeline {
    /** Where a property's value comes from. */
    public enum Origin {
        DEFAULT("default"),
        INHERITED("inherited"),
        SET("set here"),
        OVERRIDDEN("overridden"),
        CLEARED("cleared here");

        private final String words;

        Origin(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }

        public boolean isOwn() {
            return this != DEFAULT && this != INHERITED;
        }
    }

    private static final String ADD = "add";
    private static final String REMOVE = "remove";
    private static final List<String> MEMBERS = List.of("elements", "properties", "pipelineReferences", "links");

    private final JsonObject body;
    private final List<PipelineLayer> ancestors;
    private final Function<String, Optional<ElementType>> catalogue;
    private final PipelineLayer own;
    private final MergedLayers inherited;
    private final MergedLayers merged;

    private EditablePipeline(
            JsonObject body, List<PipelineLayer> ancestors, Function<String, Optional<ElementType>> catalogue) {
        this.body = body;
        this.ancestors = ancestors;
        this.catalogue = catalogue;
        own = PipelineLayer.of(body);
        inherited = new MergedLayers(ancestors, catalogue);
        merged = new MergedLayers(
                Stream.concat(ancestors.stream(), Stream.of(own)).toList(), catalogue);
    }

    /** @throws Refusal if its body cannot be read, or an ancestor is missing */
    public static EditablePipeline of(
            Document pipeline, Snapshot documents, Function<String, Optional<ElementType>> catalogue) throws Refusal {
        List<PipelineLayer> layers = MergedLayers.layersOf(pipeline, documents);
        return new EditablePipeline(
                pipeline.text().isBlank() ? JsonObject.EMPTY : PipelineBody.read(pipeline),
                layers.subList(0, layers.size() - 1),
                catalogue);
    }

    public JsonObject body() {
        return body;
    }

    public MergedLayers merged() {
        return merged;
    }

    public Optional<ElementType> typeOf(String id) {
        return Stream.of(id)
                .filter(merged.elements()::containsKey)
                .flatMap(_ -> catalogue.apply(merged.elements().get(id).type()).stream())
                .findFirst();
    }

    public boolean isInherited(String id) {
        return inherited.elements().containsKey(id);
    }

    public boolean isInherited(String id, LoaderSetting loader) {
        return inherited.loadersOf(id).stream().anyMatch(loader::isSameAs);
    }

    /** The parent's elements that this pipeline has removed. */
    public List<String> removed() {
        return inherited.elements().keySet().stream()
                .filter(id -> !merged.elements().containsKey(id))
                .toList();
    }

    public Optional<String> feederOf(String id) {
        return merged.links().stream()
                .filter(link -> link.to().equals(id))
                .map(Link::from)
                .findFirst();
    }

    public List<String> fedBy(String id) {
        return merged.links().stream()
                .filter(link -> link.from().equals(id))
                .map(Link::to)
                .toList();
    }

    /** Whether a link would be sound, and make no loop. */
    public boolean mayLink(String from, String to) {
        return typeOf(from).flatMap(feeder -> typeOf(to).map(feeder::mayFeed)).orElse(false)
                && Stream.iterate(Optional.of(from), Optional::isPresent, above -> above.flatMap(this::feederOf))
                        .limit(merged.elements().size())
                        .noneMatch(Optional.of(to)::equals);
    }

    public Optional<PropertyValue> valueOf(String id, String property) {
        return Optional.ofNullable(merged.valuesOf(id).get(property));
    }

    public Origin originOf(String id, String property) {
        boolean above = inherited.valuesOf(id).containsKey(property);
        if (valueOf(id, property).isEmpty()) {
            return above ? Origin.CLEARED : Origin.DEFAULT;
        }
        boolean here = own.properties().added().stream()
                .anyMatch(set -> set.element().equals(id) && set.name().equals(property));
        return !here ? Origin.INHERITED : above ? Origin.OVERRIDDEN : Origin.SET;
    }

    /** An id that no layer has used. */
    public String newId(ElementType type) {
        String stem = Pattern.compile("^[A-Z]+?(?=[A-Z]?[a-z])")
                .matcher(type.name())
                .replaceFirst(capitals -> capitals.group().toLowerCase(Locale.ROOT));
        Set<String> taken = Stream.concat(ancestors.stream(), Stream.of(own))
                .flatMap(layer -> layer.elements().added().stream())
                .map(PipelineLayer.Element::id)
                .collect(toSet());
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> stem + (number == 1 ? "" : number))
                .filter(id -> !taken.contains(id))
                .findFirst()
                .orElseThrow();
    }

    /** @param between whether it takes over what its feeder feeds, as far as it can; if not, it starts a branch */
    public EditablePipeline add(String feeder, String id, ElementType type, boolean between) {
        Map<String, String> feeders = feeders();
        fedBy(feeder).stream()
                .filter(child -> between && typeOf(child).filter(type::mayFeed).isPresent())
                .forEach(child -> feeders.put(child, id));
        feeders.put(id, feeder);
        return append("elements", ADD, JsonObject.EMPTY.with("id", id).with("type", type.name()))
                .linked(feeders);
    }

    /** What it fed is given to its feeder, where that is sound. */
    public EditablePipeline remove(String id) {
        Map<String, String> feeders = feeders();
        feeders.remove(id);
        for (String child : fedBy(id)) {
            feeders.remove(child);
            feederOf(id).filter(feeder -> mayLink(feeder, child)).ifPresent(feeder -> feeders.put(child, feeder));
        }
        EditablePipeline without = drop("elements", entry -> has(entry, "id", id))
                .drop("properties", entry -> has(entry, "element", id))
                .drop("pipelineReferences", entry -> has(entry, "element", id));
        return (isInherited(id)
                        ? without.append(
                                "elements",
                                REMOVE,
                                JsonObject.EMPTY
                                        .with("id", id)
                                        .with("type", merged.elements().get(id).type()))
                        : without)
                .linked(feeders);
    }

    /** Brings back an inherited element, with its inherited links. */
    public EditablePipeline restore(String id) {
        Map<String, String> feeders = feeders();
        inherited.links().stream()
                .filter(link -> link.from().equals(id) && merged.elements().containsKey(link.to())
                        || link.to().equals(id) && merged.elements().containsKey(link.from()))
                .forEach(link -> feeders.put(link.to(), link.from()));
        return drop("elements", entry -> has(entry, "id", id)).linked(feeders);
    }

    public EditablePipeline link(String from, String to) {
        Map<String, String> feeders = feeders();
        feeders.put(to, from);
        return linked(feeders);
    }

    /** @param value empty for the element's default */
    public EditablePipeline set(String id, String property, Optional<PropertyValue> value) {
        Predicate<JsonObject> same = entry -> has(entry, "element", id) && has(entry, "name", property);
        JsonObject entry = JsonObject.EMPTY.with("element", id).with("name", property);
        if (value.isEmpty()) {
            return inherited.valuesOf(id).containsKey(property)
                    ? drop("properties", same).append("properties", REMOVE, entry)
                    : inherit(id, property);
        }
        // An entry keeps its place, so that a diff shows just its value.
        List<JsonObject> entries = new ArrayList<>(body.object("properties").objects(ADD));
        int place =
                entries.stream().filter(same).findFirst().map(entries::indexOf).orElse(entries.size());
        entries.removeIf(same);
        entries.add(place, entry.with("value", value.get().toJson()));
        return drop("properties", same).with("properties", ADD, entries);
    }

    /** Takes back whatever this pipeline says of a property. */
    public EditablePipeline inherit(String id, String property) {
        return drop("properties", entry -> has(entry, "element", id) && has(entry, "name", property));
    }

    public EditablePipeline setLoaders(String id, List<LoaderSetting> loaders) {
        EditablePipeline next = drop("pipelineReferences", entry -> has(entry, "element", id));
        for (LoaderSetting loader : loaders) {
            next = isInherited(id, loader) ? next : next.append("pipelineReferences", ADD, loader.toJson(id));
        }
        for (LoaderSetting loader : inherited.loadersOf(id)) {
            next = loaders.stream().anyMatch(loader::isSameAs)
                    ? next
                    : next.append("pipelineReferences", REMOVE, loader.toJson(id));
        }
        return next;
    }

    private Map<String, String> feeders() {
        Map<String, String> feeders = new LinkedHashMap<>();
        merged.links().forEach(link -> feeders.put(link.to(), link.from()));
        return feeders;
    }

    /** The link from {@code Source} is left to be implied if it can be, as it is in Stroom's own templates. */
    private EditablePipeline linked(Map<String, String> feeders) {
        List<Link> wanted = feeders.entrySet().stream()
                .map(link -> new Link(link.getValue(), link.getKey()))
                .toList();
        EditablePipeline implied = stating(wanted.stream()
                .filter(link -> !link.from().equals(MergedLayers.SOURCE_ID))
                .toList());
        if (merged.isSourceImplied() && implied.feeders().equals(feeders)) {
            return implied;
        }
        return (merged.isSourceImplied()
                        ? append(
                                "elements",
                                ADD,
                                JsonObject.EMPTY
                                        .with("id", MergedLayers.SOURCE_ID)
                                        .with("type", ElementType.SOURCE.name()))
                        : this)
                .stating(wanted);
    }

    private EditablePipeline stating(List<Link> wanted) {
        Function<Link, JsonObject> entry =
                link -> JsonObject.EMPTY.with("from", link.from()).with("to", link.to());
        List<Link> above = inherited.statedLinks();
        return with(
                        "links",
                        ADD,
                        wanted.stream()
                                .filter(link -> !above.contains(link))
                                .map(entry)
                                .toList())
                .with(
                        "links",
                        REMOVE,
                        above.stream()
                                .filter(link -> !wanted.contains(link)
                                        && merged.elements().containsKey(link.from())
                                        && merged.elements().containsKey(link.to()))
                                .map(entry)
                                .toList());
    }

    private static boolean has(JsonObject entry, String key, String value) {
        return entry.string(key).equals(Optional.of(value));
    }

    private EditablePipeline append(String member, String list, JsonObject entry) {
        return with(
                member,
                list,
                Stream.concat(body.object(member).objects(list).stream(), Stream.of(entry))
                        .toList());
    }

    /** Removes entries from both the {@code add} and the {@code remove} list. */
    private EditablePipeline drop(String member, Predicate<JsonObject> unwanted) {
        Function<String, List<JsonObject>> kept = list -> body.object(member).objects(list).stream()
                .filter(unwanted.negate())
                .toList();
        return with(member, ADD, kept.apply(ADD)).with(member, REMOVE, kept.apply(REMOVE));
    }

    /** Members come in Stroom's order, and what is empty is left out. */
    private EditablePipeline with(String member, String list, List<JsonObject> entries) {
        JsonObject lists = entries.isEmpty()
                ? body.object(member).without(list)
                : body.object(member).with(list, entries);
        JsonObject changed = lists.members().isEmpty()
                ? body.without(member)
                : body.with(member, lists.ordered(List.of(ADD, REMOVE)));
        return new EditablePipeline(changed.ordered(MEMBERS), ancestors, catalogue);
    }
}
