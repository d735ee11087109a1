package dev.sluice.content.pipeline;

import static java.util.stream.Collectors.joining;

import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonValue;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.xml.SaxToEvents;
import dev.sluice.core.xml.XercesParsers;
import dev.sluice.core.xml.XmlEscaper;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.xml.sax.SAXException;

/** The XML form of a pipeline's body, which every Stroom 7 imports. It is the JSON tree with each member an element. */
final class PipelineXml {
    /** A member of the body, the tag of its entries, and the fields that this form can hold. */
    private record Section(String member, String entryTag, List<String> fields) {}

    private record Node(String name, StringBuilder text, List<Node> children) {
        Node(String name) {
            this(name, new StringBuilder(), new ArrayList<>());
        }

        Stream<Node> all(String childName) {
            return children.stream().filter(child -> child.name.equals(childName));
        }
    }

    private static final List<Section> SECTIONS = List.of(
            new Section("elements", "element", List.of("id", "type")),
            new Section("properties", "property", List.of("element", "name", "value")),
            new Section(
                    "pipelineReferences", "reference", List.of("element", "name", "pipeline", "feed", "streamType")),
            new Section("links", "link", List.of("from", "to")));
    private static final List<String> LISTS = List.of("add", "remove");
    private static final List<String> VALUE_FIELDS = List.of("string", "integer", "long", "boolean", "entity");
    private static final List<String> REF_FIELDS = List.of("type", "uuid", "name");
    private static final String INDENT = "   ";

    private PipelineXml() {}

    static JsonObject toJson(String xml) throws SAXException {
        Node root = parse(xml);
        JsonObject body = JsonObject.EMPTY;
        for (Section section : SECTIONS) {
            JsonObject lists = JsonObject.EMPTY;
            for (String list : LISTS) {
                List<JsonObject> entries = root.all(section.member)
                        .flatMap(node -> node.all(list))
                        .flatMap(node -> node.all(section.entryTag))
                        .map(entry -> object(entry, section.fields))
                        .toList();
                lists = entries.isEmpty() ? lists : lists.with(list, entries);
            }
            body = lists.members().isEmpty() ? body : body.with(section.member, lists);
        }
        return body;
    }

    private static Node parse(String xml) throws SAXException {
        Deque<Node> open = new ArrayDeque<>(List.of(new Node("")));
        XercesParsers.parse(xml, new SaxToEvents(event -> {
            switch (event) {
                case StartElement start -> {
                    Node child = new Node(start.name().local());
                    open.getFirst().children.add(child);
                    open.push(child);
                }
                case EndElement _ -> open.pop();
                case TextEvent text -> open.getFirst().text.append(text.value());
                default -> {}
            }
        }));
        return open.getFirst().children.getFirst();
    }

    private static JsonObject object(Node node, List<String> fields) {
        Map<String, JsonValue> members = new LinkedHashMap<>();
        fields.forEach(field -> node.all(field).forEach(child -> members.put(field, value(child))));
        return new JsonObject(members);
    }

    private static JsonValue value(Node node) {
        String text = node.text.toString();
        return switch (node.name) {
            case "value" -> object(node, VALUE_FIELDS);
            case "entity", "pipeline", "feed" -> object(node, REF_FIELDS);
            case "integer", "long" ->
                text.trim().matches("[-+]?\\d+")
                        ? new JsonValue.Num(new BigInteger(text.trim()).toString())
                        : JsonValue.Literal.NULL;
            case "boolean" -> text.trim().matches("true|1") ? JsonValue.Literal.TRUE : JsonValue.Literal.FALSE;
            default -> new JsonValue.Str(text);
        };
    }

    static String fromJson(JsonObject body) {
        StringBuilder out = new StringBuilder();
        for (Section section : SECTIONS) {
            StringBuilder lists = new StringBuilder();
            for (String list : LISTS) {
                String entries = body.object(section.member).objects(list).stream()
                        .map(entry -> parent(section.entryTag, fields(entry, section.fields)))
                        .collect(joining());
                lists.append(entries.isEmpty() ? "" : parent(list, entries));
            }
            out.append(lists.isEmpty() ? "" : parent(section.member, lists.toString()));
        }
        return "<?xml version=\"1.1\" encoding=\"UTF-8\"?>\n" + parent("pipeline", out.toString());
    }

    private static String fields(JsonObject object, List<String> fields) {
        return fields.stream()
                .flatMap(field -> object.get(field).map(value -> field(field, value)).stream())
                .collect(joining());
    }

    private static String field(String name, JsonValue value) {
        if (value instanceof JsonObject object) {
            return parent(name, fields(object, name.equals("value") ? VALUE_FIELDS : REF_FIELDS));
        }
        // Escaped as for an attribute, so that a value's own line breaks are not indented with the markup.
        String text =
                value instanceof JsonValue.Str string ? XmlEscaper.attribute(string.value()) : Json.compact(value);
        return "<" + name + ">" + text + "</" + name + ">\n";
    }

    private static String parent(String name, String children) {
        return "<" + name + ">\n" + children.indent(INDENT.length()) + "</" + name + ">\n";
    }
}
