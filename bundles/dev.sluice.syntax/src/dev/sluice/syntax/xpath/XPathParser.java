package dev.sluice.syntax.xpath;

import dev.sluice.core.Range;
import dev.sluice.syntax.xml.DecodedValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses any text. What is absent becomes {@link XPathNode.Missing}, and what makes no sense is stepped over. */
public final class XPathParser {
    /** Beyond this many levels or operands the rest is left out, so that no walk of the result overflows the stack. */
    private static final int DEEPEST = 600;
    /** The binary operators, by precedence, the lowest first. */
    private static final List<Set<String>> LEVELS = List.of(
            Set.of("or"),
            Set.of("and"),
            Set.of("=", "!=", "<", "<=", ">", ">=", "eq", "ne", "lt", "le", "gt", "ge", "is", "<<", ">>"),
            Set.of("||"),
            Set.of("to"),
            Set.of("+", "-"),
            Set.of("*", "div", "idiv", "mod"),
            Set.of("|", "union"),
            Set.of("intersect", "except"));

    private static final Set<String> TYPE_OPERATORS = Set.of("instance", "treat", "cast", "castable");
    private static final Set<String> BINDERS = Set.of("for", "let", "some", "every");
    private static final Set<String> KIND_TESTS = Set.of(
            "node",
            "text",
            "comment",
            "element",
            "attribute",
            "document-node",
            "processing-instruction",
            "namespace-node");
    private static final Set<String> STEP_STARTS = Set.of("@", ".", "..", "*", "$", "(");

    private final String text;
    private final List<XPathToken> tokens;
    private int next;
    private int depth;

    private XPathParser(String text, Range range) {
        this.text = text;
        tokens = XPathToken.allIn(new DecodedValue(text, range));
    }

    /** @param range of XML text, whose references are decoded */
    public static XPathNode parse(String text, Range range) {
        XPathParser parser = new XPathParser(text, range);
        List<XPathNode> parts = new ArrayList<>();
        do {
            int before = parser.next;
            parts.add(parser.sequence());
            parser.next += parser.next == before && !parser.atEnd() ? 1 : 0;
        } while (!parser.atEnd());
        return parts.size() == 1 ? parts.getFirst() : new XPathNode.Operation(range, "", parts);
    }

    private XPathToken peek(int ahead) {
        return tokens.get(Math.min(next + ahead, tokens.size() - 1));
    }

    private boolean atEnd() {
        return peek(0).kind() == XPathToken.Kind.END;
    }

    private boolean sees(String word) {
        return peek(0).text().equals(word);
    }

    private XPathToken take() {
        return atEnd() ? peek(0) : tokens.get(next++);
    }

    private boolean skip(String word) {
        boolean seen = sees(word);
        next += seen ? 1 : 0;
        return seen;
    }

    /** The range from an offset to the end of the last token consumed. */
    private Range since(int start) {
        return new Range(
                start,
                Math.max(start, next == 0 ? start : tokens.get(next - 1).range().end()));
    }

    private int here() {
        return peek(0).range().start();
    }

    private XPathNode sequence() {
        int start = here();
        List<XPathNode> items = list();
        return items.size() == 1 ? items.getFirst() : new XPathNode.Operation(since(start), ",", items);
    }

    private List<XPathNode> list() {
        List<XPathNode> items = new ArrayList<>();
        do {
            items.add(single());
        } while (skip(",") || skip(":"));
        return items;
    }

    private XPathNode single() {
        int start = here();
        if (depth > DEEPEST) {
            next = tokens.size() - 1;
            return new XPathNode.Missing(Range.at(start));
        }
        int outer = depth;
        depth += 4;
        XPathNode single;
        if (BINDERS.contains(peek(0).text()) && peek(1).text().equals("$")) {
            take();
            single = binding(start);
        } else if (sees("if") && peek(1).text().equals("(")) {
            take();
            XPathNode condition = bracketed();
            skip("then");
            XPathNode yes = single();
            List<XPathNode> operands = skip("else") ? List.of(condition, yes, single()) : List.of(condition, yes);
            single = new XPathNode.Operation(since(start), "if", operands);
        } else {
            single = binary(0);
        }
        depth = outer;
        return single;
    }

    private XPathNode binding(int start) {
        XPathNode.Variable variable = variable();
        XPathNode value = skip("in") || skip(":=")
                ? single()
                : new XPathNode.Missing(Range.at(variable.range().start()));
        XPathNode body = depth++ < DEEPEST && skip(",")
                ? binding(here())
                : skip("return") || skip("satisfies") ? single() : new XPathNode.Missing(Range.at(start));
        return new XPathNode.Binding(since(start), variable, value, body);
    }

    private XPathNode binary(int level) {
        if (level == LEVELS.size()) {
            return operand();
        }
        int start = here();
        XPathNode left = binary(level + 1);
        while (LEVELS.get(level).contains(peek(0).text()) && depth++ < DEEPEST) {
            String operator = take().text();
            List<XPathNode> operands = List.of(left, binary(level + 1));
            left = new XPathNode.Operation(since(start), operator, operands);
        }
        return left;
    }

