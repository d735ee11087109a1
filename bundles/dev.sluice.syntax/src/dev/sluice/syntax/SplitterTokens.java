package dev.sluice.syntax;

import dev.sluice.core.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the parts of a Data Splitter's regular expressions, and its references to captures. */
final class SplitterTokens {
    private static final Pattern REGEX_PART = Pattern.compile(
            "(\\\\(?:[pP]\\{\\w*}|.)|&#?\\w+;)|(\\[\\^?]?(?:[^\\]\\\\]++|\\\\.)*+]?)|(\\((?:\\?(?:&lt;(?:[=!]|\\w+(?:>|&gt;))|[\\w-]*+[:=!>]?))?|[)|])|([*+?^$]|\\{[\\d,]*})");
    /** By the number of the group above that matched. */
    private static final List<Token.Kind> KINDS =
            List.of(Token.Kind.REFERENCE, Token.Kind.ELEMENT, Token.Kind.FUNCTION, Token.Kind.INSTRUCTION);

    private static final Pattern REFERENCE = Pattern.compile("'[^']*+'|(\\$(?:[a-z]\\w*\\$)?\\d*(?:\\[[+-]?\\d+])?)");

    private SplitterTokens() {}

    static List<Token> inValue(String text, Range value, String attribute) {
        List<Token> tokens = new ArrayList<>();
        boolean regex = attribute.equals("pattern");
        if (regex || attribute.equals("name") || attribute.equals("value")) {
            for (Matcher part = (regex ? REGEX_PART : REFERENCE).matcher(text).region(value.start(), value.end());
                    part.find(); ) {
                for (int group = 1; group <= part.groupCount(); group++) {
                    if (part.group(group) != null) {
                        tokens.add(new Token(
                                regex ? KINDS.get(group - 1) : Token.Kind.VARIABLE, part.start(), part.end()));
                    }
                }
            }
        }
        return tokens;
    }
}
