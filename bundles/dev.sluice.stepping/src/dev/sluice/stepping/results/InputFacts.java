package dev.sluice.stepping.results;

import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.core.xml.FieldCollector;
import dev.sluice.core.xml.SampleField;
import dev.sluice.pipeline.LinkObserver;
import dev.sluice.pipeline.element.XsltFilter;
import dev.sluice.pipeline.model.PipelineElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** What a run's stylesheets are given: the fields of their input, and the dates that they read. Any thread may read it. */
public final class InputFacts implements LinkObserver {
    private static final int MOST_DATES = 10_000;
    private static final int MOST_CALLS = 200;

    private record DateCall(String document, int line, String pattern) {}

    private final Map<String, SampleField> inputs = new ConcurrentHashMap<>();
    private final Map<DateCall, List<String>> dates = new HashMap<>();

    @Override
    public XmlSink into(PipelineElement to, XmlSink stage) {
        if (to.type() != XsltFilter.TYPE || to.values().isEmpty()) {
            return stage;
        }
        XmlSink collector = new FieldCollector(inputs.computeIfAbsent(to.id(), _ -> SampleField.document()));
        return event -> {
            collector.accept(event);
            stage.accept(event);
        };
    }

    synchronized void addDate(SourceLocation call, String pattern, String text) {
        DateCall key =
                new DateCall(String.valueOf(call.document()), call.position().line(), pattern);
        if (dates.size() < MOST_CALLS || dates.containsKey(key)) {
            List<String> texts = dates.computeIfAbsent(key, _ -> new ArrayList<>());
            if (texts.size() < MOST_DATES) {
                texts.add(text);
            }
        }
    }

    public Optional<SampleField> inputOf(String element) {
        return Optional.ofNullable(inputs.get(element));
    }

    /** The first texts that were read under a pattern by the instruction whose start tag ends on a line. */
    public synchronized List<String> datesAt(String document, int line, String pattern) {
        return List.copyOf(dates.getOrDefault(new DateCall(document, line, pattern), List.of()));
    }
}
