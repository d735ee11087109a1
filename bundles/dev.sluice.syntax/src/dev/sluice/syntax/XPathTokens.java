package dev.sluice.syntax;

import dev.sluice.core.Range;
import dev.sluice.syntax.embedded.EmbeddedXPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the strings, variables, functions and comments of the XPath in a stylesheet's attribute. */
final class XPathTokens {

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
        EmbeddedXPath.expressionsIn(text, value, EmbeddedXPath.isExpression(ofInstruction, attribute))
                .forEach(expression -> addExpression(text, expression, tokens));
        return tokens;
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
