package dev.sluice.pipeline.element;

import static java.util.stream.Collectors.joining;

import dev.sluice.content.Document;
import dev.sluice.content.SchemaSet;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.xml.XercesParsers;
import dev.sluice.pipeline.model.ElementProperty;
import dev.sluice.pipeline.model.StageWiring;
import dev.sluice.pipeline.run.PipelineCodes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.validation.Schema;
import org.eclipse.jdt.annotation.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Chooses and loads the schemas that a root names, by Stroom's rules. */
final class SchemaChoice {

    private static final int MOST_NAMED = 8;

    /** @param substitution says so, if it is not the one at the root's location */
    record Chosen(Schema schema, Optional<String> substitution) {}

    private final StageWiring wiring;
    private final SchemaSet all;
    private final SchemaSet allowed;

    SchemaChoice(StageWiring wiring) {
        this.wiring = wiring;
        all = SchemaSet.in(wiring.run().documents());
        allowed = new SchemaSet(all.documents().stream()
                .filter(schema -> fits(schema, SchemaFilter.GROUP)
                        && fits(schema, SchemaFilter.NAMESPACE)
                        && fits(schema, SchemaFilter.SYSTEM_ID))
                .toList());
    }

    private boolean fits(Document schema, ElementProperty<String> limit) {
        String wanted = wiring.get(limit).trim();
        return wanted.isEmpty() || schema.field(limit.name()).equals(Optional.of(wanted));
    }

    /** The pairs of {@code xsi:schemaLocation}, by namespace. */
    static Map<String, String> locationsOf(StartElement root) {
        String[] words = root.attribute(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "schemaLocation")
                .orElse("")
                .trim()
                .split("\\s+");
        Map<String, String> locations = new LinkedHashMap<>();
        for (int i = 0; i + 1 < words.length; i += 2) {
            locations.put(words[i], words[i + 1]);
        }
        return locations;
    }

    /** Empty, after logging why, if nothing is to be validated. */
    Optional<Chosen> choose(StartElement root) {
        String namespace = root.name().uri();
        Map<String, String> locations = locationsOf(root);
        String location = locations.get(namespace);
        if (location == null) {
            return refuse("The root " + root.name().qualified()
                    + (namespace.isEmpty()
                            ? " is in no namespace."
                            : " has no xsi:schemaLocation for " + namespace + "."));
        }
        Document main = allowed.match(namespace, location).orElse(null);
        if (main == null) {
            return refuse("No schema that this filter allows has the location " + location + " or the namespace "
                    + namespace + "." + (all.match(namespace, location).isEmpty() ? " " + SchemaSet.HOW_TO_ADD : ""));
        }
        List<Document> loaded = new ArrayList<>(List.of(main));
        for (Map.Entry<String, String> pair : locations.entrySet()) {
            Optional<Document> other = resolve(pair.getKey(), pair.getValue());
            if (other.isEmpty()) {
                return refuse("No schema has the location " + pair.getValue() + " or the namespace " + pair.getKey()
                        + ". " + SchemaSet.HOW_TO_ADD);
            }
            if (!pair.getKey().equals(namespace)
                    && root.namespaces().stream()
                            .anyMatch(declared -> declared.uri().equals(pair.getKey()))) {
                loaded.add(other.get());
            }
        }
        if (allowed.at(location).size() > 1) {
            return giveUp(
                    PipelineCodes.SCHEMA_CHOICE.error("More than one schema has the system id " + location + "."));
        }
        Optional<String> substitution = SchemaSet.substitution(location, main);
        substitution.ifPresent(cause -> wiring.log().report(PipelineCodes.SCHEMA_BY_NAMESPACE.hint(cause)));
        if (main.meta().isTrue("deprecated")) {
            wiring.log().report(PipelineCodes.SCHEMA_CHOICE.warning(main + " is deprecated."));
        }
        return load(loaded).map(schema -> new Chosen(schema, substitution));
    }

    private Optional<Schema> load(List<Document> schemas) {
        String key = Stream.concat(schemas.stream(), allowed.documents().stream())
                        .map(Document::uuid)
                        .collect(joining(" "))
                + schemas.size();
        try {
            return Optional.of(wiring.compiled()
                    .schema(
                            key,
                            schemas.stream().map(SchemaSet::textOf).toList(),
                            (namespace, location) ->
                                    resolve(namespace, location).map(SchemaSet::textOf),
                            wiring.run().documents(),
                            wiring.run().state().cancellation()));
        } catch (SAXException e) {
            Document faulty = all.at(e instanceof SAXParseException located ? located.getSystemId() : null).stream()
                    .findFirst()
                    .orElse(schemas.getFirst());
            return giveUp(PipelineCodes.SCHEMA_CHOICE
                    .fatal(faulty + " cannot be loaded: " + MessageText.sentence(e.getMessage()))
                    .at(XercesParsers.placeOf(e, faulty.place())));
        }
    }

    private Optional<Document> resolve(@Nullable String namespace, @Nullable String location) {
        return allowed.match(namespace, location).or(() -> all.match(namespace, location));
    }

    /** Stroom logs an ERROR as well as the FATAL, and that outlasts the part. */
    private Optional<Chosen> refuse(String reason) {
        List<String> choices =
                allowed.documents().stream().map(SchemaSet::systemIdOf).sorted().toList();
        Diagnostic fault = PipelineCodes.SCHEMA_CHOICE.fatal(reason
                + (choices.isEmpty()
                        ? " This filter allows no schema at all."
                        : " This filter allows " + MessageText.choices(choices, MOST_NAMED) + "."));
        wiring.run()
                .log()
                .setPending(fault.from(wiring.element().id())
                        .inPart(wiring.run().log().part()));
        return giveUp(fault);
    }

    private <T> Optional<T> giveUp(Diagnostic reason) {
        wiring.log().report(reason);
        wiring.log()
                .report(PipelineCodes.SCHEMA_NOT_APPLIED.hint(
                        "No schema could be chosen, so nothing in the stream is validated."));
        return Optional.empty();
    }
}
