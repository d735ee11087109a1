package dev.sluice.xslt.state;

import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.NetworkAccess;
import dev.sluice.core.SpeculativeWork;
import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.core.stream.PartHeaders;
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
    private final RunEnvironment environment;
    private final Cancellation cancellation;
    private final RecordPositions positions = new RecordPositions();
    private final Map<StateSlot, String> slots = new HashMap<>();
    private Function<StateSlot, Optional<String>> past = _ -> Optional.empty();
    private EffectListener effectListener = EffectListener.NONE;
    private NetworkAccess network;
    private PartHeaders attributes = PartHeaders.NONE;
    private int part;

    public StreamState(
            RawStream stream,
            String pipelineName,
            Snapshot documents,
            RunEnvironment environment,
            Cancellation cancellation) {
        this.stream = stream;
        this.pipelineName = pipelineName;
        this.documents = documents;
        this.environment = environment;
        network = environment.trust().network();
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

    public RunEnvironment environment() {
        return environment;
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
    public PartHeaders headersOf(int number) {
        PartHeaders headers = stream.part(number).headers();
        for (Map.Entry<String, String> header : headers.asMap().entrySet()) {
            if (TIME_HEADERS.stream().anyMatch(header.getKey()::equalsIgnoreCase)) {
                headers = headers.with(header.getKey(), StandardTime.normalise(header.getValue()));
            }
        }
        return headers;
    }

    /** The current part's headers, with those that stylesheets have added. */
    public PartHeaders attributes() {
        return attributes;
    }

    public void addAttribute(String key, String value, @Nullable RecordRange by) {
        attributes = attributes.with(key, value);
        effectListener.wrote(new StateSlot(StateSlot.Kind.HEADER, key.trim()), value, by);
    }

    public void put(String key, String value, @Nullable RecordRange by) {
        write(new StateSlot(StateSlot.Kind.VARIABLE, key), value, by);
    }

    public Optional<String> get(String key) {
        SpeculativeWork.requireTurn();
        StateSlot slot = new StateSlot(StateSlot.Kind.VARIABLE, key);
        effectListener.read(slot);
        return valueOf(slot);
    }

    /** Counts from 1, through all batches and parts. */
    public String next(String counter, @Nullable RecordRange by) {
        StateSlot slot = new StateSlot(StateSlot.Kind.COUNTER, counter);
        String count = Long.toString(valueOf(slot).map(Long::parseLong).orElse(0L) + 1);
        write(slot, count, by);
        return count;
    }

    private void write(StateSlot slot, String value, @Nullable RecordRange by) {
        slots.put(slot, value);
        effectListener.wrote(slot, value, by);
    }

    private Optional<String> valueOf(StateSlot slot) {
        return Optional.ofNullable(slots.get(slot)).or(() -> past.apply(slot));
    }

    /**
     * Resumes in the middle of the current part, as a step does.
     *
     * @param earlier gives what the records before that point left
     * @param headers every header that they may have added
     */
    public void resume(Function<StateSlot, Optional<String>> earlier, List<StateSlot> headers) {
        slots.clear();
        past = earlier;
        headers.forEach(header ->
                earlier.apply(header).ifPresent(value -> attributes = attributes.with(header.name(), value)));
    }

    public EffectListener effectListener() {
        return effectListener;
    }

    public void watch(EffectListener watcher) {
        effectListener = watcher;
    }

    public NetworkAccess network() {
        documents.noteConnecting();
        return network;
    }

    public void use(NetworkAccess other) {
        network = other;
    }

    public void share(ResponseCache shared) {
        use(shared.over(network));
    }
}
