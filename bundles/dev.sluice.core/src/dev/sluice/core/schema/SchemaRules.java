package dev.sluice.core.schema;

import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlName;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringTokenizer;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.validation.Schema;
import org.apache.xerces.impl.dv.XSSimpleType;
import org.apache.xerces.impl.xs.SchemaGrammar;
import org.apache.xerces.impl.xs.XSElementDecl;
import org.apache.xerces.xs.XSSimpleTypeDefinition;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The rules of one schema, each made when it is first needed. It belongs to one thread. */
@NonNullByDefault({})
final class SchemaRules {
    private final Schema schema;
    private final Map<XSElementDecl, ElementRule> elements = new IdentityHashMap<>();
    private final Map<XSSimpleTypeDefinition, QuickValueRule> values = new IdentityHashMap<>();
    private final Map<XmlName, ElementRule> roots = new HashMap<>();
    private String soundLocation;

    SchemaRules(Schema schema) {
        this.schema = schema;
    }

    /** @return null if the schema has no such global element */
    ElementRule rootNamed(XmlName name) {
        return roots.computeIfAbsent(
                name,
                _ -> SchemaCompiler.grammarsOf(schema)
                        .filter(grammar -> name.uri().equals(Objects.toString(grammar.getTargetNamespace(), "")))
                        .flatMap(grammar -> Stream.ofNullable(
                                grammar.getGlobalElementDecl(name.local().intern())))
                        .findFirst()
                        .map(this::ruleOf)
                        .orElse(null));
    }

    ElementRule ruleOf(XSElementDecl declared) {
        return elements.computeIfAbsent(declared, _ -> new ElementRule(declared, this));
    }

    QuickValueRule ruleOf(XSSimpleTypeDefinition type) {
        return values.computeIfAbsent(type, _ -> new QuickValueRule((XSSimpleType) type));
    }

    /** Any element may have an {@code xsi:schemaLocation}, of pairs of URIs. */
    boolean isSoundLocation(XmlAttribute attribute) {
        if (!attribute.name().is(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "schemaLocation")) {
            return false;
        }
        if (attribute.value().equals(soundLocation)) {
            return true;
        }
        boolean sound = new StringTokenizer(attribute.value(), " \n\t\r").countTokens() % 2 == 0
                && ruleOf(SchemaGrammar.SG_XSI
                                .getGlobalAttributeDecl("schemaLocation")
                                .getTypeDefinition())
                        .allows(attribute.value());
        soundLocation = sound ? attribute.value() : null;
        return sound;
    }
}
