package dev.sluice.stepping.trace;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.diagnostic.Place;
import dev.sluice.core.diagnostic.Records;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.core.xml.Spot;
import dev.sluice.pipeline.Observer;
import dev.sluice.pipeline.model.Element;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.pipeline.run.Run;
import dev.sluice.reference.LookupReport;
import dev.sluice.stepping.find.Probe;
import dev.sluice.xslt.state.Slot;
import dev.sluice.xslt.state.Witness;
import dev.sluice.xslt.trace.Recording;
import dev.sluice.xslt.trace.Tracer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** Listens to one traced replay. */
final class TrailMaker implements Observer, Witness, Log {
    private static final Pattern OWNING_ATTRIBUTE = Pattern.compile("^[^\\s\"]*/@([^\\s\"]+)");

    private final Pipeline pipeline;
    private final Map<String, Outline> outputs = new HashMap<>();
    private final Map<String, Recording> recordings = new HashMap<>();
    private final List<Trail.Fault> faults = new ArrayList<>();

    /** The filters that are at work, the furthest downstream first. */
    private final Deque<String> working = new ArrayDeque<>();

    TrailMaker(Pipeline pipeline) {
        this.pipeline = pipeline;
        pipeline.elements().forEach(element -> outputs.put(element.id(), new Outline()));
    }

    Outline outputOf(String element) {
        return outputs.get(element);
    }

    Optional<Recording> recordingOf(String element) {
        return Optional.ofNullable(recordings.get(element));
    }

    List<Trail.Fault> faults() {
        return faults;
    }

    @Override
    public void attach(Run run) {
        run.state().watch(this);
    }

    @Override
    public XmlSink onEvents(Element from, XmlSink next) {
        return event -> {
            outputOf(from.id()).accept(event);
            next.accept(event);
        };
    }

    @Override
    public XmlSink into(Element to, XmlSink stage) {
        return event -> {
            working.push(to.id());
            try {
                stage.accept(event);
            } finally {
                working.pop();
            }
        };
    }

    private String feederOf(String element) {
        return Probe.feeding(pipeline, element).orElseThrow().id();
    }

    @Override
    public Optional<Tracer> tracerOf(String element) {
        return Optional.of(recordings.computeIfAbsent(element, _ -> new Recording(outputOf(feederOf(element))::size)));
    }

    private Optional<Recording> current() {
        return working.stream().findFirst().flatMap(this::recordingOf);
    }

    @Override
    public void lookedUp(Supplier<LookupReport> report, Supplier<Place> call) {
        current().ifPresent(recording -> recording.lookedUp(report.get(), call.get()));
    }

    @Override
    public void wrote(Slot slot, String value, @Nullable Records by) {
        current().ifPresent(recording -> recording.stored(slot));
    }

    @Override
    public void read(Slot slot) {
        current().ifPresent(recording -> recording.fetched(slot));
    }

    /** A validator complains during the tag that reveals a fault, and of a value during its element's end tag. */
    @Override
    public void report(Diagnostic message) {
        if (!message.is(PipelineCodes.SCHEMA_INVALID) || working.isEmpty()) {
            return;
        }
        String feeder = feederOf(working.getFirst());
        Outline input = outputOf(feeder);
        Spot text = Spot.text(input.latest());
        Spot spot = OWNING_ATTRIBUTE
                .matcher(message.message())
                .results()
                .findFirst()
                .map(name -> Spot.attribute(input.latest(), name.group(1)))
                .map(attribute -> input.has(attribute) ? attribute : attribute.in(0))
                .orElse(input.valueOf(text).isBlank() ? Spot.tag(input.latest()) : text);
        faults.add(new Trail.Fault(message, feeder, spot));
    }
}
