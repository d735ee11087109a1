package dev.sluice.authoring.mapping;

import static java.util.stream.Collectors.toCollection;

import dev.sluice.authoring.format.LogSyntax;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlName;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.core.xml.Shape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers the fields of a whole log as the real parser reads it. Of a long log it keeps records that are evenly spread. */
public final class FieldSurvey implements XmlSink {
    private static final int MOST_RECORDS = 4000;
    private static final int MOST_FIELDS = 600;
    private static final int LONGEST_VALUE = 400;

    private record Open(String path, List<String> labels, StringBuilder text) {}

    private final LogSyntax syntax;
    private final Deque<Open> open = new ArrayDeque<>();
    private final Map<String, List<String>> labels = new LinkedHashMap<>();
    private final Set<String> repeated = new HashSet<>();
    private List<Map<String, String>> kept = new ArrayList<>();
    private Optional<String> namespace = Optional.empty();
    private boolean keeping;
    private long records;
    private long stride = 1;

    public FieldSurvey(LogSyntax syntax) {
        this.syntax = syntax;
    }

    /** That of the records. */
    public String namespace() {
        return namespace.orElse("");
    }

    public long records() {
        return records;
    }

    public List<LogField> fields() {
        return labels.entrySet().stream()
                .map(field -> new LogField(
                        field.getKey(),
                        String.join(".", field.getValue()),
                        field.getValue().stream()
                                .map(label -> label.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", ""))
                                .toList(),
                        kept.stream()
                                .map(record -> record.getOrDefault(field.getKey(), ""))
                                .toList(),
                        syntax.hasPairs() || repeated.contains(field.getKey())))
                .toList();
    }

    @Override
    public void accept(XmlEvent event) {
        switch (event) {
            case StartElement start -> start(start);
            case TextEvent text
            when keeping && !open.isEmpty() -> open.getFirst().text.append(text.value());
            case EndElement _ -> {
                Open ended = open.pop();
                if (keeping && open.size() >= syntax.path().size()) {
                    note(ended.path.isEmpty() ? "text()" : ended.path, ended.labels, ended.text.toString());
                }
                keeping &= open.size() > syntax.path().size();
            }
            default -> {}
        }
    }

    private void start(StartElement start) {
        int depth = open.size() - syntax.path().size();
        if (depth == 0) {
            startRecord(start);
        }
        String path = "";
        List<String> names = List.of();
        Optional<XmlAttribute> key = Shape.keyOf(start).filter(_ -> depth > 0);
        if (keeping && depth > 0) {
            String local = start.name().local();
            String step =
                    Shape.stepTo(XmlName.of("", start.name().uri().equals(namespace()) ? local : "*:" + local), key);
            path = (depth == 1 ? "" : open.getFirst().path + "/") + step;
            Stream<String> own = key
                    .map(XmlAttribute::value)
                    .or(() -> Optional.of(local).filter(_ -> syntax.kind() != LogSyntax.Kind.JSON))
                    .stream();
            names = Stream.concat(open.getFirst().labels.stream(), own).toList();
        }
        open.push(new Open(path, names, new StringBuilder()));
        for (XmlAttribute attribute : keeping ? start.attributes() : List.<XmlAttribute>of()) {
            boolean naming = key.equals(Optional.of(attribute)) || syntax.kind() == LogSyntax.Kind.JSON;
            if (!naming && attribute.name().uri().isEmpty()) {
                String name = attribute.name().local();
                note(
                        (path.isEmpty() ? "@" : path + "/@") + name,
                        name.equalsIgnoreCase("value") && !names.isEmpty()
                                ? names
                                : Stream.concat(names.stream(), Stream.of(name)).toList(),
                        attribute.value());
            }
        }
    }

    private void startRecord(StartElement start) {
        if (kept.size() == MOST_RECORDS) {
            List<Map<String, String>> all = kept;
            kept = IntStream.range(0, all.size() / 2)
                    .mapToObj(index -> all.get(2 * index))
                    .collect(toCollection(ArrayList::new));
            stride *= 2;
        }
        boolean wanted = syntax.path()
                .getLast()
                .replaceFirst("\\[.*", "")
                .equals(start.name().local());
        keeping = wanted && records++ % stride == 0;
        if (keeping) {
            namespace = namespace.or(() -> Optional.of(start.name().uri()));
            kept.add(new HashMap<>());
        }
    }

    private void note(String path, List<String> names, String value) {
        String text = value.strip();
        if (!text.isEmpty() && (labels.size() < MOST_FIELDS || labels.containsKey(path))) {
            labels.putIfAbsent(path, names.isEmpty() ? List.of("text") : names);
            if (kept.getLast().containsKey(path)) {
                repeated.add(path);
            }
            kept.getLast().putIfAbsent(path, text.substring(0, Math.min(text.length(), LONGEST_VALUE)));
        }
    }
}
