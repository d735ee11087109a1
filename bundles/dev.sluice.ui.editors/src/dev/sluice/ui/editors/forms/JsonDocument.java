package dev.sluice.ui.editors.forms;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonSyntaxException;
import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.syntax.TextEdit;
import dev.sluice.ui.editors.source.TextEdits;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;

/** A text that holds one JSON object. A form reads it, and changes it by the least edit. */
final class JsonDocument {
    private final IDocument text;
    private String parsed = "\0";
    private JsonObject json = JsonObject.EMPTY;
    private Optional<String> fault = Optional.empty();

    JsonDocument(IDocument text) {
        this.text = text;
    }

    /** The object in the text. While the text does not parse, it is the last one that did. */
    JsonObject get() {
        if (!parsed.equals(text.get())) {
            parsed = text.get();
            try {
                json = parsed.isBlank() ? JsonObject.EMPTY : Json.parse(parsed.getBytes(UTF_8));
                fault = Optional.empty();
            } catch (JsonSyntaxException e) {
                fault = Optional.of(
                        "Line " + e.position().line() + " is not JSON: " + MessageText.sentence(e.getMessage()));
            }
        }
        return json;
    }

    Optional<String> fault() {
        get();
        return fault;
    }

    void change(UnaryOperator<JsonObject> change) {
        if (fault().isEmpty() && !change.apply(json).equals(json)) {
            set(text, Json.pretty(change.apply(json)));
        }
    }

    static String withLineFeeds(String content) {
        return content.replace("\r\n", "\n");
    }

    /**
     * Replaces only what differs, so that all other lines keep their own ends.
     *
     * @param content with line feeds alone
     */
    static void set(IDocument text, String content) {
        String old = text.get();
        TextEdit edit = TextEdit.between(withLineFeeds(old), content);
        TextEdits.apply(
                text,
                List.of(new TextEdit(
                        new Range(
                                offsetIn(old, edit.range().start()),
                                offsetIn(old, edit.range().end())),
                        edit.text().replace("\n", TextUtilities.getDefaultLineDelimiter(text)))));
    }

    /** @param offset one in the same text with line feeds alone */
    private static int offsetIn(String text, int offset) {
        int at = 0;
        for (int passed = 0; passed < offset; passed++) {
            at += text.startsWith("\r\n", at) ? 2 : 1;
        }
        return at;
    }

    FormField<JsonObject> whole() {
        return new FormField<>(this::get, next -> change(_ -> next));
    }
}
