package dev.sluice.content;

import static dev.sluice.content.SchemaOutline.globalsOf;
import static dev.sluice.content.SchemaOutline.itemsOf;

import dev.sluice.core.schema.SchemaCompiler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.apache.xerces.xs.XSAttributeUse;
import org.apache.xerces.xs.XSComplexTypeDefinition;
import org.apache.xerces.xs.XSConstants;
import org.apache.xerces.xs.XSElementDeclaration;
import org.apache.xerces.xs.XSModel;
import org.apache.xerces.xs.XSModelGroup;
import org.apache.xerces.xs.XSObject;
import org.apache.xerces.xs.XSParticle;
import org.apache.xerces.xs.XSSimpleTypeDefinition;
import org.apache.xerces.xs.XSTypeDefinition;

/** Writes random documents that a schema accepts, and spoils them in small ways. */
final class RandomDocuments {
    /** Below this depth, only what is required is written. */
    private static final int DEEPEST = 7;

    private static final List<String> VALUES = List.of(
            "",
            " ",
            "a",
            "Gate 2",
            "GBR",
            "gb",
            "0",
            "1",
            "-1",
            " 7 ",
            "1.5",
            "91",
            "181",
            "20000",
            "65536",
            "1,3",
            "1,",
            "true",
            "yes",
            "2025-01-31",
            "2025-01-31T09:30:00.000Z",
            "2025-01-31T09:30:00Z",
            "192.0.2.1",
            "2001:db8::1",
            "2001:DB8::1",
            "00-00-5E-00-53-01",
            "ada@mill.example",
            "$1",
            "$a$1[-1]+'x'",
            "$ 1",
            "'",
            "a\u2028b");

    private static final class Element {
        String name;
        String text = "";
        final Map<String, String> attributes = new TreeMap<>();
        final List<Element> children = new ArrayList<>();

        Element(String name) {
            this.name = name;
        }

        Stream<Element> downwards() {
            return Stream.concat(Stream.of(this), children.stream().flatMap(Element::downwards));
        }

        @Override
        public String toString() {
            StringBuilder xml = new StringBuilder("<" + name);
            attributes.forEach((key, value) -> xml.append(" " + key + "=\"" + value + "\""));
            xml.append(">" + text);
            children.forEach(xml::append);
            return xml + "</" + name + ">";
        }
    }

    private final Random random;
    private final XSElementDeclaration root;
    private final List<String> types;
    private final Map<XSSimpleTypeDefinition, List<String>> allowed = new IdentityHashMap<>();

    RandomDocuments(XSModel model, long seed) {
        random = new Random(seed);
        root = globalsOf(model, XSConstants.ELEMENT_DECLARATION, XSElementDeclaration.class)
                .findFirst()
                .orElseThrow();
        types = globalsOf(model, XSConstants.TYPE_DEFINITION, XSTypeDefinition.class)
                .map(XSObject::getName)
                .sorted()
                .toList();
    }

    String valid() {
        return document().toString();
    }

    /** It has one change, which may or may not make it invalid. */
    String mutated() {
        Element document = document();
        List<Element> all = document.downwards().toList();
        Element target = any(all);
        List<Element> children = target.children;
        switch (random.nextInt(children.isEmpty() ? 6 : 11)) {
            case 0, 1 -> target.text = any(VALUES);
            case 2 -> target.attributes.put("xsi:type", any(types));
            case 3 -> target.attributes.put(any(List.of("xsi:nil", "Id", "id", "Type", "Name", "name")), any(VALUES));
            case 4 ->
                target.attributes.keySet().stream()
                        .filter(name -> !name.startsWith("xmlns"))
                        .findFirst()
                        .ifPresent(name -> {
                            if (random.nextBoolean()) {
                                target.attributes.remove(name);
                            } else {
                                target.attributes.put(name, any(VALUES));
                            }
                        });
            case 5 -> children.add(random.nextInt(children.size() + 1), new Element(any(all).name));
            case 6 -> children.remove(any(children));
            case 7 -> Collections.swap(children, random.nextInt(children.size()), random.nextInt(children.size()));
            case 8 -> any(children).name = any(all).name;
            default -> {
                Element repeated = any(children);
                children.addAll(
                        children.indexOf(repeated), Collections.nCopies(random.nextInt(20) == 0 ? 100 : 1, repeated));
            }
        }
        return document.toString();
    }

    private Element document() {
        Element document = element(root, 0);
        document.attributes.put("xmlns", root.getNamespace());
        document.attributes.put("xmlns:xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);
        return document;
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Element element(XSElementDeclaration declaration, int depth) {
        Element element = new Element(declaration.getName());
        if (declaration.getTypeDefinition() instanceof XSComplexTypeDefinition type) {
            itemsOf(type.getAttributeUses(), XSAttributeUse.class)
                    .filter(use -> use.getRequired() || random.nextBoolean())
                    .map(XSAttributeUse::getAttrDeclaration)
                    .forEach(attribute ->
                            element.attributes.put(attribute.getName(), valueOf(attribute.getTypeDefinition())));
            if (type.getSimpleType() != null) {
                element.text = valueOf(type.getSimpleType());
            } else if (type.getParticle() != null) {
                fill(element, type.getParticle(), depth + 1);
            }
        } else {
            element.text = valueOf((XSSimpleTypeDefinition) declaration.getTypeDefinition());
        }
        return element;
    }

    /** What is optional grows rarer with depth, so that a document stays small. */
    private void fill(Element parent, XSParticle particle, int depth) {
        boolean more = depth <= DEEPEST
                && (particle.getMaxOccursUnbounded() || particle.getMaxOccurs() > particle.getMinOccurs())
                && random.nextInt(depth) == 0;
        for (int count = particle.getMinOccurs() + (more ? 1 : 0); count > 0; count--) {
            switch (particle.getTerm()) {
                case XSElementDeclaration child -> parent.children.add(element(child, depth));
                case XSModelGroup group -> {
                    List<XSParticle> parts =
                            itemsOf(group.getParticles(), XSParticle.class).toList();
                    (group.getCompositor() == XSModelGroup.COMPOSITOR_CHOICE ? List.of(any(parts)) : parts)
                            .forEach(part -> fill(parent, part, depth));
                }
                default -> parent.children.add(new Element("Other"));
            }
        }
    }

    private String valueOf(XSSimpleTypeDefinition type) {
        return any(allowed.computeIfAbsent(
                type,
                _ -> Stream.concat(itemsOf(type.getLexicalEnumeration(), String.class), VALUES.stream())
                        .filter(value -> SchemaCompiler.check(type, value, "").isEmpty())
                        .toList()));
    }
}
