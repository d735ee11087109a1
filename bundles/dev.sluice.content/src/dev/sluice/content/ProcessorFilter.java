package dev.sluice.content;

import dev.sluice.content.json.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What makes a server run a pipeline: a document that selects streams, mostly by their feed and type. */
public final class ProcessorFilter {
    private static final String CHILDREN = "children";
    private static final int USUAL_PRIORITY = 10;

    private final Document document;

    private ProcessorFilter(Document document) {
        this.document = document;
    }

    /** Empty for any other type of document. */
    public static Optional<ProcessorFilter> of(Document document) {
        return document.type().equals(DocumentType.PROCESSOR_FILTER)
                ? Optional.of(new ProcessorFilter(document))
                : Optional.empty();
    }

    /**
     * A new one, switched off, in the form that Stroom exports. Its UUID follows from the pipeline's and the feed's, so a server
     * that is sent it twice keeps the first.
     *
     * @param feedNames each name that the feed may have on the server
     */
    public static Document create(Document pipeline, Document feed, List<String> feedNames, String streamType) {
        DocumentRef ref = DocumentRef.derived(DocumentType.PROCESSOR_FILTER, "", pipeline.uuid() + " " + feed.uuid());
        List<JsonObject> feeds =
                feedNames.stream().map(name -> term("Feed", name)).toList();
        JsonObject expression = operator(
                "AND", List.of(feeds.size() == 1 ? feeds.getFirst() : operator("OR", feeds), term("Type", streamType)));
        JsonObject streams = new DocumentRef(new DocumentType("StreamStore"), "0", "StreamStore").toJson();
        JsonObject meta = JsonObject.EMPTY
                .with("uuid", ref.uuid())
                .with("queryData", JsonObject.EMPTY.with("dataSource", streams).with("expression", expression))
                .with("priority", USUAL_PRIORITY)
                .with("maxProcessingTasks", 0)
                .with("reprocess", false)
                .with("enabled", false)
                .with("deleted", false)
                .with("export", true)
                .with("processorType", "PIPELINE")
                .with(
                        "processorUuid",
                        DocumentRef.derived(new DocumentType("Processor"), "", pipeline.uuid())
                                .uuid())
                .with("pipelineUuid", pipeline.uuid())
                .with("pipelineName", pipeline.name());
        return new Document(ref, pipeline.folders(), "", meta, Map.of());
    }

    private static JsonObject operator(String op, List<JsonObject> children) {
        return JsonObject.EMPTY.with("type", "operator").with("op", op).with(CHILDREN, children);
    }

    private static JsonObject term(String field, String value) {
        return JsonObject.EMPTY
                .with("type", "term")
                .with("field", field)
                .with("condition", "EQUALS")
                .with("value", value);
    }

    public Document document() {
        return document;
    }

    /** The UUID of the pipeline that it runs. */
    public String pipeline() {
        return document.field("pipelineUuid").orElse("");
    }

    String label() {
        return document.field("pipelineName")
                .map(pipeline -> "Filter of " + pipeline)
                .orElse("");
    }

    /** The names of the feeds that it takes. */
    public List<String> feeds() {
        return terms(false)
                .filter(ProcessorFilter::isAboutFeeds)
                .flatMap(ProcessorFilter::namesIn)
                .distinct()
                .toList();
    }

    /** Whether it takes a feed by its name, or leaves it out. */
    public boolean mentionsFeed(String name) {
        return terms(true)
                .filter(ProcessorFilter::isAboutFeeds)
                .flatMap(ProcessorFilter::namesIn)
                .anyMatch(name::equals);
    }

    private Stream<JsonObject> terms(boolean negatedToo) {
        return termsUnder(document.meta().object("queryData").object("expression"), negatedToo);
    }

    private static Stream<JsonObject> termsUnder(JsonObject item, boolean negatedToo) {
        if (item.get("enabled").isPresent() && !item.isTrue("enabled")) {
            return Stream.empty();
        }
        boolean negated = Stream.of("op", "condition")
                .flatMap(key -> item.string(key).stream())
                .anyMatch(word -> word.startsWith("NOT"));
        return negated && !negatedToo
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(item),
                        item.objects(CHILDREN).stream().flatMap(child -> termsUnder(child, negatedToo)));
    }

    /** Older servers call the field {@code Feed Name}. */
    private static boolean isAboutFeeds(JsonObject term) {
        return term.string("field").filter(field -> field.startsWith("Feed")).isPresent();
    }

    /** The condition {@code IN} parts its names with commas, and {@code IS_DOC_REF} has a reference. */
    private static Stream<String> namesIn(JsonObject term) {
        return Stream.concat(term.string("value").stream(), term.object("docRef").string("name").stream())
                .flatMap(names -> Stream.of(names.split(",")))
                .map(String::strip);
    }

    /**
     * As a server will take it. A filter's version is a number that only the server sets, and text there fails a whole V2 import.
     * Projects of format 1 may have stored such a version, together with a {@code type}.
     */
    public Document importable() {
        return document.meta().string(Document.VERSION).isEmpty()
                ? document
                : document.withNewMeta(document.meta().without(Document.VERSION).without("type"));
    }
}
