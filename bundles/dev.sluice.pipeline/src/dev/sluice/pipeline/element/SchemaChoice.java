package dev.sluice.pipeline.element;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import dev.sluice.content.BuiltInLibrary;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.core.schema.Schemas;
import dev.sluice.core.tape.Attribute;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.xml.Xerces;
import dev.sluice.pipeline.model.Property;
import dev.sluice.pipeline.model.Wiring;
import dev.sluice.pipeline.run.PipelineCodes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.validation.Schema;
import org.eclipse.jdt.annotation.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Chooses and loads the schemas that a root names, by Stroom's rules, with the built-in event schemas standing in. */
final class SchemaChoice {
    private static final Pattern NAMED_VERSION = Pattern.compile("event-logging-v(\\d.*?)\\.xsd");
    private static final int MOST_NAMED = 8;

    /**
     * @param standIn the version of the built-in schema, if that is what was chosen
     * @param approximate whether it stands in for another version than its own
     */
    record Chosen(Schema schema, Optional<String> standIn, boolean approximate) {
        /** A stand-in ignores {@code Version}, so it is shown its own. */
        StartElement adapt(StartElement root) {
            return standIn.map(version -> root.withAttributes(Stream.concat(
                                    root.attributes().stream()
                                            .filter(attribute ->
                                                    !attribute.name().is("", "Version")),
                                    Stream.of(Attribute.of("Version", version)))
                            .toList()))
                    .orElse(root);
        }
    }

    private final Wiring wiring;
    private final List<Document> all;
    private final List<Document> allowed;

    SchemaChoice(Wiring wiring) {
        this.wiring = wiring;
        all = wiring.run().documents().all(DocumentType.XML_SCHEMA);
        allowed = all.stream()
                .filter(schema -> fits(schema, SchemaFilter.GROUP) && fits(schema, SchemaFilter.NAMESPACE))
                .filter(schema -> fits(schema, SchemaFilter.SYSTEM_ID)
                        || BuiltInLibrary.standInVersion(schema).isPresent())
                .toList();
    }

    private boolean fits(Document schema, Property<String> limit) {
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
        Document main = match(allowed, namespace, location).orElse(null);
        if (main == null) {
            return refuse("No schema that this filter allows has the location " + location + " or the namespace "
                    + namespace + ".");
        }
        String named = NAMED_VERSION
                .matcher(location)
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .or(() -> root.attribute("Version"))
                .orElse("");
        main = BuiltInLibrary.standInVersion(main).isPresent() ? standInFor(named) : main;
        List<Document> loaded = new ArrayList<>(List.of(main));
        for (Map.Entry<String, String> pair : locations.entrySet()) {
            Optional<Document> other = resolve(pair.getKey(), pair.getValue());
            if (other.isEmpty()) {
                return refuse(
                        "No schema has the location " + pair.getValue() + " or the namespace " + pair.getKey() + ".");
            }
            if (!pair.getKey().equals(namespace)
                    && root.namespaces().stream()
                            .anyMatch(declared -> declared.uri().equals(pair.getKey()))) {
                loaded.add(other.get());
            }
        }
        if (allowed.stream()
                        .filter(schema -> systemIdOf(schema).equals(location))
                        .count()
                > 1) {
            return giveUp(
                    PipelineCodes.SCHEMA_CHOICE.error("More than one schema has the system id " + location + "."));
        }
        describe(main, location, named);
        return load(loaded, named);
    }

    private Document standInFor(String version) {
        List<Document> standIns = allowed.stream()
                .filter(schema -> BuiltInLibrary.standInVersion(schema).isPresent())
                .sorted(comparing(Document::name))
                .toList();
        return standIns.stream()
                .filter(schema -> majorOf(BuiltInLibrary.standInVersion(schema).orElseThrow())
                        .equals(majorOf(version)))
                .findFirst()
                .orElse(standIns.getLast());
    }

    private static String majorOf(String version) {
        return version.replaceFirst("\\..*", "");
    }

