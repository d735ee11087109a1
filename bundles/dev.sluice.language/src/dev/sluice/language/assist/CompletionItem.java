package dev.sluice.language.assist;

import dev.sluice.language.snippet.Snippet;
import dev.sluice.syntax.TextEdit;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * One completion proposal.
 *
 * @param detail a few words to show after the label
 * @param start the offset from which it replaces what has been typed
 * @param body the text to insert, with tab stops as in a {@link Snippet}
 * @param earlier further edits, all before the start
 */
public record CompletionItem(
        Kind kind,
        String label,
        String detail,
        int start,
        String body,
        Supplier<HelpContent> help,
        List<TextEdit> earlier) {
    public enum Kind {
        FIELD,
        VARIABLE,
        VALUE,
        ELEMENT,
        ATTRIBUTE,
        INSTRUCTION,
        FUNCTION,
        SNIPPET
    }

    CompletionItem(Kind kind, String label, String detail, int start, String body, Supplier<HelpContent> help) {
        this(kind, label, detail, start, body, help, List.of());
    }

    /** A proposal that inserts just its label. */
    static CompletionItem word(Kind kind, String label, String detail, int start, String help) {
        return new CompletionItem(
                kind, label, detail, start, Snippet.literal(label), () -> new HelpContent(label, help));
    }

    /** 0 if the label starts with what was typed, 1 if one of its words does, 2 if it only holds that, and else -1. */
    public int rankFor(String typed) {
        String wanted = typed.replaceFirst("^</?", "").toLowerCase(Locale.ROOT);
        String lower = label.toLowerCase(Locale.ROOT);
        int found = lower.indexOf(wanted);
        for (int at = found; at > 0; at = lower.indexOf(wanted, at + 1)) {
            if (!Character.isLetterOrDigit(lower.charAt(at - 1))) {
                return 1;
            }
        }
        return found > 0 ? 2 : found;
    }
}
