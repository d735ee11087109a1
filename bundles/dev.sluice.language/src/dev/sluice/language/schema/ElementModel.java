package dev.sluice.language.schema;

import static java.util.stream.Collectors.joining;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.tape.XmlName;
import dev.sluice.syntax.xml.XmlTree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.xerces.xs.XSAnnotation;
import org.apache.xerces.xs.XSAttributeUse;
import org.apache.xerces.xs.XSComplexTypeDefinition;
import org.apache.xerces.xs.XSConstants;
import org.apache.xerces.xs.XSElementDeclaration;
import org.apache.xerces.xs.XSModelGroup;
import org.apache.xerces.xs.XSParticle;
import org.apache.xerces.xs.XSSimpleTypeDefinition;

/** What a schema says of one element. */
public final class ElementModel {
    /** @param path the particles from the top of the content model down to the element's own */
    private record Leaf(ElementModel model, List<XSParticle> path) {}

    /** @param fixed the only value that it may have */
    public record Field(String name, boolean required, ValueModel value, Optional<String> fixed, String help) {}

    private final XSElementDeclaration declaration;
    private final String schema;
    private final XmlName name;
    private final Map<String, List<Leaf>> leaves = new LinkedHashMap<>();
    private boolean open;
    private Optional<List<Field>> attributes = Optional.empty();

    ElementModel(XSElementDeclaration declaration, String schema) {
        this.schema = schema;
        this.declaration = declaration;
        name = XmlName.of(Objects.toString(declaration.getNamespace(), ""), declaration.getName());
    }

    /** The UUID of the schema whose grammar it is part of. */
    public String schema() {
        return schema;
    }

    void link(Function<XSElementDeclaration, ElementModel> models) {
        particle().ifPresent(top -> link(List.of(top), models));
    }

    private void link(List<XSParticle> path, Function<XSElementDeclaration, ElementModel> models) {
        switch (path.getLast().getTerm()) {
            case XSElementDeclaration element -> {
                open |= element.getAbstract();
                leaves.computeIfAbsent(element.getName(), _ -> new ArrayList<>())
                        .add(new Leaf(models.apply(element), path));
            }
            case XSModelGroup group ->
                itemsOf(group.getParticles(), XSParticle.class)
                        .forEach(inner -> link(
                                Stream.concat(path.stream(), Stream.of(inner)).toList(), models));
            default -> open = true;
        }
    }

    static <T> Stream<T> itemsOf(List<?> list, Class<T> type) {
        return list.stream().map(type::cast);
    }

    private Optional<XSComplexTypeDefinition> complexType() {
        return declaration.getTypeDefinition() instanceof XSComplexTypeDefinition complex
                ? Optional.of(complex)
                : Optional.empty();
    }

    private Optional<XSParticle> particle() {
        return complexType().map(XSComplexTypeDefinition::getParticle);
    }

    public XmlName name() {
        return name;
    }

    /** The schema's own documentation of it, or else of its type. */
    String help() {
        String own = documentationOf(declaration.getAnnotations());
        return !own.isEmpty()
                ? own
                : complexType()
                        .map(type -> documentationOf(type.getAnnotations()))
                        .or(() -> value().map(ValueModel::help))
                        .orElse("");
    }

    static String documentationOf(List<?> annotations) {
        return itemsOf(annotations, XSAnnotation.class)
                .map(annotation -> new XmlTree(annotation.getAnnotationString()))
                .flatMap(tree -> tree.elements().stream())
                .filter(node -> node.local().equals("documentation"))
                .flatMap(node -> node.onlyText().stream())
                .map(text -> text.strip().replaceAll("\\s+", " "))
                .collect(joining(" "));
    }

    /** The elements that it may contain, in the schema's order, each name once. */
    public List<ElementModel> children() {
        return leaves.values().stream()
                .map(namesakes -> namesakes.getFirst().model)
                .toList();
    }

    public Optional<ElementModel> child(XmlName wanted) {
        return leaves.getOrDefault(wanted.local(), List.of()).stream()
                .map(Leaf::model)
                .filter(model -> model.name.uri().equals(wanted.uri()))
                .findFirst();
    }

    /** Whether it may also hold elements that it does not name. */
    public boolean isOpen() {
        return open;
    }

