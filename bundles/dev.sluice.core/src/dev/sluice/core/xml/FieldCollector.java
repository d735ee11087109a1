package dev.sluice.core.xml;

import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlName;
import dev.sluice.core.tape.XmlSink;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** Adds every element and attribute of any number of documents to a tree of fields, in bounded memory. It belongs to one thread. */
public final class FieldCollector implements XmlSink {
    private static final int MOST_FIELDS = 20_000;
    private static final int DEEPEST = 100;
    private static final int MOST_VALUES = 100;
    private static final int LONGEST_VALUE = 400;

    /** Once the tree holds this many values, each further field keeps only its first. */
    private static final int MOST_VALUES_IN_ALL = 20_000;

    /** Is told of each value that is not blank: an attribute's at the start tag, and an element's at the end tag. */
    @FunctionalInterface
    public interface ValueListener {
        /** @param added whether the value has just joined its field's {@link SampleField#values} */
        void accept(SampleField field, String value, boolean added);
    }

    private final SampleField document;
    private final ValueListener listener;

    /** By depth, the text so far of each open element. */
    private final String[] texts = new String[DEEPEST + 1];

    private SampleField open;
    private SampleField previous;
    private int fields;
    private int values;
    private int depth;

    /** How many of the open elements the tree had no room for. */
    private int skipped;

    public FieldCollector(SampleField document) {
        this(document, (_, _, _) -> {});
    }

    public FieldCollector(SampleField document, ValueListener listener) {
        this.document = document;
        this.listener = listener;
        open = document;
        previous = document;
    }

    /** The field of the innermost open element that has one. */
    public SampleField open() {
        return open;
    }

    @Override
    public void accept(XmlEvent event) {
        switch (event) {
            case StartDocument _ -> {
                open = document;
                skipped = 0;
                depth = 0;
            }
            case StartElement start -> start(start);
            case EndElement _ when skipped > 0 -> skipped--;
            case EndElement _
            when depth > 0 -> {
                addValue(open, texts[depth--]);
                open = open.parent().orElse(document);
            }
            case TextEvent text when skipped == 0 && depth > 0 -> addText(text.value());
            default -> {}
        }
    }

    private void start(StartElement start) {
        // A root has no siblings, so it needs no key.
        Optional<XmlAttribute> key = depth == 0 ? Optional.empty() : SampleField.keyOf(start);
        SampleField element =
                skipped > 0 || depth == DEEPEST ? null : meet(start.name(), false, key.isPresent() ? key.get() : null);
        if (element == null) {
            skipped++;
            document.markCutShort();
            return;
        }
        open = element;
        texts[++depth] = "";
        for (XmlAttribute attribute : start.attributes()) {
            SampleField field = meet(attribute.name(), true, null);
            if (field == null) {
                document.markCutShort();
            } else {
                addValue(field, attribute.value());
            }
        }
    }

    /** Counts a child of the open element. It is null if it is new and the tree is full. */
    private @Nullable SampleField meet(XmlName name, boolean attribute, @Nullable XmlAttribute key) {
        // Most records have their fields in the same order as the last, which spares a search.
        SampleField field = previous.successor;
        if (field == null || !field.is(open, name, attribute, key)) {
            SampleField.Id id = new SampleField.Id(name, attribute, key);
            field = open.child(id);
            if (field == null) {
                if (fields == MOST_FIELDS) {
                    return null;
                }
                fields++;
                field = open.addChild(id);
            }
            previous.successor = field;
        }
        previous = field;
        field.countOccurrence();
        return field;
    }

    /** A parser may give one text in several chunks. */
    private void addText(String chunk) {
        String text = texts[depth];
        if (text.isEmpty()) {
            texts[depth] = chunk.isBlank() ? "" : chunk;
        } else if (text.length() < LONGEST_VALUE) {
            texts[depth] = text + chunk;
        }
    }

    private void addValue(SampleField field, String text) {
        if (!text.isBlank()) {
            String value = text.substring(0, Math.min(text.length(), LONGEST_VALUE));
            boolean added = field.addValue(value, values < MOST_VALUES_IN_ALL ? MOST_VALUES : 1);
            values += added ? 1 : 0;
            listener.accept(field, value, added);
        }
    }
}
