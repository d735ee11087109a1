package dev.sluice.core.schema;

import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.xerces.impl.xs.SubstitutionGroupHandler;
import org.apache.xerces.impl.xs.XSComplexTypeDecl;
import org.apache.xerces.impl.xs.XSElementDecl;
import org.apache.xerces.impl.xs.models.CMBuilder;
import org.apache.xerces.impl.xs.models.CMNodeFactory;
import org.apache.xerces.impl.xs.models.XSCMValidator;
import org.apache.xerces.util.XMLChar;
import org.apache.xerces.xni.QName;
import org.apache.xerces.xs.XSAttributeDeclaration;
import org.apache.xerces.xs.XSAttributeUse;
import org.apache.xerces.xs.XSComplexTypeDefinition;
import org.apache.xerces.xs.XSConstants;
import org.apache.xerces.xs.XSSimpleTypeDefinition;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What a declared element may hold, taken from Xerces's own components and remembered. It answers only "certainly
 * allowed" or "ask Xerces", and belongs to one thread.
 */
@NonNullByDefault({})
final class ElementRule {
    /** Limits the number of states, since a counted repetition makes one for each count. */
    private static final int MOST_STATES = 2000;

    /** A child that is allowed at some point, and the point after it. */
    record Step(XmlName name, ElementRule child, State next) {}

    /** A point in the element's content. */
    final class State {
        private final int[] inXerces;
        private final boolean mayEnd;
        private final List<Step> steps = new ArrayList<>();

        private State(int[] inXerces) {
            this.inXerces = inXerces;
            mayEnd = model == null || model.endContentModel(inXerces.clone());
        }

        boolean mayEnd() {
            return mayEnd;
        }

        /** @return null if the child is not certainly allowed here */
        Step stepTo(XmlName name) {
            for (Step step : steps) {
                if (step.name == name || step.name.is(name.uri(), name.local())) {
                    return step;
                }
            }
            if (model == null || states.size() > MOST_STATES) {
                return null;
            }
            int[] next = inXerces.clone();
            String local = name.local().intern();
            String uri = name.uri().isEmpty() ? null : name.uri().intern();
            Object found = model.oneTransition(new QName("", local, local, uri), next, NO_SUBSTITUTES);
            if (next[0] < 0 || !(found instanceof XSElementDecl declared) || declared.fName != local) {
                return null;
            }
            steps.add(new Step(name, rules.ruleOf(declared), stateOf(next)));
            return steps.getLast();
        }
    }

    private record AttributeRule(String uri, String local, boolean required, QuickValueRule value) {}

    private static final SubstitutionGroupHandler NO_SUBSTITUTES = new SubstitutionGroupHandler(_ -> null);

    private final SchemaRules rules;
    private final boolean plain;
    private final Map<List<Integer>, State> states = new HashMap<>();
    private final List<AttributeRule> attributes = new ArrayList<>();
    private final State first;
    private XSCMValidator model;
    private QuickValueRule value;
    private short content = XSComplexTypeDefinition.CONTENTTYPE_SIMPLE;
    private int required;

    ElementRule(XSElementDecl declared, SchemaRules rules) {
        this.rules = rules;
        boolean concrete = !declared.getAbstract();
        if (declared.fType instanceof XSComplexTypeDecl type) {
            concrete &= !type.getAbstract();
            content = type.getContentType();
            model = type.getContentModel(new CMBuilder(new CMNodeFactory()));
            value = content == XSComplexTypeDefinition.CONTENTTYPE_SIMPLE ? rules.ruleOf(type.getSimpleType()) : null;
            for (Object use : type.getAttributeUses()) {
                add((XSAttributeUse) use);
            }
        } else {
            value = rules.ruleOf((XSSimpleTypeDefinition) declared.fType);
        }
        plain = concrete
                && declared.getConstraintType() == XSConstants.VC_NONE
                && declared.getIdentityConstraints().isEmpty();
        first = stateOf(model == null ? new int[0] : model.startContentModel());
    }

    private void add(XSAttributeUse use) {
        XSAttributeDeclaration declared = use.getAttrDeclaration();
        required += use.getRequired() ? 1 : 0;
        if (use.getConstraintType() != XSConstants.VC_FIXED && declared.getConstraintType() != XSConstants.VC_FIXED) {
            attributes.add(new AttributeRule(
                    Objects.toString(declared.getNamespace(), ""),
                    declared.getName(),
                    use.getRequired(),
                    rules.ruleOf(declared.getTypeDefinition())));
        }
    }

    private State stateOf(int[] inXerces) {
        return states.computeIfAbsent(IntStream.of(inXerces).boxed().toList(), _ -> new State(inXerces));
    }

    State first() {
        return first;
    }

    boolean allowsStart(StartElement start) {
        int missing = required;
        for (XmlAttribute attribute : start.attributes()) {
            AttributeRule rule = ruleOf(attribute.name());
            if (rule == null ? !rules.isSoundLocation(attribute) : !rule.value.allows(attribute.value())) {
                return false;
            }
            missing -= rule != null && rule.required ? 1 : 0;
        }
        return plain && missing == 0;
    }

    private AttributeRule ruleOf(XmlName name) {
        for (AttributeRule rule : attributes) {
            if (name.is(rule.uri, rule.local)) {
                return rule;
            }
        }
        return null;
    }

    /** Whether its text is a value, which is judged whole at its end. */
    boolean hasValue() {
        return value != null;
    }

    boolean allowsValue(String text) {
        return value.allows(text);
    }

    /** Whether text is allowed, in an element that has no simple value. */
    boolean allowsText(String text) {
        return content == XSComplexTypeDefinition.CONTENTTYPE_MIXED
                || content == XSComplexTypeDefinition.CONTENTTYPE_ELEMENT
                        && text.chars().allMatch(XMLChar::isSpace);
    }
}
