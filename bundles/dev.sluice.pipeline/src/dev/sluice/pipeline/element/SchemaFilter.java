package dev.sluice.pipeline.element;

import dev.sluice.content.SchemaSet;
import dev.sluice.core.SpeculativeWork;
import dev.sluice.core.diagnostic.AttributeFault;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.schema.QuickValidator;
import dev.sluice.core.schema.SchemaViolation;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TapeEvent;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.pipeline.model.ElementProperty;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.pipeline.model.StageWiring;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.pipeline.run.RunTotals;
import dev.sluice.pipeline.stage.Stage;
import java.util.List;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.validation.Schema;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Validates each record as a document of its own, inside the part's first root. Each event goes downstream before it
 * goes to the validator, so a fault found at a record's end tag comes too late to drop it.
 */
final class SchemaFilter implements Stage.Validating {
    static final ElementProperty<String> GROUP =
            ElementProperty.text("schemaGroup", "Allow only the schemas of this group, such as EVENTS.");
    static final ElementProperty<String> SYSTEM_ID =
            ElementProperty.text("systemId", "Allow only the schema with this system id.");
    static final ElementProperty<String> NAMESPACE =
            ElementProperty.text("namespaceURI", "Allow only the schemas of this namespace.");
    static final ElementProperty<Boolean> VALIDATE =
            ElementProperty.flag("schemaValidation", true, "False passes everything unchecked.");
    private static final ElementProperty<String> LANGUAGE =
            ElementProperty.text("schemaLanguage", XMLConstants.W3C_XML_SCHEMA_NS_URI, "Stroom has no other.");
    static final ElementType TYPE = ElementType.of(
            "SchemaFilter",
            ElementRole.FILTER,
            "Checks each record against the schema that the stream's first root names in its xsi:schemaLocation, and"
                    + " logs an ERROR for each fault.",
            SchemaFilter::new,
            GROUP,
            SYSTEM_ID,
            NAMESPACE,
            VALIDATE,
            LANGUAGE);

    private final StageWiring wiring;
    private final boolean enabled;
    private @Nullable StartElement firstRoot;
    private Optional<SchemaChoice.Chosen> chosen = Optional.empty();
    private XmlSink validator = XmlSink.DISCARD;
    private XmlSink records = XmlSink.DISCARD;
    private volatile Optional<ThreadLocal<EarlyValidation>> previews = Optional.empty();
    private @Nullable TapeEvent startOfValid;
    private boolean knownValid;
    private int depth;

    private SchemaFilter(StageWiring wiring) {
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

    @Override
    public boolean validateEarly(List<TapeEvent> document) {
        return previews.flatMap(own -> SpeculativeWork.attempt(() -> own.get().isValid(document)))
                .orElse(false);
    }

    @Override
    public void expectValid(List<TapeEvent> document) {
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
                            + MessageText.quote(String.join(
                                    " ", SchemaChoice.locationsOf(root).values()))
                            + ", but is checked against the first root's schema."));
        }
        if (previews.isEmpty() && chosen.isPresent()) {
            Schema schema = chosen.get().schema();
            records = new RecordDocuments(root, validator);
            previews = Optional.of(ThreadLocal.withInitial(() -> new EarlyValidation(schema, root)));
        }
    }

    private void report(SchemaViolation violation, SchemaChoice.Chosen choice) {
        // Each record is validated under a copy of the root, and either may have a version.
        boolean ofVersion = violation.depth() <= 2
                && violation.attribute() instanceof AttributeFault attribute
                && attribute.kind() != AttributeFault.Kind.NOT_ALLOWED
                && attribute.name().matches("[Vv]ersion");
        String message = violation.message()
                + choice.substitution()
                        .filter(_ -> ofVersion)
                        .map(cause -> " " + cause + " " + SchemaSet.HOW_TO_ADD)
                        .orElse("");
        wiring.log().report(PipelineCodes.SCHEMA_INVALID.error(message).blaming(violation.attribute()));
        if (ofVersion) {
            wiring.suspect(
                    RunTotals.Likelihood.VERSION,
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
