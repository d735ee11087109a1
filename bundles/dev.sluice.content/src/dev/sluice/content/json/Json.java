package dev.sluice.content.json;

import dev.sluice.core.diagnostic.Position;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** Reads and writes {@link JsonValue}s with Jackson's streaming core, which starts far sooner than its mapper. */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    private Json() {}

    /** Reads a file's bytes, with or without a byte-order mark. */
    public static JsonObject parse(byte[] bytes) throws JsonSyntaxException {
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), bytes)) {
            if (parser.nextToken() == JsonToken.START_OBJECT
                    && read(parser) instanceof JsonObject object
                    && parser.nextToken() == null) {
                return object;
            }
            throw new JsonSyntaxException(
                    "it must hold exactly one object, in braces", positionOf(parser.currentLocation()));
        } catch (JacksonException e) {
            throw new JsonSyntaxException(reasonOf(e), positionOf(e.getLocation()));
        }
    }

    /** Jackson's reason, without the asides that are meant for programmers. */
    public static String reasonOf(JacksonException fault) {
        return String.valueOf(fault.getOriginalMessage())
                .replaceAll("\\s*\\((start marker|for \\w+ starting) at \\[.*", "")
                .replaceAll(", from `[^`]*`", "")
                .replaceAll("\\s*\\(not recognized as one since.*|: enable `.*", "");
    }

    public static Position positionOf(@Nullable TokenStreamLocation location) {
        return location == null ? Position.UNKNOWN : Position.of(location.getLineNr(), location.getColumnNr());
    }

    private static JsonValue read(JsonParser parser) {
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                Map<String, JsonValue> members = new LinkedHashMap<>();
                for (String key = parser.nextName(); key != null; key = parser.nextName()) {
                    parser.nextToken();
                    members.put(key, read(parser));
                }
                yield new JsonObject(members);
            }
            case START_ARRAY -> {
                List<JsonValue> items = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(read(parser));
                }
                yield new JsonValue.Array(items);
            }
            case VALUE_STRING -> new JsonValue.Str(parser.getString());
            case VALUE_TRUE -> JsonValue.Literal.TRUE;
            case VALUE_FALSE -> JsonValue.Literal.FALSE;
            case VALUE_NULL -> JsonValue.Literal.NULL;
            default -> new JsonValue.Num(parser.getString());
        };
    }

    /** The text of a file, in Stroom's layout and with a final line feed. */
    public static String pretty(JsonValue value) {
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(Separators.createDefaultInstance())
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        return text(value, new ObjectWriteContext.Base() {
                    @Override
                    public PrettyPrinter getPrettyPrinter() {
                        return printer;
                    }
                })
                + "\n";
    }

    /** The text of a value, on one line. */
    public static String compact(JsonValue value) {
        return text(value, ObjectWriteContext.empty());
    }

    private static String text(JsonValue value, ObjectWriteContext context) {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = FACTORY.createGenerator(context, text)) {
            write(value, generator);
        }
        return text.toString();
    }

    private static void write(JsonValue value, JsonGenerator out) {
        switch (value) {
            case JsonObject object -> {
                out.writeStartObject();
                object.members().forEach((key, member) -> write(member, out.writeName(key)));
                out.writeEndObject();
            }
            case JsonValue.Array array -> {
                out.writeStartArray();
                array.items().forEach(item -> write(item, out));
                out.writeEndArray();
            }
            case JsonValue.Str string -> out.writeString(string.value());
            case JsonValue.Num number -> out.writeNumber(number.spelling());
            case JsonValue.Literal literal -> out.writeRawValue(literal.name().toLowerCase(Locale.ROOT));
        }
    }
}