    private XPathNode operand() {
        int start = here();
        boolean signed = false;
        while (skip("-") || skip("+")) {
            signed = true;
        }
        XPathNode operand = path();
        operand = signed ? new XPathNode.Operation(since(start), "-", List.of(operand)) : operand;
        while (depth++ < DEEPEST && skip("=>")) {
            XPathToken name = take();
            List<XPathNode> arguments = new ArrayList<>(List.of(operand));
            arguments.addAll(skip("(") ? listUntil(")") : List.of());
            operand = new XPathNode.Call(since(start), name.range(), name.text(), arguments);
        }
        depth--;
        while (TYPE_OPERATORS.contains(peek(0).text()) && peek(1).text().matches("of|as") && depth++ < DEEPEST) {
            next += 2;
            take();
            skipBrackets();
            next += peek(0).text().matches("[?*+]") ? 1 : 0;
            operand = new XPathNode.Operation(since(start), "as", List.of(operand));
        }
        return operand;
    }

    private void skipBrackets() {
        for (int open = skip("(") ? 1 : 0; open > 0 && !atEnd(); take()) {
            open += sees("(") ? 1 : sees(")") ? -1 : 0;
        }
    }

    private XPathNode path() {
        int start = here();
        int outer = depth;
        boolean rooted = sees("/") || sees("//");
        if (sees("/")
                && peek(1).kind() != XPathToken.Kind.NAME
                && peek(1).kind() != XPathToken.Kind.END
                && !STEP_STARTS.contains(peek(1).text())) {
            return new XPathNode.Root(take().range());
        }
        XPathNode path = rooted ? new XPathNode.Root(Range.at(start)) : postfix();
        while ((sees("/") || sees("//") || sees("!")) && depth++ < DEEPEST) {
            XPathToken slash = take();
            if (slash.text().equals("//")) {
                path = new XPathNode.Path(
                        since(start),
                        path,
                        new XPathNode.Step(
                                slash.range(), Range.at(slash.range().start()), "descendant-or-self", "node()"));
            }
            XPathNode right = postfix();
            path = new XPathNode.Path(since(start), path, right);
        }
        depth = outer;
        return path;
    }

    private XPathNode postfix() {
        int start = here();
        XPathNode base = primary();
        while ((sees("[") || sees("(") || sees("?")) && depth++ < DEEPEST) {
            if (skip("[")) {
                XPathNode predicate = sequence();
                skip("]");
                base = new XPathNode.Filter(since(start), base, predicate);
            } else {
                List<XPathNode> operands = new ArrayList<>(List.of(base));
                if (skip("?") && !sees("(")) {
                    take();
                } else {
                    operands.add(bracketed());
                }
                base = new XPathNode.Operation(since(start), "?", operands);
            }
        }
        return base;
    }

    private XPathNode primary() {
        XPathToken first = peek(0);
        int start = here();
        String after = peek(1).text();
        if (first.kind() == XPathToken.Kind.STRING) {
            return string(take());
        } else if (first.kind() == XPathToken.Kind.NUMBER) {
            return new XPathNode.Num(take().range());
        } else if (sees("$")) {
            return variable();
        } else if (sees("(")) {
            return bracketed();
        } else if (sees("[") || (sees("map") || sees("array")) && after.equals("{")) {
            next += sees("[") ? 1 : 2;
            List<XPathNode> members = listUntil(first.text().equals("[") ? "]" : "}");
            return new XPathNode.Operation(since(start), "{", members);
        } else if (sees(".") || sees("..")) {
            return new XPathNode.Step(
                    take().range(), first.range(), first.text().equals(".") ? "self" : "parent", "node()");
        } else if (first.kind() == XPathToken.Kind.NAME && after.equals("(") && !KIND_TESTS.contains(first.text())) {
            next += 2;
            List<XPathNode> arguments = listUntil(")");
            return new XPathNode.Call(since(start), first.range(), first.text(), arguments);
        }
        return first.kind() == XPathToken.Kind.NAME || sees("*") || sees("@")
                ? step()
                : new XPathNode.Missing(Range.at(start));
    }

    private XPathNode step() {
        int start = here();
        String axis = skip("@") ? "attribute" : "child";
        if (peek(1).text().equals("::")) {
            axis = take().text();
            take();
        }
        if (peek(0).kind() != XPathToken.Kind.NAME && !sees("*")) {
            return new XPathNode.Step(since(start), Range.at(here()), axis, "");
        }
        XPathToken name = take();
        boolean kind = sees("(");
        skipBrackets();
        return new XPathNode.Step(since(start), name.range(), axis, name.text() + (kind ? "()" : ""));
    }

    private XPathNode.Variable variable() {
        int start = here();
        skip("$");
        XPathToken name = peek(0).kind() == XPathToken.Kind.NAME
                ? take()
                : new XPathToken(XPathToken.Kind.NAME, "", Range.at(since(start).end()));
        return new XPathNode.Variable(since(start), name.range(), name.text());
    }

    private XPathNode bracketed() {
        int start = here();
        skip("(");
        List<XPathNode> items = listUntil(")");
        return new XPathNode.Operation(since(start), "(", items);
    }

    private List<XPathNode> listUntil(String closing) {
        List<XPathNode> items = sees(closing) ? List.of() : list();
        skip(closing);
        return items;
    }

    private XPathNode string(XPathToken token) {
        String quote = token.text().substring(0, 1);
        boolean closed = token.text().chars().filter(c -> c == quote.charAt(0)).count() % 2 == 0;
        int length = token.text().length() - (closed ? 1 : 0);
        return new XPathNode.Str(
                token.range(),
                new DecodedValue(text, token.range()).rangeOf(1, length),
                token.text().substring(1, length).replace(quote + quote, quote));
    }
}