    /** The model of its text; empty unless it has simple content. */
    public Optional<ValueModel> value() {
        return declaration.getTypeDefinition() instanceof XSSimpleTypeDefinition simple
                ? Optional.of(new ValueModel(simple))
                : complexType().map(XSComplexTypeDefinition::getSimpleType).map(ValueModel::new);
    }

    public synchronized List<Field> attributes() {
        attributes = attributes.or(() -> Optional.of(readAttributes()));
        return attributes.orElseThrow();
    }

    private List<Field> readAttributes() {

        return complexType().stream()
                .flatMap(type -> itemsOf(type.getAttributeUses(), XSAttributeUse.class))
                .map(use -> new Field(
                        use.getAttrDeclaration().getName(),
                        use.getRequired(),
                        new ValueModel(use.getAttrDeclaration().getTypeDefinition()),
                        use.getConstraintType() == XSConstants.VC_FIXED
                                ? Optional.of(use.getValueConstraintValue().getNormalizedValue())
                                : Optional.empty(),
                        documentationOf(use.getAnnotations())))
                .toList();
    }

    public boolean takesAnyAttribute() {
        return complexType().map(XSComplexTypeDefinition::getAttributeWildcard).isPresent();
    }

    /**
     * Whether one child may come anywhere after another, which may have the same name. It is true for a name that the
     * schema does not declare here.
     */
    public boolean mayFollow(String later, String earlier) {
        return !leaves.containsKey(later)
                || !leaves.containsKey(earlier)
                || leaves.get(earlier).stream()
                        .anyMatch(first ->
                                leaves.get(later).stream().anyMatch(second -> mayFollow(second.path, first.path)));
    }

    private static boolean mayFollow(List<XSParticle> later, List<XSParticle> earlier) {
        int shared = 0;
        for (; shared < earlier.size() && earlier.get(shared) == later.get(shared); shared++) {
            if (earlier.get(shared).getMaxOccursUnbounded()
                    || earlier.get(shared).getMaxOccurs() > 1) {
                return true;
            }
        }
        if (!(earlier.get(shared - 1).getTerm() instanceof XSModelGroup group)) {
            return false;
        }
        List<XSParticle> order = itemsOf(group.getParticles(), XSParticle.class).toList();
        return group.getCompositor() == XSModelGroup.COMPOSITOR_ALL
                || group.getCompositor() == XSModelGroup.COMPOSITOR_SEQUENCE
                        && order.indexOf(earlier.get(shared)) < order.indexOf(later.get(shared));
    }

    /** Its required children: it must contain at least one name from each list. */
    public List<List<String>> needs() {
        return particle().map(ElementModel::needsOf).orElse(List.of());
    }

    private static List<List<String>> needsOf(XSParticle particle) {
        if (particle.getMinOccurs() == 0 || !(particle.getTerm() instanceof XSModelGroup group)) {
            return particle.getMinOccurs() > 0
                            && particle.getTerm() instanceof XSElementDeclaration element
                            && !element.getAbstract()
                    ? List.of(List.of(element.getName()))
                    : List.of();
        }
        List<List<List<String>>> parts = itemsOf(group.getParticles(), XSParticle.class)
                .map(ElementModel::needsOf)
                .toList();
        if (group.getCompositor() != XSModelGroup.COMPOSITOR_CHOICE) {
            return parts.stream().flatMap(List::stream).toList();
        }
        return parts.isEmpty() || parts.stream().anyMatch(List::isEmpty)
                ? List.of()
                : List.of(parts.stream()
                        .flatMap(part -> part.getFirst().stream())
                        .distinct()
                        .toList());
    }

    /** How often a child may occur, in words. */
    public String occursOf(String child) {
        return (needs().contains(List.of(child))
                        ? "required"
                        : needs().stream().anyMatch(choice -> choice.contains(child)) ? "a choice" : "optional")
                + (mayFollow(child, child) ? ", repeats" : "");
    }

    /** Its help, and then what it holds. */
    public String description() {
        return Stream.of(
                        help(),
                        value().map(ValueModel::description).orElse(""),
                        needs().isEmpty()
                                ? ""
                                : "It needs "
                                        + needs().stream()
                                                .map(choice -> MessageText.choices(choice, 8))
                                                .collect(joining("; "))
                                        + ".")
                .filter(paragraph -> !paragraph.isEmpty())
                .collect(joining("\n\n"));
    }
}
