package dev.sluice.authoring.mapping;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.sluice.authoring.format.LogSyntax;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.core.xml.FieldCollector;
import dev.sluice.core.xml.SampleField;
import dev.sluice.core.xml.XPathText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the records among a parser's events, and shows every one of them to a {@link FieldCollector}.
 *
 * <p>Some guesses compare the fields of one record, as when a date and a time of day are joined. For those it keeps
 * example records: some that are evenly spread, and those that first show a field or one of its values.
 */
public final class LogRecords implements XmlSink {
    private static final int MOST_FIELDS = 600;
    private static final int MOST_SPREAD_EXAMPLES = 4000;
    private static final int MOST_VALUE_EXAMPLES = 4000;

    /** @param rare whether it is kept for being the first to show something */
    private record Example(long number, boolean rare, Map<Column, String> values) {}

    /** A field that a translation could read, with its value in the last record that had one. */
    private static final class Column {
        final SampleField field;
        final String xpath;
        final List<String> labels;
        long lastRecord = -1;
        String value = "";
        boolean repeats;

        Column(SampleField field, String xpath, List<String> labels) {
            this.field = field;
            this.xpath = xpath;
            this.labels = labels;
        }
    }

    private final LogSyntax syntax;
    private final String recordName;

    /** The collector is given each record as a root, so the document's children are the records. */
    private final SampleField document = SampleField.document();

    private final FieldCollector collector = new FieldCollector(document, this::addValue);
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final Map<SampleField, Optional<Column>> columnsByField = new HashMap<>();
    private final List<Example> examples = new ArrayList<>();
    private int depth;
    private boolean inRecord;
    private long number = -1;
    private long stride = 1;
    private boolean rare;
    private int valueExamples;

    public LogRecords(LogSyntax syntax) {
        this.syntax = syntax;
        recordName = syntax.path().getLast().replaceFirst("\\[.*", "");
    }

    /** The namespace of the first record. */
    String namespace() {
        return document.children()
                .findFirst()
                .map(record -> record.name().uri())
                .orElse("");
    }

    public long count() {
        return document.children().mapToLong(SampleField::occurrences).sum();
    }

    /** The fields that are ever filled, in the order in which they first were. */
    public List<LogField> fields() {
        return columns.values().stream()
                .map(column -> new LogField(
                        column.xpath,
                        String.join(".", column.labels),
                        column.labels.stream()
                                .map(label -> label.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", ""))
                                .toList(),
                        examples.stream()
                                .map(example -> example.values.getOrDefault(column, ""))
                                .toList(),
                        column.field.filled() >= count(),
                        syntax.hasPairs() || column.repeats))
                .toList();
    }

    @Override
    public void accept(XmlEvent event) {
        if (event instanceof StartDocument) {
            depth = 0;
            inRecord = false;
        } else if (event instanceof StartElement start
                && depth++ == syntax.path().size()) {
            startRecord(start);
        }
        if (inRecord) {
            collector.accept(event);
        }
        if (event instanceof EndElement && --depth == syntax.path().size() && inRecord) {
            endRecord();
        }
    }

    private void startRecord(StartElement start) {
        inRecord = start.name().local().equals(recordName);
        if (inRecord) {
            number++;
            rare = false;
            collector.accept(new StartDocument());
        }
    }

    private void endRecord() {
        inRecord = false;
        if (number == stride * MOST_SPREAD_EXAMPLES) {
            stride *= 2;
            examples.removeIf(example -> !example.rare && example.number % stride != 0);
        }
        if (rare || number % stride == 0) {
            examples.add(new Example(
                    number,
                    rare,
                    columns.values().stream()
                            .filter(column -> column.lastRecord == number)
                            .collect(toMap(column -> column, column -> column.value))));
        }
    }

    private void addValue(SampleField field, String value, boolean added) {
        Optional<Column> found = columnsByField.computeIfAbsent(field, this::columnOf);
        if (found.isEmpty()) {
            return;
        }
        Column column = found.get();
        if (!rare && (column.lastRecord < 0 || added && valueExamples < MOST_VALUE_EXAMPLES)) {
            rare = true;
            valueExamples++;
        }
        if (column.lastRecord == number) {
            column.repeats = true;
        } else {
            column.lastRecord = number;
            column.value = value.strip();
        }
    }

    /** Empty for an attribute that holds no data, and once there are too many fields to map. */
    private Optional<Column> columnOf(SampleField field) {
        if (field.isAttribute()
                && (field.isKey()
                        || syntax.kind() == LogSyntax.Kind.JSON
                        || !field.name().uri().isEmpty())) {
            return Optional.empty();
        }
        List<SampleField> path =
                field.outwards().toList().reversed().stream().skip(2).toList();
        String xpath =
                path.isEmpty() ? "text()" : path.stream().map(this::stepTo).collect(joining("/"));
        if (columns.size() < MOST_FIELDS) {
            columns.putIfAbsent(xpath, new Column(field, xpath, labelsOf(path)));
        }
        return Optional.ofNullable(columns.get(xpath));
    }

    private String stepTo(SampleField field) {
        String qualifier = field.isAttribute() ? "@" : field.name().uri().equals(namespace()) ? "" : "*:";
        return XPathText.step(qualifier + field.name().local(), field.key());
    }

    /** The names by which a person would know a field. JSON's element names, and a last {@code value}, say nothing. */
    private List<String> labelsOf(List<SampleField> path) {
        List<String> labels = new ArrayList<>();
        for (SampleField step : path) {
            String name = step.name().local();
            if (step.key().isPresent()) {
                labels.add(step.key().get().value());
            } else if (step.isAttribute()
                    ? labels.isEmpty() || !name.equalsIgnoreCase("value")
                    : syntax.kind() != LogSyntax.Kind.JSON) {
                labels.add(name);
            }
        }
        return labels.isEmpty() ? List.of("text") : labels;
    }
}
