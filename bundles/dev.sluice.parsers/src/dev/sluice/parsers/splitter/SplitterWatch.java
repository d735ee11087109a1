package dev.sluice.parsers.splitter;

import dev.sluice.core.Cancellation;
import dev.sluice.core.WatchedText;
import dev.sluice.core.diagnostic.Place;
import dev.sluice.core.xml.Spot;
import dev.sluice.parsers.Matched;
import dev.sluice.parsers.ParseWatch;
import dev.sluice.parsers.Unmatched;
import dev.sluice.parsers.splitter.Node.Expression;
import dev.sluice.parsers.splitter.Node.Provider;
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

/** Tells a {@link ParseWatch} what one run does with the text that it has in sight. */
final class SplitterWatch {
    private static final int LONGEST_TRIED = 2000;
    private static final int MOST_LINES = 50;

    private final ParseWatch watch;
    private final Cancellation cancellation;
    private final Map<Pattern, PatternStarts> starts = new IdentityHashMap<>();

    /** For each match whose actions are under way, the variables that they have used. */
    private final Deque<Map<String, Matched.Value>> open = new ArrayDeque<>();

    SplitterWatch(ParseWatch watch, Cancellation cancellation) {
        this.cancellation = cancellation;
        this.watch = watch;
    }

    @Nullable
    Match find(Expression expression, Slice text) {
        return watch != ParseWatch.NONE && expression.finder() instanceof RegexFinder regex
                ? watch.<@Nullable Match>search(expression.site().place(), () -> regex.find(text, cancellation))
                : expression.finder().find(text, cancellation);
    }

    /** Whether {@link #during} has anything to tell of a match. */
    boolean sees(Match match) {
        return !watch.text().isEmpty() && match.capture(0) instanceof Slice whole && whole.isInSight();
    }

    void during(Expression expression, Match match, Runnable actions) {
        open.push(new LinkedHashMap<>());
        try {
            actions.run();
        } finally {
            List<Matched.Value> variables = List.copyOf(open.pop().values());
            List<Matched.Value> captures = IntStream.iterate(0, match::has, number -> number + 1)
                    .mapToObj(number -> valueOf("$" + number, match.capture(number)))
                    .toList();
            watch.matched(
                    new Matched(expression.site().tag(), expression.site().place(), open.size(), captures, variables));
        }
    }

    void variable(String id, int capture, @Nullable Slice value) {
        if (!open.isEmpty()) {
            String name = "$" + id + "$" + capture;
            open.getFirst().put(name, valueOf(name, value));
        }
    }

    private static Matched.Value valueOf(String name, @Nullable Slice value) {
        return value == null
                ? new Matched.Value(name, "", List.of())
                : new Matched.Value(name, value.toString(), value.raw());
    }

    /** The {@code data} element has just been started. */
    void wrote(Slice name, Slice value) {
        if (!open.isEmpty()) {
            watch.took("@name", name.raw());
            watch.took("@value", value.raw());
            watch.took(Spot.TAG, value.raw());
        }
    }

    /** Each line is tried by itself, since that is how people read a log. */
    void passedOver(Provider provider, Slice text) {
        int lines = 0;
        for (int from = 0; text.isInSight() && from < text.length() && lines < MOST_LINES; ) {
            int to = from;
            while (to < text.length() && (text.isBackwards() || text.charAt(to) != '\n')) {
                to++;
            }
            Slice line = text.subSequence(from, to);
            if (!line.isBlank() && !line.raw().isEmpty()) {
                lines++;
                watch.passedOver(new Unmatched(
                        provider.site().place(), line.toString(), line.raw(), progressIn(line, provider)));
            }
            from = to + 1;
        }
    }

    private Optional<Unmatched.Progress> progressIn(Slice line, Provider provider) {
        Slice tried = line.subSequence(0, Math.min(line.length(), LONGEST_TRIED));
        List<Unmatched.Progress> all = new ArrayList<>();
        for (Expression expression : provider.expressions()) {
            if (expression.finder() instanceof RegexFinder(Pattern pattern, Place place)) {
                PatternStarts.Reach reach = starts.computeIfAbsent(pattern, PatternStarts::new)
                        .reachIn(new WatchedText(tried, cancellation, place));
                all.add(new Unmatched.Progress(
                        expression.site().place(),
                        pattern.pattern(),
                        reach.pattern(),
                        reach.text(),
                        tried.subSequence(0, reach.text()).raw()));
            }
        }
        return all.stream().max(Comparator.comparingInt(Unmatched.Progress::matched));
    }
}
