package dev.sluice.parsers.splitter;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.xml.NodeAddress;
import dev.sluice.parsers.ParseListener;
import dev.sluice.parsers.SplitterMatch;
import dev.sluice.parsers.UnmatchedText;
import dev.sluice.parsers.splitter.SplitterNode.Expression;
import dev.sluice.parsers.splitter.SplitterNode.Provider;
import dev.sluice.parsers.text.WatchedText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** Tells a {@link ParseListener} what one run of a splitter does with the text that the listener follows. */
final class MatchReporter {
    private static final int LONGEST_TRIED = 2000;
    private static final int MOST_LINES = 50;

    private final ParseListener watch;
    private final Cancellation cancellation;
    private final Map<Pattern, PatternStarts> starts = new IdentityHashMap<>();

    /** For each match whose actions are under way, the variables that they have used. */
    private final Deque<Map<String, SplitterMatch.Value>> open = new ArrayDeque<>();

    MatchReporter(ParseListener watch, Cancellation cancellation) {
        this.cancellation = cancellation;
        this.watch = watch;
    }

    @Nullable
    ExpressionMatch find(Expression expression, TextSlice text) {
        return watch != ParseListener.NONE && expression.finder() instanceof RegexFinder regex
                ? watch.<@Nullable ExpressionMatch>search(
                        expression.site().place(), () -> regex.find(text, cancellation))
                : expression.finder().find(text, cancellation);
    }

    /** Whether {@link #during} has anything to tell of a match. */
    boolean sees(ExpressionMatch match) {
        return !watch.text().isEmpty() && match.capture(0) instanceof TextSlice whole && whole.isInSight();
    }

    void during(Expression expression, ExpressionMatch match, Runnable actions) {
        open.push(new LinkedHashMap<>());
        try {
            actions.run();
        } finally {
            List<SplitterMatch.Value> variables = List.copyOf(open.pop().values());
            List<SplitterMatch.Value> captures = IntStream.iterate(0, match::has, number -> number + 1)
                    .mapToObj(number -> valueOf("$" + number, match.capture(number)))
                    .toList();
            watch.matched(new SplitterMatch(
                    expression.site().tag(), expression.site().place(), open.size(), captures, variables));
        }
    }

    void variable(String id, int capture, @Nullable TextSlice value) {
        if (!open.isEmpty()) {
            String name = "$" + id + "$" + capture;
            open.getFirst().put(name, valueOf(name, value));
        }
    }

    private static SplitterMatch.Value valueOf(String name, @Nullable TextSlice value) {
        return value == null
                ? new SplitterMatch.Value(name, "", List.of())
                : new SplitterMatch.Value(name, value.toString(), value.raw());
    }

    /** The {@code data} element has just been started. */
    void wrote(TextSlice name, TextSlice value) {
        if (!open.isEmpty()) {
            watch.took("@name", name.raw());
            watch.took("@value", value.raw());
            watch.took(NodeAddress.TAG, value.raw());
        }
    }

    /** Each line is tried by itself, since that is how people read a log. */
    void passedOver(Provider provider, TextSlice text) {
        int lines = 0;
        for (int from = 0; text.isInSight() && from < text.length() && lines < MOST_LINES; ) {
            int to = from;
            while (to < text.length() && (text.isBackwards() || text.charAt(to) != '\n')) {
                to++;
            }
            TextSlice line = text.subSequence(from, to);
            if (!line.isBlank() && !line.raw().isEmpty()) {
                lines++;
                watch.passedOver(new UnmatchedText(
                        provider.site().place(), line.toString(), line.raw(), progressIn(line, provider)));
            }
            from = to + 1;
        }
    }

    private Optional<UnmatchedText.Progress> progressIn(TextSlice line, Provider provider) {
        TextSlice tried = line.subSequence(0, Math.min(line.length(), LONGEST_TRIED));
        List<UnmatchedText.Progress> all = new ArrayList<>();
        for (Expression expression : provider.expressions()) {
            if (expression.finder() instanceof RegexFinder(Pattern pattern, SourceLocation place)) {
                PatternStarts.Reach reach = starts.computeIfAbsent(pattern, PatternStarts::new)
                        .reachIn(new WatchedText(tried, cancellation, place));
                all.add(new UnmatchedText.Progress(
                        expression.site().place(),
                        pattern.pattern(),
                        reach.pattern(),
                        reach.text(),
                        tried.subSequence(0, reach.text()).raw()));
            }
        }
        return all.stream().max(Comparator.comparingInt(UnmatchedText.Progress::matched));
    }
}
