package dev.sluice.core.schema;

import dev.sluice.core.diagnostic.AttributeFault;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.core.xml.EventsToSax;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.validation.Schema;
import javax.xml.validation.ValidatorHandler;
import org.apache.xerces.impl.XMLErrorReporter;
import org.apache.xerces.impl.xs.XSMessageFormatter;
import org.apache.xerces.xs.PSVIProvider;
import org.eclipse.jdt.annotation.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Validates events as they come, reporting each violation during the event that reveals it. It may be given one
 * document after another, on one thread.
 */
public final class SchemaValidator implements XmlSink {
    private static final String ERROR_REPORTER = "http://apache.org/xml/properties/internal/error-reporter";

    private final EventsToSax validator;
    private final OpenElements open;
    private final Consumer<SchemaViolation> violations;
    private @Nullable XercesFault valueFault;

    public SchemaValidator(Schema schema, Consumer<SchemaViolation> violations) {
        this.violations = violations;
        ValidatorHandler handler = schema.newValidatorHandler();
        open = new OpenElements((PSVIProvider) handler);
        validator = new EventsToSax(handler);
        handler.setContentHandler(open);
        handler.setErrorHandler(new DefaultHandler());
        interceptFaults(handler);
    }

    @Override
    public void accept(XmlEvent event) {
        switch (event) {
            case StartDocument _ -> open.clear();
            case StartElement start -> open.push(start.name());
            default -> {}
        }
        try {
            validator.send(event);
        } catch (SAXException e) {
            violations.accept(new SchemaViolation(MessageText.sentence(e.getMessage()), open.depth(), null));
        }
        reportValueFault(null);
        if (event instanceof EndElement) {
            open.pop();
        }
    }

    /** The formatter is the one place where Xerces gives a fault's key and arguments, and not just its prose. */
    private void interceptFaults(ValidatorHandler handler) {
        try {
            XMLErrorReporter reporter = (XMLErrorReporter) handler.getProperty(ERROR_REPORTER);
            XSMessageFormatter prose = new XSMessageFormatter();
            reporter.putMessageFormatter(XSMessageFormatter.SCHEMA_DOMAIN, (_, key, arguments) -> {
                List<String> values = arguments == null
                        ? List.of()
                        : Stream.of(arguments).map(String::valueOf).toList();
                found(new XercesFault(key, values, () -> prose.formatMessage(Locale.ENGLISH, key, arguments)));
                return key;
            });
        } catch (SAXException e) {
            throw new IllegalStateException("Xerces has no error reporter", e);
        }
    }

    /** Xerces reports a bad value twice: first why it is bad, then whose it is. */
    private void found(XercesFault fault) {
        if (fault.isAboutValue()) {
            reportValueFault(null);
            valueFault = fault;
        } else if (valueFault != null && fault.namesOwnerOfValue()) {
            reportValueFault(fault.attribute());
        } else {
            violations.accept(
                    new SchemaViolation(ViolationWording.ofStructure(fault, open), open.depth(), fault.attribute()));
        }
    }

    private void reportValueFault(@Nullable AttributeFault attribute) {
        XercesFault fault = valueFault;
        if (fault != null) {
            valueFault = null;
            String owner = open.path() + (attribute == null ? "" : "/@" + attribute.name());
            violations.accept(new SchemaViolation(ViolationWording.ofValue(fault, owner), open.depth(), attribute));
        }
    }
}
