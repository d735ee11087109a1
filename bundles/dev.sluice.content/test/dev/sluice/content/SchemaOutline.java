package dev.sluice.content;

import static java.util.stream.Collectors.joining;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.apache.xerces.xs.StringList;
import org.apache.xerces.xs.XSAttributeDeclaration;
import org.apache.xerces.xs.XSAttributeUse;
import org.apache.xerces.xs.XSComplexTypeDefinition;
import org.apache.xerces.xs.XSConstants;
import org.apache.xerces.xs.XSElementDeclaration;
import org.apache.xerces.xs.XSFacet;
import org.apache.xerces.xs.XSIDCDefinition;
import org.apache.xerces.xs.XSModel;
import org.apache.xerces.xs.XSModelGroup;
import org.apache.xerces.xs.XSObject;
import org.apache.xerces.xs.XSParticle;
import org.apache.xerces.xs.XSSimpleTypeDefinition;
import org.apache.xerces.xs.XSTypeDefinition;
import org.apache.xerces.xs.XSValue;
import org.apache.xerces.xs.XSWildcard;

/**
 * All in a schema that bears on a verdict, by path. A named type is described once, and elsewhere only named, so two schemas
 * with the same outline are alike at every path of every document.
 */
public final class SchemaOutline {
    private final SortedMap<String, String> facts = new TreeMap<>();
    /** The declarations that are being described, with their paths. Through a group, one may hold itself. */
    private final Map<XSElementDeclaration, String> open = new IdentityHashMap<>();

    SchemaOutline(XSModel model) {
        globalsOf(model, XSConstants.ELEMENT_DECLARATION, XSElementDeclaration.class)
                .forEach(element -> add("", element));
        globalsOf(model, XSConstants.ATTRIBUTE_DECLARATION, XSAttributeDeclaration.class)
                .forEach(attribute -> facts.put("/@" + nameOf(attribute), describe("", attribute)));
        globalsOf(model, XSConstants.TYPE_DEFINITION, XSTypeDefinition.class)
                .forEach(type -> facts.put(nameOf(type), define(nameOf(type), type)));
    }

    static <T extends XSObject> Stream<T> globalsOf(XSModel model, short kind, Class<T> type) {
        Map<?, ?> named = model.getComponents(kind);
        return named.values().stream()
                .map(type::cast)
                .filter(global -> !XMLConstants.W3C_XML_SCHEMA_NS_URI.equals(global.getNamespace()));
    }

    static <T> Stream<T> itemsOf(List<?> list, Class<T> type) {
        return list.stream().map(type::cast);
    }

    List<String> differencesFrom(SchemaOutline other) {
        return Stream.concat(facts.keySet().stream(), other.facts.keySet().stream())
                .distinct()
                .filter(path -> !Objects.equals(facts.get(path), other.facts.get(path)))
                .map(path -> path + "\n  is   " + facts.get(path) + "\n  not  " + other.facts.get(path))
                .toList();
    }

    private static String nameOf(XSObject component) {
        return "{" + Objects.toString(component.getNamespace(), "") + "}" + component.getName();
    }

    private static String line(Object... words) {
        return Stream.of(words).map(String::valueOf).collect(joining(" "));
    }

    private static String valueOf(short constraint, XSValue value) {
        return constraint == XSConstants.VC_NONE
                ? "free"
                : line(constraint == XSConstants.VC_FIXED ? "fixed" : "default", value.getNormalizedValue());
    }

    private void add(String parent, XSElementDeclaration element) {
        String path = parent + "/" + nameOf(element);
        open.put(element, path);
        Map<?, ?> constraints = element.getIdentityConstraints();
        String fact = line(
                refer(path, element.getTypeDefinition()),
                valueOf(element.getConstraintType(), element.getValueConstraintValue()),
                "nillable",
                element.getNillable(),
                "abstract",
                element.getAbstract(),
                "block",
                element.getDisallowedSubstitutions(),
                "for",
                Optional.ofNullable(element.getSubstitutionGroupAffiliation()).map(SchemaOutline::nameOf),
                constraints.values().stream()
                        .map(XSIDCDefinition.class::cast)
                        .map(key -> line(
                                nameOf(key),
                                key.getCategory(),
                                key.getSelectorStr(),
                                listOf(key.getFieldStrs()),
                                Optional.ofNullable(key.getRefKey()).map(SchemaOutline::nameOf)))
                        .sorted()
                        .toList());
        open.remove(element);
        facts.merge(path, fact, (earlier, later) -> earlier + "; " + later);
    }

