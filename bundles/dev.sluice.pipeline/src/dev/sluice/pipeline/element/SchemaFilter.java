package dev.sluice.pipeline.element;

import dev.sluice.content.SchemaSet;
import dev.sluice.core.Speculation;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.core.schema.QuickValidator;
import dev.sluice.core.schema.Violation;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.Event;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.pipeline.model.Property;
import dev.sluice.pipeline.model.Role;
import dev.sluice.pipeline.model.Wiring;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.pipeline.run.Stage;
import dev.sluice.pipeline.run.Totals;
import java.util.List;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.validation.Schema;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Validates each record as a document of its own, inside the part's first root. Each event goes downstream before it
 * goes to the validator, so a fault found at a record's end tag comes too late to drop it.
 */
public final class SchemaFilter implements Stage.OfXml {
    public static final Property<String> GROUP =
            Property.text("schemaGroup", "Allow only the schemas of this group, such as EVENTS.");
    static final Property<String> SYSTEM_ID = Property.text("systemId", "Allow only the schema with this system id.");
    static final Property<String> NAMESPACE =
            Property.text("namespaceURI", "Allow only the schemas of this namespace.");
    static final Property<Boolean> VALIDATE =
            Property.flag("schemaValidation", true, "False passes everything unchecked.");
    private static final Property<String> LANGUAGE =
            Property.text("schemaLanguage", XMLConstants.W3C_XML_SCHEMA_NS_URI, "Stroom has no other.");
    public static final ElementType TYPE = ElementType.of(
            "SchemaFilter",
            Role.FILTER,
            "Checks each record against the schema that the stream's first root names in its xsi:schemaLocation, and"
                    + " logs an ERROR for each fault.",
            SchemaFilter::new,
            GROUP,
            SYSTEM_ID,
            NAMESPACE,
            VALIDATE,
            LANGUAGE);

    private final Wiring wiring;
    private final boolean enabled;
    private @Nullable StartElement firstRoot;
    private Optional<SchemaChoice.Chosen> chosen = Optional.empty();
    private XmlSink validator = XmlSink.DISCARD;
    private XmlSink records = XmlSink.DISCARD;
    private volatile Optional<ThreadLocal<Preview>> previews = Optional.empty();
    private @Nullable Event startOfValid;
    private boolean knownValid;
    private int depth;

    private SchemaFilter(Wiring wiring) {
        this.wiring = wiring;
        enabled = wiring.get(VALIDATE);
    }

    @Override
    public void accept(XmlEvent event) {
        wiring.next().accept(event);
        if (!enabled) {
            return;
        }
        switch (event) {
            case StartDocument _ -> {
                depth = 0;
                knownValid = event == startOfValid;
            }
            case StartElement start -> {
                if (depth++ == 0) {
                    startRoot(start);
                }
            }
            case EndElement _ -> depth--;
            default -> {}
        }
        if (!knownValid) {
            records.accept(event);
        }
    }

    /** Whether a document to come is sure to be valid. Any thread may ask. */
    public boolean foreseeValid(List<Event> document) {
        return previews.flatMap(own -> Speculation.attempt(() -> own.get().isValid(document)))
                .orElse(false);
    }

    /** Spares a document the check that {@link #foreseeValid} has made. It is known by its very first event. */
    public void expectValid(List<Event> document) {
        startOfValid =
                document.stream().filter(XmlEvent.class::isInstance).findFirst().orElse(null);
    }

    private void startRoot(StartElement root) {
        StartElement first = firstRoot;
        if (first == null) {
            firstRoot = root;
            chosen = new SchemaChoice(wiring).choose(root);
            chosen.ifPresent(
                    choice -> validator = new QuickValidator(choice.schema(), violation -> report(violation, choice)));
        } else if (chosen.isPresent() && !SchemaChoice.locationsOf(root).equals(SchemaChoice.locationsOf(first))) {
            wiring.log()
                    .report(PipelineCodes.SCHEMA_NOT_APPLIED.hint("A later root names "
                            + Words.quote(String.join(
                                    " ", SchemaChoice.locationsOf(root).values()))
                            + ", but is checked against the first root's schema."));
        }
        if (previews.isEmpty() && chosen.isPresent()) {
            Schema schema = chosen.get().schema();
            records = new RecordDocuments(root, validator);
            previews = Optional.of(ThreadLocal.withInitial(() -> new Preview(schema, root)));
        }
    }

    private void report(Violation violation, SchemaChoice.Chosen choice) {
        boolean ofVersion = violation.message().matches("[\\w-]+(/@| lacks the attribute )[Vv]ersion\\b.*");
        String message = violation.message()
                + choice.substitution()
                        .filter(_ -> ofVersion)
                        .map(cause -> " " + cause + " " + SchemaSet.HOW_TO_ADD)
                        .orElse("");
        wiring.log().report(PipelineCodes.SCHEMA_INVALID.error(message));
        if (ofVersion) {
            wiring.suspect(
                    Totals.Likelihood.VERSION,
                    "The schema refuses the root's version, which drops every record: " + message,
                    null);
        }
    }

    @Override
    public void endPart(boolean failed) {
        records = XmlSink.DISCARD;
        previews = Optional.empty();
    }
}
