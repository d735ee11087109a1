package dev.sluice.pipeline.element;

import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonValue;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.pipeline.model.ElementProperty;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.pipeline.model.StageWiring;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.pipeline.stage.Stage;
import dev.sluice.xslt.XsltCodes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Pattern;

/** Writes each top-level element as one line of JSON. Stroom's errors leave the JSON ill-formed, so no library can write it. */
final class JsonWriter implements Stage.OfXml {
    private static final ElementProperty<Boolean> INDENT =
            ElementProperty.flag("indentOutput", false, "Has no effect.");
    static final ElementType TYPE = ElementType.of(
            "JSONWriter",
            ElementRole.WRITER,
            "Writes map, array, string, number, boolean and null elements as JSON, one line for each batch. A key"
                    + " attribute names a member.",
            JsonWriter::new,
            ItemWriter.ENCODING,
            INDENT);

    private static final Pattern NUMBER = Pattern.compile("\\s*-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?\\s*");

    private static final class Container {
        final boolean object;
        boolean empty = true;

        Container(boolean object) {
            this.object = object;
        }
    }

    private final StageWiring wiring;
    private final ItemWriter items;
    private final StringBuilder json = new StringBuilder();
    private final StringBuilder text = new StringBuilder();
    private final Deque<Container> containers = new ArrayDeque<>();
    private final Deque<StartElement> elements = new ArrayDeque<>();

    private JsonWriter(StageWiring wiring) {
        this.wiring = wiring;
        items = new ItemWriter(wiring);
    }

    @Override
    public void start() {
        if (wiring.get(INDENT)) {
            wiring.log().report(XsltCodes.OUTPUT_SETTING_IGNORED.hint("indentOutput is set on a JSONWriter."));
        }
    }

    @Override
    public void accept(XmlEvent event) {
        switch (event) {
            case StartElement start -> {
                elements.push(start);
                text.setLength(0);
                if (isContainer(start)) {
                    open(start);
                }
            }
            case TextEvent piece -> text.append(piece.value());
            case EndElement _ when !elements.isEmpty() -> end(elements.pop());
            default -> {}
        }
    }

    private static boolean isContainer(StartElement element) {
        return element.name().local().equals("map") || element.name().local().equals("array");
    }

    private boolean inObject() {
        return !containers.isEmpty() && containers.getFirst().object;
    }

    private void open(StartElement element) {
        String kind = element.name().local();
        Optional<String> key = element.attribute("key");
        if (key.isPresent() && !inObject()) {
            wiring.log()
                    .report(PipelineCodes.WRITE_FAILED.fatal("The " + kind + " with the key "
                            + MessageText.quote(key.get()) + " is not in a map, so its key is left out."));
        } else if (key.isEmpty() && inObject()) {
            wiring.log()
                    .report(PipelineCodes.WRITE_FAILED.error(
                            "A " + kind + " inside a map has no key, so its content spills into that map."));
            return;
        }
        value(key, kind.equals("map") ? "{" : "[");
        containers.push(new Container(kind.equals("map")));
    }

    private void end(StartElement element) {
        String kind = element.name().local();
        if (isContainer(element)) {
            close(kind.equals("map"));
        } else if (kind.matches("string|number|boolean|null")) {
            scalar(kind, element.attribute("key"), text.toString());
        }
        text.setLength(0);
        if (elements.isEmpty()) {
            String item = json + "\n";
            json.setLength(0);
            items.write(item);
        }
    }

    private void close(boolean object) {
        if (containers.isEmpty() || inObject() != object) {
            wiring.log()
                    .report(PipelineCodes.WRITE_FAILED.error(
                            "There is no open " + (object ? "map" : "array") + " to close."));
        } else {
            containers.pop();
            json.append(object ? '}' : ']');
        }
    }

    private void scalar(String kind, Optional<String> key, String content) {
        String described =
                "The " + kind + key.map(name -> " " + MessageText.quote(name)).orElse("");
        if (content.isEmpty() && !kind.equals("null") || inObject() && key.isEmpty()) {
            wiring.log()
                    .report(PipelineCodes.JSON_VALUE_LOST.hint(described
                            + (inObject() && key.isEmpty() ? " has no key" : " is empty") + ", and is left out."));
            return;
        }
        if (kind.equals("number") && !NUMBER.matcher(content).matches()) {
            wiring.log()
                    .report(PipelineCodes.JSON_VALUE_LOST.hint(
                            described + " is " + MessageText.quote(content) + ", so the output is not JSON."));
        }
        value(
                key,
                switch (kind) {
                    case "string" -> quoted(content);
                    case "number" -> content;
                    case "boolean" -> String.valueOf(Boolean.parseBoolean(content));
                    default -> "null";
                });
    }

    private void value(Optional<String> key, String written) {
        if (!containers.isEmpty()) {
            json.append(containers.getFirst().empty ? "" : ",");
            containers.getFirst().empty = false;
        }
        json.append(inObject() ? quoted(key.orElseThrow()) + ":" : "").append(written);
    }

    private static String quoted(String value) {
        return Json.compact(new JsonValue.Str(value));
    }
}
