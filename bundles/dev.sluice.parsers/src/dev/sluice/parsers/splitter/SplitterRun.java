package dev.sluice.parsers.splitter;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.parsers.ParseContext;
import dev.sluice.parsers.SplitterCodes;
import dev.sluice.parsers.splitter.SplitterNode.Action;
import dev.sluice.parsers.splitter.SplitterNode.Expression;
import dev.sluice.parsers.splitter.SplitterNode.Provider;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** Runs a splitter over one part. It follows the passes of Stroom 7.13's {@code DS3Parser}. */
final class SplitterRun {
    /** A match that succeeded, and how much text it consumes. */
    private record Success(int number, Expression expression, ExpressionMatch match, int end) {}

    private final Provider root;
    private final InputWindow window;
    private final SplitterLog log;
    private final RecordWriter records;
    private final MatchReporter watch;
    private final ValueEvaluator values;
    private final SplitPitfalls pitfalls;
    private final Map<Provider, ProviderRun> latestRuns = new IdentityHashMap<>();

    SplitterRun(Provider root, InputWindow window, ParseContext reading) {
        this.root = root;
        this.window = window;
        log = new SplitterLog(window, reading);
        records = new RecordWriter(window, reading);
        watch = new MatchReporter(reading.watch(), reading.cancellation());
        values = new ValueEvaluator(log, watch);
        pitfalls = new SplitPitfalls(log);
    }

    void run() throws IOException {
        records.startDocument();
        ProviderRun run = new ProviderRun(root, 1);
        window.topUp();
        Success success;
        do {
            success = pass(run, window.text());
            if (success == null) {
                pitfalls.rootFailed(run);
            } else if (success.end() == window.length() && !window.isEndSeen()) {
                recover(success.expression());
            } else {
                records.startMatch(success.match().start());
                perform(success, run);
                window.consume(success.end());
                records.endMatch();
                checkCount(run, success.number(), true);
            }
            window.reported().startNextPass();
            window.topUp();
        } while (success != null);
        checkRootLeftover();
        pitfalls.partEnded();
        records.endDocument();
    }

    private void runGroup(Provider group, TextSlice value, long parentNumber) {
        ProviderRun run = new ProviderRun(group, parentNumber);
        ProviderRun previous = latestRuns.put(group, run);
        if (previous != null) {
            previous.supersede();
        }
        TextSlice text = group.reverse() ? value.reversed() : value;
        for (Success success = pass(run, text); success != null; success = pass(run, text)) {
            perform(success, run);
            text = group.anyOrder() ? cut(text, success) : text.after(success.end());
            checkCount(run, success.number(), true);
        }
        watch.passedOver(group, text);
        if (!group.ignoreErrors() && !text.isBlank()) {
            log.report(
                    SplitterCodes.TEXT_UNMATCHED.error(
                            "Nothing in " + group.site() + " matches " + MessageText.quote(text.toString()) + "."),
                    text);
        }
    }

    private TextSlice cut(TextSlice text, Success success) {
        Expression expression = success.expression();
        if (text.isBackwards()) {
            throw log.crash(
                    SplitterCodes.REVERSE_ANY,
                    "A match of " + expression.site() + " cannot be cut out of reversed text.");
        }
        if (success.end() <= success.match().start() && expression.maxMatch() == 0) {
            throw log.crash(SplitterCodes.ENDLESS_MATCH, "A match of " + expression.site() + " cuts nothing out.");
        }
        return text.without(Math.min(success.match().start(), success.end()), success.end());
    }

    /** Tries the expressions in order, and gives the first to succeed. */
    private @Nullable Success pass(ProviderRun run, TextSlice text) {
        Provider provider = run.provider();
        for (int number = 0; number < provider.expressions().size(); number++) {
            Expression expression = provider.expressions().get(number);
            ExpressionMatch match = run.mayTry(number) ? find(expression, text) : null;
            if (match != null) {
                if (match.start() > 0 && !provider.anyOrder()) {
                    skipped(run, number, text, match.start());
                }
                int end = endOf(expression, match);
                if (end > 0) {
                    return new Success(number, expression, match, end);
                }
            }
            checkCount(run, number, false);
        }
        return null;
    }

    private @Nullable ExpressionMatch find(Expression expression, TextSlice text) {
        if (text == TextSlice.INVERTED && expression.finder() instanceof RegexFinder) {
            String cause = "A field that is just a container marker cannot be searched by " + expression.site() + ".";
            log.report(SplitterCodes.EXPRESSION_FAILED.fatal(cause));
            log.report(SplitterCodes.INVERTED_FIELD.hint(cause));
            return null;
        }
        try {
            ExpressionMatch match = watch.find(expression, text);
            if (match instanceof SplitMatch split && split.closesWithoutStartMarker()) {
                log.report(
                        SplitterCodes.EXPRESSION_FAILED.fatal("A field ends with the containerEnd of "
                                + expression.site() + ", which has no containerStart."),
                        text);
                return null;
            }
            return match;
        } catch (StackOverflowError e) {
            log.report(
                    SplitterCodes.REGEX_TOO_COMPLEX.error("The pattern of " + expression.site()
                            + " is too complex for a text of " + MessageText.count(text.length(), "character")
                            + ". Try possessive quantifiers, such as *+."),
                    text);
            return null;
        }
    }