    private void describe(Document main, String location, String named) {
        Optional<String> standIn = BuiltInLibrary.standInVersion(main);
        if (standIn.isPresent()) {
            wiring.log()
                    .report(PipelineCodes.SCHEMA_STAND_IN.hint("The built-in event schema " + standIn.get()
                            + " stands in for the server's " + named + "."));
        } else if (!systemIdOf(main).equals(location)) {
            wiring.log()
                    .report(PipelineCodes.SCHEMA_BY_NAMESPACE.hint(
                            "No schema has the location " + location + ", so " + systemIdOf(main) + " is used."));
        }
        if (main.meta().isTrue("deprecated")) {
            wiring.log().report(PipelineCodes.SCHEMA_CHOICE.warning(main + " is deprecated."));
        }
    }

    private Optional<Chosen> load(List<Document> schemas, String named) {
        String key = Stream.concat(schemas.stream(), allowed.stream())
                        .map(Document::uuid)
                        .collect(joining(" "))
                + schemas.size();
        try {
            Schema schema = wiring.run()
                    .compiled()
                    .schema(
                            key,
                            schemas.stream().map(SchemaChoice::textOf).toList(),
                            (namespace, location) ->
                                    resolve(namespace, location).map(SchemaChoice::textOf),
                            wiring.run().documents(),
                            wiring.run().state().cancellation());
            Optional<String> standIn = BuiltInLibrary.standInVersion(schemas.getFirst());
            return Optional.of(new Chosen(
                    schema,
                    standIn,
                    standIn.filter(version -> !version.equals(named)).isPresent()));
        } catch (SAXException e) {
            Document faulty = all.stream()
                    .filter(schema -> e instanceof SAXParseException located
                            && systemIdOf(schema).equals(located.getSystemId()))
                    .findFirst()
                    .orElse(schemas.getFirst());
            return giveUp(PipelineCodes.SCHEMA_CHOICE
                    .fatal(faulty + " cannot be loaded: " + Words.sentence(e.getMessage()))
                    .at(Xerces.placeOf(e, faulty.place())));
        }
    }

    private Optional<Document> resolve(@Nullable String namespace, @Nullable String location) {
        return match(allowed, namespace, location).or(() -> match(all, namespace, location));
    }

    private static Optional<Document> match(
            List<Document> schemas, @Nullable String namespace, @Nullable String location) {
        return schemas.stream()
                .filter(schema -> systemIdOf(schema).equals(location))
                .findFirst()
                .or(() -> schemas.stream()
                        .filter(schema -> schema.field("namespaceURI")
                                .filter(uri -> uri.equals(namespace))
                                .isPresent())
                        .findFirst());
    }

    private static String systemIdOf(Document schema) {
        return schema.field("systemId").orElse(schema.ref().stem());
    }

    private static Schemas.SchemaText textOf(Document schema) {
        return new Schemas.SchemaText(systemIdOf(schema), schema.body().bytes(), schema.place());
    }

    /** Stroom logs an ERROR as well as the FATAL, and that outlasts the part. */
    private Optional<Chosen> refuse(String reason) {
        List<String> choices =
                allowed.stream().map(SchemaChoice::systemIdOf).sorted().toList();
        Diagnostic fault = PipelineCodes.SCHEMA_CHOICE.fatal(reason
                + (choices.isEmpty()
                        ? " This filter allows no schema at all."
                        : " This filter allows " + Words.choices(choices, MOST_NAMED) + "."));
        wiring.run()
                .log()
                .setPending(fault.from(wiring.element().id())
                        .inPart(wiring.run().log().part()));
        return giveUp(fault);
    }

    private Optional<Chosen> giveUp(Diagnostic reason) {
        wiring.log().report(reason);
        wiring.log()
                .report(PipelineCodes.SCHEMA_NOT_APPLIED.hint(
                        "No schema could be chosen, so nothing in the stream is validated."));
        return Optional.empty();
    }
}
