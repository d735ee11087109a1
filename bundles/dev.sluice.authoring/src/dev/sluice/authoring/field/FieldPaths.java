package dev.sluice.authoring.field;

import static java.util.stream.Collectors.joining;

import dev.sluice.authoring.format.Escaping;
import dev.sluice.authoring.format.LogSyntax;
import dev.sluice.authoring.format.TableDialect;
import dev.sluice.core.xml.SampleField;
import dev.sluice.core.xml.XPathText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The XPaths and names of a log's fields, which depend on its parser. */
record FieldPaths(LogSyntax syntax) {

    /** The steps from a record to a field. */
    private static List<SampleField> stepsTo(SampleField field) {
        return field.outwards().toList().reversed().stream().skip(2).toList();
    }

    /** Whether it is more than the name of another field, or a declaration. */
    boolean holdsData(SampleField field) {
        if (syntax.parser() == LogSyntax.Parser.SPLITTER) {
            return !field.isKey() && field.parent().flatMap(SampleField::key).isPresent();
        }
        return !field.isAttribute()
                || !field.isKey()
                        && syntax.parser() != LogSyntax.Parser.JSON
                        && field.name().uri().isEmpty();
    }

    /** @param namespace that of the records */
    String xpathOf(SampleField field, String namespace) {
        List<SampleField> path = stepsTo(field);
        return path.isEmpty()
                ? "text()"
                : path.stream()
                        .map(step -> stepTo(step, step == field, namespace))
                        .collect(joining("/"));
    }

    private String stepTo(SampleField step, boolean last, String namespace) {
        // JSON may give one field as a number in one record, and as a string in the next.
        if (last && syntax.parser() == LogSyntax.Parser.JSON) {
            return XPathText.step("*", step.key());
        }
        String qualifier = step.isAttribute() ? "@" : step.name().uri().equals(namespace) ? "" : "*:";
        return XPathText.step(qualifier + step.name().local(), step.key());
    }

    /** The names by which a person would know a field. JSON's element names, and a last {@code value}, say nothing. */
    List<String> labelsOf(SampleField field) {
        List<String> labels = new ArrayList<>();
        for (SampleField step : stepsTo(field)) {
            String name = step.name().local();
            if (step.key().isPresent()) {
                String key = step.key().get().value();
                labels.add(syntax.escaping() == Escaping.DOUBLED_QUOTES ? TableDialect.unquoted(key) : key);
            } else if (step.isAttribute()
                    ? labels.isEmpty() || !name.equalsIgnoreCase("value")
                    : syntax.parser() != LogSyntax.Parser.JSON) {
                labels.add(name);
            }
        }
        return labels.isEmpty() ? List.of("text") : labels;
    }

    /** A field that the format provides for, and that a later record may have. In XML its name does not say where it would be. */
    Optional<LogField> unseen(String label) {
        List<String> labels = List.of(label.split("\\."));
        List<String> keys = labels.stream().map(XPathText::literal).toList();
        Optional<String> xpath = switch (syntax.parser()) {
            case SPLITTER ->
                Optional.of(
                        keys.stream().map(key -> "data[@name = " + key + "]/").collect(joining()) + "@value");
            case JSON ->
                Optional.of(keys.subList(0, keys.size() - 1).stream()
                                .map(key -> "map[@key = " + key + "]/")
                                .collect(joining())
                        + "*[@key = " + keys.getLast() + "]");
            case XML, FRAGMENTS -> Optional.empty();
        };
        return xpath.map(
                path -> new LogField(XPathText.OPTIONAL + " " + path, labels, Collections.emptySortedMap(), false));
    }
}
