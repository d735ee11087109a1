package dev.sluice.stepping.trace;

import dev.sluice.core.diagnostic.AttributeFault;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.core.xml.NodeAddress;
import dev.sluice.pipeline.LinkObserver;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.pipeline.run.RunContext;
import dev.sluice.reference.LookupReport;
import dev.sluice.stepping.find.XPathProbe;
import dev.sluice.xslt.state.EffectListener;
import dev.sluice.xslt.state.StateSlot;
import dev.sluice.xslt.trace.FilterRecording;
import dev.sluice.xslt.trace.TransformationTracer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** Listens to one traced replay. */
final class RecordTraceBuilder implements LinkObserver, EffectListener, DiagnosticLog {

    private final Pipeline pipeline;
    private final Map<String, LinkOutline> outputs = new HashMap<>();
    private final Map<String, FilterRecording> recordings = new HashMap<>();
    private final List<RecordTrace.Fault> faults = new ArrayList<>();

    /** The filters that are at work, the furthest downstream first. */
    private final Deque<String> working = new ArrayDeque<>();

    RecordTraceBuilder(Pipeline pipeline) {
        this.pipeline = pipeline;
        pipeline.elements().forEach(element -> outputs.put(element.id(), new LinkOutline()));
    }

    LinkOutline outputOf(String element) {
        return outputs.get(element);
    }

    Optional<FilterRecording> recordingOf(String element) {
        return Optional.ofNullable(recordings.get(element));
    }

    List<RecordTrace.Fault> faults() {
        return faults;
    }

    @Override
    public void attach(RunContext run) {
        run.state().watch(this);
    }

    @Override
    public XmlSink onEvents(PipelineElement from, XmlSink next) {
        return event -> {
            outputOf(from.id()).accept(event);
            next.accept(event);
        };
    }

    @Override
    public XmlSink into(PipelineElement to, XmlSink stage) {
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
        return XPathProbe.feeding(pipeline, element).orElseThrow().id();
    }

    @Override
    public Optional<TransformationTracer> tracerOf(String element) {
        return Optional.of(
                recordings.computeIfAbsent(element, _ -> new FilterRecording(outputOf(feederOf(element))::size)));
    }

    private Optional<FilterRecording> current() {
        return working.stream().findFirst().flatMap(this::recordingOf);
    }

    @Override
    public void lookedUp(Supplier<LookupReport> report, Supplier<SourceLocation> call) {
        current().ifPresent(recording -> recording.lookedUp(report.get(), call.get()));
    }

    @Override
    public void wrote(StateSlot slot, String value, @Nullable RecordRange by) {
        current().ifPresent(recording -> recording.stored(slot));
    }

    @Override
    public void read(StateSlot slot) {
        current().ifPresent(recording -> recording.fetched(slot));
    }

    /**
     * Links a schema fault to its node. The validator reports it during the tag that reveals it, which for a bad text
     * is the element's end tag.
     */
    @Override
    public void report(Diagnostic message) {
        if (!message.is(PipelineCodes.SCHEMA_INVALID) || working.isEmpty()) {
            return;
        }
        String feeder = feederOf(working.getFirst());
        LinkOutline input = outputOf(feeder);
        NodeAddress text = NodeAddress.text(input.latest());
        NodeAddress address = input.valueOf(text).isBlank() ? NodeAddress.tag(input.latest()) : text;
        if (message.attribute() instanceof AttributeFault fault && fault.kind() == AttributeFault.Kind.BAD_VALUE) {
            NodeAddress attribute = NodeAddress.attribute(input.latest(), fault.name());
            address = input.has(attribute) ? attribute : attribute.in(0);
        }
        faults.add(new RecordTrace.Fault(message, feeder, address));
    }
}
