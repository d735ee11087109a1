package dev.sluice.syntax.xml;

import dev.sluice.core.Range;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The value that a stretch of XML stands for, with the way back from each of its characters to the text. */
public final class DecodedValue {
    private static final Pattern REFERENCE =
            Pattern.compile("&(?:(lt|gt|amp|quot|apos)|#(\\d{1,7})|#x(\\p{XDigit}{1,6}));");
    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

    private final String value;
    private final int[] offsets;

    /** White space is normalised, as it is in an attribute. */
    public DecodedValue(String text, Range range) {
        StringBuilder out = new StringBuilder(range.length());
        offsets = new int[range.length() + 1];
        for (int at = range.start(); at < range.end(); ) {
            char c = text.charAt(at);
            offsets[out.length()] = at;
            Matcher reference = c == '&' ? REFERENCE.matcher(text).region(at, range.end()) : null;
            if (reference != null && reference.lookingAt()) {
                offsets[out.length() + 1] = at;
                out.append(meaningOf(reference));
                at = reference.end();
            } else {
                out.append(c < ' ' ? ' ' : c);
                at += c == '\r' && at + 1 < range.end() && text.charAt(at + 1) == '\n' ? 2 : 1;
            }
        }
        offsets[out.length()] = range.end();
        value = out.toString();
    }

    private static String meaningOf(Matcher reference) {
        if (reference.group(1) != null) {
            return ENTITIES.get(reference.group(1));
        }
        int code = reference.group(2) != null
                ? Integer.parseInt(reference.group(2))
                : Integer.parseInt(reference.group(3), 16);
        return Character.toString(Character.isValidCodePoint(code) ? code : 0xFFFD);
    }

    public String value() {
        return value;
    }

    public Range rangeOf(int from, int to) {
        return new Range(offsets[Math.clamp(from, 0, value.length())], offsets[Math.clamp(to, 0, value.length())]);
    }
}
