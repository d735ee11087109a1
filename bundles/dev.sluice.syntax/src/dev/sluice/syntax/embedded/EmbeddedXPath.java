package dev.sluice.syntax.embedded;

import dev.sluice.core.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the expressions in a stylesheet's attribute or text. */
public final class EmbeddedXPath {
    private static final Set<String> XPATH_ATTRIBUTES = Set.of(
            "select",
            "test",
            "match",
            "use",
            "count",
            "from",
            "value",
            "use-when",
            "xpath",
            "key",
            "initial-value",
            "for-each-item",
            "group-by",
            "group-adjacent",
            "group-starting-with",
            "group-ending-with");

    private EmbeddedXPath() {}

    /** Whether an attribute holds an expression, and not a value template. */
    public static boolean isExpression(boolean ofInstruction, String attribute) {
        return ofInstruction && XPATH_ATTRIBUTES.contains(attribute);
    }

    /** The value itself if it is an expression, and else what lies in its braces. */
    public static List<Range> expressionsIn(String text, Range value, boolean whole) {
        if (whole) {
            return List.of(value);
        }
        List<Range> found = new ArrayList<>(0);
        int depth = 0;
        int start = 0;
        char quote = 0;
        for (int at = value.start(); at < value.end(); at++) {
            char c = text.charAt(at);
            if (quote != 0) {
                quote = c == quote ? 0 : quote;
            } else if (depth > 0 && (c == '\'' || c == '"')) {
                quote = c;
            } else if (depth == 0 && c == '{' && at + 1 < value.end() && text.charAt(at + 1) == '{') {
                at++;
            } else if (c == '{' && depth++ == 0) {
                start = at + 1;
            } else if (c == '}' && depth > 0 && --depth == 0) {
                found.add(new Range(start, at));
            }
        }
        if (depth > 0) {
            found.add(new Range(start, value.end()));
        }
        return found;
    }
}
