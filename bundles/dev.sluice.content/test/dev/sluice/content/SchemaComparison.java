package dev.sluice.content;

import dev.sluice.core.schema.QuickValidator;
import dev.sluice.core.schema.SchemaCompiler;
import dev.sluice.core.schema.SchemaValidator;
import dev.sluice.core.schema.SchemaViolation;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.core.xml.SaxToEvents;
import dev.sluice.core.xml.XercesParsers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.validation.Schema;
import org.xml.sax.SAXException;

/** Compares a schema with the one that it is meant to equal. */
record SchemaComparison(Schema ours, Schema model) {
    static final int DOCUMENTS = 4000;

    /** @param disputed the documents of which the two say different things */
    record Verdicts(int valid, int invalid, List<String> disputed) {}

    static SchemaComparison of(Document ours, Document model) throws SAXException {
        return new SchemaComparison(compile(ours), compile(model));
    }

    private static Schema compile(Document schema) throws SAXException {
        return SchemaCompiler.compile(List.of(SchemaSet.textOf(schema)), (_, _) -> Optional.empty());
    }

    List<String> differences() {
        return new SchemaOutline(SchemaCompiler.modelOf(ours))
                .differencesFrom(new SchemaOutline(SchemaCompiler.modelOf(model)));
    }

    /** Documents are made from both, so that either may show what the other lacks. Ours is judged as a run judges it. */
    Verdicts verdicts() throws SAXException {
        List<RandomDocuments> writers = List.of(
                new RandomDocuments(SchemaCompiler.modelOf(ours), 1),
                new RandomDocuments(SchemaCompiler.modelOf(model), 2));
        List<String> found = new ArrayList<>();
        List<String> wanted = new ArrayList<>();
        XmlSink quick = new QuickValidator(ours, violation -> found.add(wordsOf(violation)));
        XmlSink thorough = new SchemaValidator(model, violation -> wanted.add(wordsOf(violation)));
        List<String> disputed = new ArrayList<>();
        int valid = 0;
        for (int round = 0; round < DOCUMENTS; round++) {
            RandomDocuments writer = writers.get(round % 2);
            String document = round % 6 < 2 ? writer.valid() : writer.mutated();
            XercesParsers.parse(document, new SaxToEvents(event -> {
                quick.accept(event);
                thorough.accept(event);
            }));
            if (!found.equals(wanted)) {
                disputed.add(found + " is not " + wanted + " for " + document);
            }
            valid += wanted.isEmpty() ? 1 : 0;
            found.clear();
            wanted.clear();
        }
        return new Verdicts(valid, DOCUMENTS - valid, disputed);
    }

    /** Xerces makes up a name for an anonymous type from where it happens to be declared. */
    private static String wordsOf(SchemaViolation violation) {
        return violation.message().replaceAll("#AnonType_[\\w-]*", "");
    }
}
