package dev.sluice.stepping.find;

import dev.sluice.content.pipeline.Loader;
import dev.sluice.core.Cancellation;
import dev.sluice.core.Network;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.pipeline.Observer;
import dev.sluice.pipeline.model.Element;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.pipeline.model.Role;
import dev.sluice.pipeline.run.Run;
import dev.sluice.reference.Lookups;
import dev.sluice.stepping.Plan;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.replay.Replay;
import dev.sluice.xslt.Query;
import dev.sluice.xslt.function.FilterContext;
import dev.sluice.xslt.state.StreamState;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Plays records only as far as some elements, and evaluates XPath on what those pass on. It belongs to one thread. */
public final class Probe {
    private final Plan plan;
    private final Replay replay;
    private final Map<String, List<XmlEvent>> outputs = new HashMap<>();
    private final Map<String, Query> queries = new HashMap<>();

    /** @param elements the ids of parsers and filters */
    public Probe(Plan plan, Set<String> elements, Cancellation cancellation) {
        this.plan = plan;
        elements.forEach(id -> outputs.put(id, new ArrayList<>()));
        Observer taps = new Observer() {
            @Override
            public XmlSink onEvents(Element from, XmlSink next) {
                List<XmlEvent> seen = outputs.get(from.id());
                return seen == null
                        ? next
                        : event -> {
                            seen.add(event);
                            next.accept(event);
                        };
            }
        };
        Set<String> ends = new HashSet<>(elements);
        ends.add(plan.subject().head().id());
        replay = new Replay(plan.subject(), plan.subject().singly().endingAt(ends), taps, Log.DISCARD, cancellation);
    }

    /** The parser or filter whose XML an element is given; or, if it is given none, the nearest that makes any. */
    public static Optional<Element> feeding(Pipeline pipeline, String element) {
        return Stream.concat(pipeline.pathTo(element).reversed().stream().skip(1), pipeline.elements().stream())
                .filter(Probe::makesXml)
                .findFirst();
    }

    public static boolean makesXml(Element element) {
        return element.role() == Role.PARSER || element.role() == Role.FILTER;
    }

    public void play(RecordId id) throws IOException {
        outputs.values().forEach(List::clear);
        if (replay.hasStarted()) {
            replay.play(id);
        }
    }

    /** Whether an element's output has an element below its root. */
    boolean hasOutput(String element) {
        int depth = 0;
        for (XmlEvent event : outputs.get(element)) {
            depth += event instanceof StartElement ? 1 : event instanceof EndElement ? -1 : 0;
            if (depth > 1) {
                return true;
            }
        }
        return false;
    }

    /** Evaluates an expression on what an element made of the record last played. Its lookups have all of the pipeline's loaders. */
    public List<Query.Answer> evaluate(String element, String expression, Log log) throws Refusal {
        Run run = replay.open().run();
        List<Loader> loaders = plan.subject().pipeline().elements().stream()
                .flatMap(any -> any.loaders().stream())
                .distinct()
                .toList();
        return queries.computeIfAbsent(expression, run.compiled().xslt()::query)
                .evaluate(
                        outputs.get(element),
                        new FilterContext(run.state(), new Lookups(loaders, run.references())),
                        log);
    }

    /** Likewise, for an expression that is to reach another network than the pipeline does. */
    public List<Query.Answer> evaluate(String element, String expression, Network network, Log log) throws Refusal {
        StreamState state = replay.open().run().state();
        Network usual = state.network();
        state.use(network);
        try {
            return evaluate(element, expression, log);
        } finally {
            state.use(usual);
        }
    }
}