    private static List<String> listOf(StringList strings) {
        return itemsOf(strings, String.class).toList();
    }

    private String refer(String path, XSTypeDefinition type) {
        return type == null ? "none" : type.getAnonymous() ? "(" + define(path, type) + ")" : nameOf(type);
    }

    private String define(String path, XSTypeDefinition type) {
        return line(
                "from",
                refer(path, type.getBaseType()),
                type instanceof XSComplexTypeDefinition complex
                        ? describe(path, complex)
                        : describe(path, (XSSimpleTypeDefinition) type));
    }

    private String describe(String path, XSComplexTypeDefinition type) {
        return line(
                "by",
                type.getDerivationMethod(),
                "abstract",
                type.getAbstract(),
                "block",
                type.getProhibitedSubstitutions(),
                "content",
                type.getContentType(),
                refer(path, type.getSimpleType()),
                type.getParticle() == null
                        ? List.of()
                        : partsOf(path, type.getParticle()).toList(),
                itemsOf(type.getAttributeUses(), XSAttributeUse.class)
                        .map(use -> line(
                                describe(path, use.getAttrDeclaration()),
                                "required",
                                use.getRequired(),
                                valueOf(use.getConstraintType(), use.getValueConstraintValue())))
                        .sorted()
                        .toList(),
                Optional.ofNullable(type.getAttributeWildcard()).map(SchemaOutline::describe));
    }

    private String describe(String path, XSAttributeDeclaration attribute) {
        return line(
                "@" + nameOf(attribute),
                refer(path, attribute.getTypeDefinition()),
                valueOf(attribute.getConstraintType(), attribute.getValueConstraintValue()));
    }

    private String describe(String path, XSSimpleTypeDefinition type) {
        return line(
                "variety",
                type.getVariety(),
                refer(path, type.getItemType()),
                itemsOf(type.getMemberTypes(), XSTypeDefinition.class)
                        .map(member -> refer(path, member))
                        .toList(),
                itemsOf(type.getFacets(), XSFacet.class)
                        .map(facet -> line(facet.getFacetKind(), facet.getLexicalFacetValue()))
                        .toList(),
                "patterns",
                listOf(type.getLexicalPattern()),
                "values",
                listOf(type.getLexicalEnumeration()));
    }

    private static String describe(XSWildcard any) {
        return line("any", any.getConstraintType(), listOf(any.getNsConstraintList()), any.getProcessContents());
    }

    /** A sequence that occurs just once is no more than its parts. */
    private Stream<String> partsOf(String path, XSParticle particle) {
        return particle.getTerm() instanceof XSModelGroup group
                        && group.getCompositor() == XSModelGroup.COMPOSITOR_SEQUENCE
                        && particle.getMinOccurs() == 1
                        && particle.getMaxOccurs() == 1
                        && !particle.getMaxOccursUnbounded()
                ? itemsOf(group.getParticles(), XSParticle.class).flatMap(part -> partsOf(path, part))
                : Stream.of(describe(path, particle, particle.getMinOccurs()));
    }

    private String describe(String path, XSParticle particle, int least) {
        String term = switch (particle.getTerm()) {
            case XSElementDeclaration element
            when element.getScope() == XSConstants.SCOPE_GLOBAL -> line("global", nameOf(element));
            case XSElementDeclaration element when open.containsKey(element) -> line("again", open.get(element));
            case XSElementDeclaration element -> {
                add(path, element);
                yield nameOf(element);
            }
            case XSModelGroup group
            when group.getCompositor() == XSModelGroup.COMPOSITOR_SEQUENCE ->
                line(
                        "sequence",
                        itemsOf(group.getParticles(), XSParticle.class)
                                .flatMap(part -> partsOf(path, part))
                                .toList());
            // Where the whole of a choice may be left out, it adds nothing that a branch may be.
            case XSModelGroup group -> {
                boolean optional = least == 0 && group.getCompositor() == XSModelGroup.COMPOSITOR_CHOICE;
                yield line(
                        "group",
                        group.getCompositor(),
                        itemsOf(group.getParticles(), XSParticle.class)
                                .map(branch ->
                                        describe(path, branch, Math.max(branch.getMinOccurs(), optional ? 1 : 0)))
                                .toList());
            }
            default -> describe((XSWildcard) particle.getTerm());
        };
        return line(term, least + ".." + (particle.getMaxOccursUnbounded() ? "*" : particle.getMaxOccurs()));
    }
}
