package dev.sluice.xslt.state;

import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.Network;
import dev.sluice.core.Speculation;
import dev.sluice.core.diagnostic.Records;
import dev.sluice.core.stream.Headers;
import dev.sluice.core.stream.RawStream;
import dev.sluice.xslt.date.StandardTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;

/** The one context of a run, shared by all of its filters on one thread. Compiled stylesheets hold none of this. */
public final class StreamState {
    private static final List<String> TIME_HEADERS = List.of("EffectiveTime", "ReceivedTime");

    private final RawStream stream;
    private final String pipelineName;
    private final Snapshot documents;
    private final Surroundings surroundings;
    private final Cancellation cancellation;
    private final RecordPositions positions = new RecordPositions();
    private final Map<Slot, String> slots = new HashMap<>();
    private Function<Slot, Optional<String>> past = _ -> Optional.empty();
    private Witness witness = Witness.NONE;
    private Network network;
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
        network = surroundings.trust().network();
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

    public void addAttribute(String key, String value, @Nullable Records by) {
        attributes = attributes.with(key, value);
        witness.wrote(new Slot(Slot.Kind.HEADER, key.trim()), value, by);
    }

    public void put(String key, String value, @Nullable Records by) {
        write(new Slot(Slot.Kind.VARIABLE, key), value, by);
    }

    public Optional<String> get(String key) {
        Speculation.requireTurn();
        Slot slot = new Slot(Slot.Kind.VARIABLE, key);
        witness.read(slot);
        return valueOf(slot);
    }

    /** Counts from 1, through all batches and parts. */
    public String next(String counter, @Nullable Records by) {
        Slot slot = new Slot(Slot.Kind.COUNTER, counter);
        String count = Long.toString(valueOf(slot).map(Long::parseLong).orElse(0L) + 1);
        write(slot, count, by);
        return count;
    }

    private void write(Slot slot, String value, @Nullable Records by) {
        slots.put(slot, value);
        witness.wrote(slot, value, by);
    }

    private Optional<String> valueOf(Slot slot) {
        return Optional.ofNullable(slots.get(slot)).or(() -> past.apply(slot));
    }

    /**
     * Takes the current part up in the middle.
     *
     * @param earlier gives what the records before that point left
     * @param headers every header that they may have added
     */
    public void resume(Function<Slot, Optional<String>> earlier, List<Slot> headers) {
        slots.clear();
        past = earlier;
        headers.forEach(header ->
                earlier.apply(header).ifPresent(value -> attributes = attributes.with(header.name(), value)));
    }

    public Witness witness() {
        return witness;
    }

    public void watch(Witness watcher) {
        witness = watcher;
    }

    public Network network() {
        documents.noteConnecting();
        return network;
    }

    public void use(Network other) {
        network = other;
    }

    public void share(Conversations shared) {
        use(shared.over(network));
    }
}
