package dev.sluice.core.schema;

import dev.sluice.core.tape.EndDocument;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlSink;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.xml.validation.Schema;

/**
 * Gives the violations that a {@link SchemaValidator} does, during the same events, at a fraction of the cost for a valid
 * document. It passes only what is certainly valid. At the first event that is not, Xerces is shown the document so far,
 * and judges the rest.
 */
public final class QuickValidator implements XmlSink {
    private static final int MOST_HELD = 10_000;

    /** An open element. */
    private static final class Open {
        final ElementRule rule;
        ElementRule.State state;

        Open(ElementRule rule) {
            this.rule = rule;
            state = rule.first();
        }
    }

    private final SchemaRules rules;
    private final Supplier<XmlSink> thorough;
    private final List<XmlEvent> held = new ArrayList<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private Optional<XmlSink> xerces = Optional.empty();
    private String value = "";
    private boolean doubted;

    public QuickValidator(Schema schema, Consumer<SchemaViolation> violations) {
        this(schema, () -> new SchemaValidator(schema, violations));
    }

    QuickValidator(Schema schema, Supplier<XmlSink> thorough) {
        this.thorough = thorough;
        rules = new SchemaRules(schema);
    }

    @Override
    public void accept(XmlEvent event) {
        if (event instanceof StartDocument) {
            doubted = false;
            held.clear();
            open.clear();
        }
        if (!doubted && held.size() < MOST_HELD && isValid(event)) {
            held.add(event);
            return;
        }
        doubted = true;
        XmlSink judge = xerces.orElseGet(thorough);
        xerces = Optional.of(judge);
        held.forEach(judge::accept);
        held.clear();
        judge.accept(event);
    }

    private boolean isValid(XmlEvent event) {
        if (event instanceof StartElement start) {
            return enter(start);
        }
        if (open.isEmpty()) {
            return event instanceof StartDocument || event instanceof EndDocument;
        }
        Open current = open.getFirst();
        if (event instanceof EndElement) {
            open.pop();
            return current.rule.hasValue() ? current.rule.allowsValue(value) : current.state.mayEnd();
        }
        if (event instanceof TextEvent text && current.rule.hasValue()) {
            value = value.isEmpty() ? text.value() : value + text.value();
            return true;
        }
        return event instanceof TextEvent text && current.rule.allowsText(text.value());
    }

    private boolean enter(StartElement start) {
        ElementRule rule;
        if (open.isEmpty()) {
            rule = rules.rootNamed(start.name());
        } else {
            Open parent = open.getFirst();
            ElementRule.Step step = parent.state.stepTo(start.name());
            if (step == null) {
                return false;
            }
            parent.state = step.next();
            rule = step.child();
        }
        if (rule == null) {
            return false;
        }
        open.push(new Open(rule));
        value = "";
        return rule.allowsStart(start);
    }
}
