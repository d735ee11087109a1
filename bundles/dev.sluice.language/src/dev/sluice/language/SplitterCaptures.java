package dev.sluice.language;

import dev.sluice.core.Range;
import dev.sluice.syntax.xml.DecodedValue;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xml.XmlTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;

/** What the captures of a Data Splitter's expression hold. */
public final class SplitterCaptures {
    private static final Pattern SYNTAX = Pattern.compile(
            "\\\\Q.*?(?:\\\\E|\\z)|\\\\.|\\[\\^?]?(?:[^\\]\\\\]++|\\\\.)*+]|(\\((?!\\?)|\\(\\?<\\w)|[()]",
            Pattern.DOTALL);

    private SplitterCaptures() {}

    /**
     * The captures, by number, of the expression at or above a node. Empty if there is no expression, or its pattern is
     * invalid.
     */
    public static Optional<List<String>> of(XmlNode node) {
        return node.outwards()
                .filter(outer -> outer.local().matches("split|regex|all"))
                .findFirst()
                .flatMap(expression -> switch (expression.local()) {
                    case "all" -> Optional.of(List.of("all that is left"));
                    case "split" ->
                        Optional.of(List.of(
                                        "the field and its delimiter",
                                        "the field",
                                        "the field without escapes",
                                        "the field without the escapes of delimiters")
                                .subList(0, expression.setting("escape").isPresent() ? 4 : 2));
                    default -> expression.attribute("pattern").flatMap(SplitterCaptures::ofPattern);
                });
    }

    private static Optional<List<String>> ofPattern(String pattern) {
        try {
            List<Range> groups = groupsIn(pattern);
            return Optional.of(IntStream.rangeClosed(
                            0, Pattern.compile(pattern).matcher("").groupCount())
                    .mapToObj(number -> number == 0
                            ? "the whole match"
                            : number <= groups.size() ? groups.get(number - 1).of(pattern) : "")
                    .toList());
        } catch (PatternSyntaxException reportedByTheCompiler) {
            return Optional.empty();
        }
    }

    /** The number of the innermost group of a node's pattern that a caret is in; 0 if it is in none. */
    public static int groupAt(XmlTree tree, XmlNode node, int offset) {
        return node.setting("pattern")
                .map(setting -> new DecodedValue(tree.text(), setting.value()))
                .map(pattern -> {
                    List<Range> groups = groupsIn(pattern.value());
                    return IntStream.rangeClosed(1, groups.size())
                            .filter(number -> pattern.rangeOf(
                                            groups.get(number - 1).start() + 1,
                                            groups.get(number - 1).end() - 1)
                                    .touches(offset))
                            .max()
                            .orElse(0);
                })
                .orElse(0);
    }

    /** The range of each capturing group in a pattern, in the order of their numbers. */
    static List<Range> groupsIn(String pattern) {
        List<Range> groups = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (Matcher part = SYNTAX.matcher(pattern); part.find(); ) {
            if (part.group(1) != null) {
                open.push(groups.size());
                groups.add(new Range(part.start(), pattern.length()));
            } else if (part.group().equals("(")) {
                open.push(-1);
            } else if (part.group().equals(")") && !open.isEmpty()) {
                int index = open.pop();
                if (index >= 0) {
                    groups.set(index, new Range(groups.get(index).start(), part.end()));
                }
            }
        }
        return groups;
    }
}
