package dev.sluice.language.snippet;

import dev.sluice.core.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Text that a trigger word stands for.
 *
 * @param body with tab stops as {@code ${1}} or {@code ${1:default}}, and {@code ${0}} for the caret's last place. A
 *     number that is used again mirrors its first use. Any other {@code $} is itself
 */
public record Snippet(String trigger, String description, String body) {
    private static final Pattern STOP = Pattern.compile("\\$\\{(?:(\\d{1,3})(?::([^}]*))?|\\$)}");

    /** Escapes text for a snippet's body, so that no part of it is read as a tab stop. */
    public static String literal(String text) {
        return text.replace("${", "${$}{");
    }

    /**
     * @param stops in the order that Tab visits them, each with its mirrors after it
     * @param caret the offset at which editing ends
     */
    public record Expansion(String text, List<List<Range>> stops, int caret) {}

    /** @param lineStart the line delimiter and indentation that each further line is to begin with */
    public Expansion expand(String lineStart) {
        String laidOut = body.replaceFirst("\\s*\n\\z", "")
                .replace("\n", lineStart)
                .replace(lineStart + lineStart, lineStart.replaceAll("[ \t]", "") + lineStart);
        StringBuilder text = new StringBuilder();
        SortedMap<Integer, List<Range>> stops = new TreeMap<>();
        Map<Integer, String> defaults = new HashMap<>();
        Matcher stop = STOP.matcher(laidOut);
        while (stop.find()) {
            if (stop.group(1) == null) {
                stop.appendReplacement(text, "\\$");
                continue;
            }
            int number = Integer.parseInt(stop.group(1));
            String value = defaults.computeIfAbsent(number, _ -> Objects.toString(stop.group(2), ""));
            stop.appendReplacement(text, Matcher.quoteReplacement(value));
            stops.computeIfAbsent(number, _ -> new ArrayList<>())
                    .add(new Range(text.length() - value.length(), text.length()));
        }
        stop.appendTail(text);
        List<Range> last = stops.remove(0);
        return new Expansion(
                text.toString(),
                List.copyOf(stops.values()),
                last == null ? text.length() : last.getFirst().start());
    }
}
