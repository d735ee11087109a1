package dev.sluice.syntax.xpath;

import dev.sluice.core.Range;
import dev.sluice.syntax.xml.DecodedValue;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A token of XPath. */
public record XPathToken(Kind kind, String text, Range range) {
    public enum Kind {
        STRING,
        NUMBER,
        NAME,
        SYMBOL,
        END
    }

    private static final String PART = "[\\p{L}_][\\p{L}\\p{M}\\d_.\\u00B7-]*+";
    /** A prefix with nothing after its colon is a name that is being typed. */
    private static final Pattern TOKEN = Pattern.compile(
            "('(?:[^']++|'')*+'?|\"(?:[^\"]++|\"\")*+\"?)|((?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d+)?)"
                    + "|(Q\\{[^{}]*+}(?:\\*|" + PART + ")|\\*:" + PART + "|" + PART + "(?::(?:\\*|" + PART
                    + "|\\z))?)|(::|//|\\.\\.|[!<>:]=|<<|>>|\\|\\||=>|\\S)");

    /** The tokens of an expression, without comments, and ending with {@link Kind#END}. */
    public static List<XPathToken> allIn(DecodedValue source) {
        String value = source.value();
        List<XPathToken> all = new ArrayList<>();
        Matcher token = TOKEN.matcher(value);
        for (int at = 0; token.find(at); ) {
            if (value.startsWith("(:", token.start())) {
                at = endOfComment(value, token.start());
            } else {
                int group = 1;
                while (token.start(group) < 0) {
                    group++;
                }
                all.add(new XPathToken(
                        Kind.values()[group - 1], token.group(), source.rangeOf(token.start(), token.end())));
                at = token.end();
            }
        }
        all.add(new XPathToken(Kind.END, "", source.rangeOf(value.length(), value.length())));
        return all;
    }

    private static int endOfComment(String value, int start) {
        int at = start + 2;
        for (int depth = 1; depth > 0 && at < value.length(); ) {
            int change = value.startsWith("(:", at) ? 1 : value.startsWith(":)", at) ? -1 : 0;
            depth += change;
            at += change == 0 ? 1 : 2;
        }
        return at;
    }
}
