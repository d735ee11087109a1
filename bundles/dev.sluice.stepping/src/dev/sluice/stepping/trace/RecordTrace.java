package dev.sluice.stepping.trace;

import static java.util.stream.Collectors.toSet;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.xml.NodeAddress;
import dev.sluice.core.xml.XmlText;
import dev.sluice.pipeline.OpenPipeline;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.find.XPathProbe;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.index.SteppedSample;
import dev.sluice.stepping.replay.RecordReplay;
import dev.sluice.xslt.trace.DebugStop;
import dev.sluice.xslt.trace.FilterRecording;
import dev.sluice.xslt.trace.StylesheetElement;
import dev.sluice.xslt.trace.WrittenNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One record's traced way through the pipeline. It does not change, so any thread may read it. */
public final class RecordTrace {
    /** A schema's complaint, and the node that it is about. */
    public record Fault(Diagnostic message, String element, NodeAddress address) {}

    private final SteppedSample sample;
    private final RecordTraceBuilder made;
    private final Map<String, List<DebugStop>> stops = new LinkedHashMap<>();

    private RecordTrace(SteppedSample sample, RecordTraceBuilder made) {
        this.sample = sample;
        this.made = made;
        for (PipelineElement element : sample.pipeline().elements()) {
            made.recordingOf(element.id()).ifPresent(recording -> stops.put(element.id(), recording.stops()));
        }
    }

    /** Traces a record, which must already be in the index. */
    public static RecordTrace of(SteppingPlan plan, RecordId record, Cancellation cancellation) throws IOException {
        plan.awaitReady(plan.index().ordinalOf(record), cancellation);
        RecordTraceBuilder maker = new RecordTraceBuilder(plan.sample().pipeline());
        RecordReplay replay = new RecordReplay(plan.sample(), plan.sample().singly(), maker, maker, cancellation);
        if (replay.hasStarted()) {
            replay.play(record);
        }

        return new RecordTrace(plan.sample(), maker);
    }

    /** The elements whose output differs with tracing, as when Saxon would otherwise have moved or dropped a call. */
    public List<String> differencesFrom(Step step) {
        return sample.pipeline().elements().stream()
                .filter(XPathProbe::makesXml)
                .map(PipelineElement::id)
                .filter(id -> !XmlText.indented(made.outputOf(id).events())
                        .equals(step.panes().get(id).output().text()))
                .toList();
    }

    /** By the id of each filter that ran a stylesheet, in the pipeline's order. */
    public Map<String, List<DebugStop>> stops() {
        return stops;
    }

    public boolean isCutShort(String element) {
        return made.recordingOf(element).filter(FilterRecording::isCutShort).isPresent();
    }

    public List<Fault> faults() {
        return made.faults();
    }

    /** An element's XML output. For a writer or an appender it is that of the filter before it. */
    public LinkOutline outputOf(String element) {
        return made.outputOf(makerOf(element));
    }

    private String makerOf(String element) {
        return sample.pipeline().pathTo(element).reversed().stream()
                .filter(XPathProbe::makesXml)
                .findFirst()
                .map(PipelineElement::id)
                .orElse(element);
    }

    /** The nodes of a filter's output for which one of the writes passes a test. */
    public Set<NodeAddress> writtenBy(String element, Predicate<WrittenNode> test) {
        return made.recordingOf(element).stream()
                .flatMap(recording -> recording.output().entrySet().stream())
                .filter(node -> node.getValue().stream().anyMatch(test))
                .map(Map.Entry::getKey)
                .collect(toSet());
    }

    /**
     * By filter, the nodes that an instruction wrote or computed, including through its children and the templates that
     * it calls.
     */
    public Map<String, Set<NodeAddress>> workOf(SourceLocation instruction) {
        Predicate<StylesheetElement> inside =
                site -> site.outwards().anyMatch(outer -> outer.place().equals(instruction));
        Map<String, Set<NodeAddress>> work = new HashMap<>();
        stops.forEach((element, all) -> work.put(
                element,
                writtenBy(
                        element,
                        written -> inside.test(written.writer())
                                || written.sources().through().stream().anyMatch(inside)
                                || callersOf(written, new ReplayDebugger(element, all, written.stop()))
                                        .anyMatch(inside))));
        return work;
    }

    /** The last stop before a piece of literal text may be in a call that has already returned. */
    private static Stream<StylesheetElement> callersOf(WrittenNode written, ReplayDebugger then) {
        return then.stack().stream()
                .map(DebugStop::site)
                .dropWhile(site -> site.declaration() != written.writer().declaration())
                .skip(1);
    }

    public NodeOrigin originOf(String element, NodeAddress address) {
        NodeOrigin origin = new NodeOrigin(new ArrayList<>(), new HashMap<>(), new ArrayList<>());
        origin.addresses().put(element, new HashSet<>(Set.of(address)));
        if (outputOf(element).has(address)) {
            origin.addresses().remove(makerOf(element));
            follow(sample.pipeline().pathTo(makerOf(element)), address, origin);
        }
        return new NodeOrigin(origin.links().stream().distinct().toList(), origin.addresses(), origin.fields());
    }

    /** @param path the pipeline's elements, from the source down to the one whose output has the node */
    private void follow(List<PipelineElement> path, NodeAddress address, NodeOrigin origin) {
        String id = path.getLast().id();
        LinkOutline output = made.outputOf(id);
        if (!origin.addresses().computeIfAbsent(id, _ -> new HashSet<>()).add(address)) {
            return;
        }
        NodeOrigin.Field field = new NodeOrigin.Field(id, address, output.pathOf(address), output.valueOf(address));
        List<PipelineElement> above = path.subList(0, path.size() - 1);
        if (path.getLast().role() == ElementRole.PARSER) {
            origin.links().add(field);
            origin.fields().add(address.in(address.element() - OpenPipeline.recordDepthBelow(path.getLast())));
        } else if (made.recordingOf(id).isPresent()) {
            for (WrittenNode written : made.recordingOf(id).get().output().getOrDefault(address, List.of())) {
                origin.links().add(new NodeOrigin.Writer(id, written.writer(), field.path(), field.value()));
                written.sources().through().reversed().stream()
                        .filter(site -> site != written.writer())
                        .forEach(site -> origin.links().add(new NodeOrigin.Passed(id, site)));
                written.sources()
                        .lookups()
                        .forEach(lookup ->
                                origin.links().add(new NodeOrigin.Lookup(id, lookup.report(), lookup.call())));
                written.sources().fields().forEach(source -> follow(above, source, origin));
            }
        } else {
            LinkOutline input = made.outputOf(above.getLast().id());
            OptionalInt same = address.element() < 0 ? OptionalInt.of(-1) : output.find(address.element(), input);
            if (same.isPresent() && input.has(address.in(same.getAsInt()))) {
                follow(above, address.in(same.getAsInt()), origin);
            } else {
                origin.links().add(field);
            }
        }
    }
}
