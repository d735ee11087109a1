package dev.sluice.pipeline.element;

import dev.sluice.core.tape.EndDocument;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlSink;

/** Gives a validator each record as a document of its own, always inside the same root. */
final class RecordDocuments implements XmlSink {
    private final StartElement root;
    private final XmlSink validator;
    private int depth;

    RecordDocuments(StartElement root, XmlSink validator) {
        this.root = root;
        this.validator = validator;
    }

    @Override
    public void accept(XmlEvent event) {
        switch (event) {
            case StartDocument _, EndDocument _ -> depth = 0;
            case StartElement start -> start(start);
            case EndElement end -> end(end);
            case TextEvent _ when depth > 1 -> validator.accept(event);
            default -> {}
        }
    }

    private void start(StartElement start) {
        if (++depth == 2) {
            validator.accept(new StartDocument());
            validator.accept(root);
        }
        if (depth > 1) {
            validator.accept(start);
        }
    }

    private void end(EndElement end) {
        if (--depth > 0) {
            validator.accept(end);
        }
        if (depth == 1) {
            validator.accept(root.end());
            validator.accept(new EndDocument());
        }
    }
}