    private void skipped(ProviderRun run, int number, TextSlice text, int start) {
        if (!run.provider().ignoreErrors()) {
            TextSlice lost = text.subSequence(0, start);
            log.report(
                    SplitterCodes.TEXT_SKIPPED.error(MessageText.quote(lost.toString()) + " is skipped, because "
                            + run.provider().expressions().get(number).site() + " first matches at character "
                            + (start + 1) + "."),
                    lost);
        }
        watch.passedOver(run.provider(), text.subSequence(0, start));
        pitfalls.skipped(run, number, text, start);
    }

    private int endOf(Expression expression, ExpressionMatch match) {
        if (expression.advance() > 0 && match instanceof RegexFinder.RegexMatch regex) {
            if (regex.has(expression.advance())) {
                return regex.matcher().end(expression.advance());
            }
            log.report(SplitterCodes.NO_SUCH_CAPTURE.fatal(
                    "There is no capture " + expression.advance() + " for " + expression.site() + " to advance to."));
        }
        return match.end();
    }

    /** Stroom checks after every try, and so complains before an expression has had the chance to match again. */
    private void checkCount(ProviderRun run, int number, boolean matched) {
        Expression expression = run.provider().expressions().get(number);
        if (run.countOf(number) < expression.minMatch()) {
            log.report(SplitterCodes.TOO_FEW_MATCHES.error(
                    "So far " + expression.site() + " has matched " + MessageText.count(run.countOf(number), "time")
                            + ", but its minMatch is " + expression.minMatch() + "."));
            if (matched) {
                log.report(SplitterCodes.MIN_MATCH.hint(
                        "An error was logged after a good match of " + expression.site() + "."));
            }
        }
    }

    private void perform(Success success, ProviderRun run) {
        pitfalls.matched(success.expression(), success.match(), run);
        if (watch.sees(success.match())) {
            watch.during(
                    success.expression(),
                    success.match(),
                    () -> perform(success.expression().actions(), success.match(), run));
        } else {
            perform(success.expression().actions(), success.match(), run);
        }
        run.count(success.number());
    }

    private void perform(List<Action> actions, ExpressionMatch match, ProviderRun run) {
        for (Action action : actions) {
            values.checkCaptures(action, match);
            pitfalls.acting(action, match);
            switch (action) {
                case SplitterNode.Var variable -> values.store(variable, match, run);
                case SplitterNode.Group group -> {
                    TextSlice value = values.evaluate(group.value(), group, match, run.index());
                    if (value != null) {
                        pitfalls.entering(group, match, value);
                        runGroup(group.provider(), value, run.index() + 1);
                    }
                }
                case SplitterNode.Data data -> {
                    TextSlice rawName = text(data.name(), data, match, run);
                    TextSlice rawValue = text(data.value(), data, match, run);
                    String name = rawName.toString();
                    String value = rawValue.toString();
                    records.startData(name, value);
                    watch.wrote(rawName, rawValue);
                    pitfalls.wrote(data, match, name, value, run);
                    perform(data.actions(), match, run);
                    records.endData();
                }
            }
        }
    }

    private TextSlice text(@Nullable ValueReference reference, Action action, ExpressionMatch match, ProviderRun run) {
        TextSlice value = reference == null ? null : values.evaluate(reference, action, match, run.index());
        return value == null ? TextSlice.EMPTY : value.trimmed();
    }

    /** Skips the rest of a match that has filled the window, by halves, until the expression ends inside it. */
    private void recover(Expression expression) throws IOException {
        String cause = "A match of " + expression.site() + " fills the buffer of "
                + MessageText.count(window.capacity(), "character") + ", and is skipped.";
        log.report(SplitterCodes.OVERFLOW.error(cause));
        log.report(SplitterCodes.RECORD_TOO_LONG.hint(cause));
        int end = window.length();
        int half = end / 2;
        while (!window.isEndSeen() && window.length() == end) {
            window.consume(Math.min(half, window.length()));
            window.topUp();
            ExpressionMatch match = find(expression, window.text());
            if (match != null) {
                end = endOf(expression, match);
                if (match.start() > 0) {
                    window.consume(match.start());
                } else if (end > 0 && end < window.length()) {
                    window.consume(end);
                }
            }
        }
        if (window.isEndSeen() && window.length() == end) {
            log.report(SplitterCodes.OVERFLOW.fatal(
                    "The input ended before that match of " + expression.site() + " did."));
            window.consume(end);
        } else {
            log.report(SplitterCodes.OVERFLOW.info("Matching resumes here."));
        }
    }

    private void checkRootLeftover() {
        TextSlice rest = window.text();
        if (rest.isBlank() && window.isEndSeen()) {
            return;
        }
        watch.passedOver(root, rest);
        String cause = "Nothing at the root of the splitter matches " + MessageText.quote(rest)
                + ", so the part is not read beyond there.";
        log.report(
                root.ignoreErrors()
                        ? SplitterCodes.INPUT_ABANDONED.hint(cause)
                        : SplitterCodes.TEXT_UNMATCHED.error(cause));
    }
}
