package dev.sluice.xslt.state;

import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.stream.Headers;
import dev.sluice.core.stream.RawStream;
import dev.sluice.xslt.date.StandardTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The one context of a run, shared by all of its filters on one thread. Compiled stylesheets hold none of this. */
public final class StreamState {
    private static final List<String> TIME_HEADERS = List.of("EffectiveTime", "ReceivedTime");

    /** All that earlier records can leave behind for later ones. */
    public record Memory(Map<String, String> variables, Headers attributes, Map<String, Long> counters) {}

    private final RawStream stream;
    private final String pipelineName;
    private final Snapshot documents;
    private final Surroundings surroundings;
    private final Cancellation cancellation;
    private final RecordPositions positions = new RecordPositions();
    private final Map<String, String> variables = new HashMap<>();
    private final Map<String, Long> counters = new HashMap<>();
    private Headers attributes = Headers.NONE;
    private int part;

    public StreamState(
            RawStream stream,
            String pipelineName,
            Snapshot documents,
            Surroundings surroundings,
            Cancellation cancellation) {
        this.stream = stream;
        this.pipelineName = pipelineName;
        this.documents = documents;
        this.surroundings = surroundings;
        this.cancellation = cancellation;
    }

    public RawStream stream() {
        return stream;
    }

    public String pipelineName() {
        return pipelineName;
    }

    public Snapshot documents() {
        return documents;
    }

    public Surroundings surroundings() {
        return surroundings;
    }

    public Cancellation cancellation() {
        return cancellation;
    }

    public RecordPositions positions() {
        return positions;
    }

    /** A text field of the stream's Feed document, if there is one and it is set. */
    public Optional<String> feedField(String key) {
        return documents.named(DocumentType.FEED, stream.feed()).stream()
                .findFirst()
                .flatMap(feed -> feed.field(key));
    }

    public void startPart(int number) {
        part = number;
        attributes = headersOf(number);
    }

    /** From 1, or 0 before the first. */
    public int part() {
        return part;
    }

    /** A part's headers as Stroom stores them, with its two times in the standard pattern. */
    public Headers headersOf(int number) {
        Headers headers = stream.part(number).headers();
        for (Map.Entry<String, String> header : headers.asMap().entrySet()) {
            if (TIME_HEADERS.stream().anyMatch(header.getKey()::equalsIgnoreCase)) {
                headers = headers.with(header.getKey(), StandardTime.normalise(header.getValue()));
            }
        }
        return headers;
    }

    /** The current part's headers, with those that stylesheets have added. */
    public Headers attributes() {
        return attributes;
    }

    public void addAttribute(String key, String value) {
        attributes = attributes.with(key, value);
    }

    /** The map of {@code put} and {@code get}. */
    public Map<String, String> variables() {
        return variables;
    }

    /** Counts from 1, through all batches and parts. */
    public long next(String counter) {
        return counters.merge(counter, 1L, Long::sum);
    }

    public Memory memory() {
        return new Memory(Map.copyOf(variables), attributes, Map.copyOf(counters));
    }

    public void restore(Memory memory) {
        variables.clear();
        variables.putAll(memory.variables());
        attributes = memory.attributes();
        counters.clear();
        counters.putAll(memory.counters());
    }
}
