package dev.sluice.pipeline.element;

import dev.sluice.core.schema.QuickValidator;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TapeEvent;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlSink;
import java.util.List;
import javax.xml.validation.Schema;

/** Validates a batch on another thread before the pipeline reaches it, and logs nothing. It belongs to one thread. */
final class EarlyValidation {
    private final XmlSink records;
    private boolean valid;

    EarlyValidation(Schema schema, StartElement root) {
        records = new RecordDocuments(root, new QuickValidator(schema, _ -> valid = false));
    }

    boolean isValid(List<TapeEvent> batch) {
        valid = true;
        for (TapeEvent event : batch) {
            if (valid && event instanceof XmlEvent xml) {
                records.accept(xml);
            }
        }
        return valid;
    }
}
