package dev.sluice.syntax;

import dev.sluice.core.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the XPath in a stylesheet's attribute, and its strings, variables, functions and comments. */
public final class XPathTokens {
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

    private static final String NAME = "[\\p{L}_][\\p{L}\\d_.-]*+(?::[\\p{L}_][\\p{L}\\d_.-]*+)?";
    private static final Pattern PART = Pattern.compile(
            "(?<string>'[^']*+'?|\"[^\"]*+\"?)|(?<comment>\\(:.*?(?::\\)|$))|(?<variable>\\$" + NAME + ")" + "|(?<name>"
                    + NAME + ")(?=(?<call>\\s*\\((?!:))?)",
            Pattern.DOTALL);
    private static final Set<String> KEYWORDS =
            Set.of("if", "then", "else", "and", "or", "in", "return", "satisfies", "div", "mod", "to");

    private XPathTokens() {}

    /** The tokens of the expressions in a value, in order. Gaps are literal text. */
    static List<Token> inValue(String text, Range value, boolean ofInstruction, String attribute) {
        List<Token> tokens = new ArrayList<>();
        expressionsIn(text, value, isExpression(ofInstruction, attribute))
                .forEach(expression -> addExpression(text, expression, tokens));
        return tokens;
    }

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

    private static void addExpression(String text, Range expression, List<Token> tokens) {
        int plainFrom = expression.start();
        for (Matcher part = PART.matcher(text).region(expression.start(), expression.end()); part.find(); ) {
            if (part.group("name") == null || part.group("call") != null && !KEYWORDS.contains(part.group("name"))) {
                tokens.add(new Token(Token.Kind.EXPRESSION, plainFrom, part.start()));
                tokens.add(new Token(kindOf(part), part.start(), part.end()));
                plainFrom = part.end();
            }
        }
        tokens.add(new Token(Token.Kind.EXPRESSION, plainFrom, expression.end()));
    }

    private static Token.Kind kindOf(Matcher part) {
        if (part.group("string") != null) {
            return Token.Kind.STRING;
        }
        return part.group("comment") != null
                ? Token.Kind.COMMENT
                : part.group("variable") != null ? Token.Kind.VARIABLE : Token.Kind.FUNCTION;
    }
}
