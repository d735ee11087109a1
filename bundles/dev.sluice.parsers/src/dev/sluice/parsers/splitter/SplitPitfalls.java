package dev.sluice.parsers.splitter;

import static java.util.Comparator.comparing;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.parsers.ParseCrash;
import dev.sluice.parsers.SplitterCodes;
import dev.sluice.parsers.splitter.SplitterNode.Expression;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** Watches one run for the ways in which a splitter misreads text silently. It changes nothing. */
final class SplitPitfalls {
    private static final List<String> COMMON_SEPARATORS = List.of(",", ";", "\t", "|");

    /** For a split on a common separator that has not yet found it: the other separators that every line so far has held. */
    private record Suspicion(List<String> others, SourceLocation firstLine) {}

    private final SplitterLog log;
    private final Map<Expression, Suspicion> suspicions = new IdentityHashMap<>();

    SplitPitfalls(SplitterLog log) {
        this.log = log;
    }

    void skipped(ProviderRun run, int number, TextSlice text, int start) {
        List<Expression> siblings = run.provider().expressions();
        TextSlice lost = text.subSequence(0, start);
        for (int later = number + 1; later < siblings.size() && !lost.isBlank(); later++) {
            ExpressionMatch match = run.mayTry(later) ? findQuietly(siblings.get(later), text) : null;
            if (match != null && match.end() > match.start() && match.end() <= start) {
                log.report(
                        SplitterCodes.EARLIER_TEXT_SKIPPED.hint(MessageText.quote(lost.toString()) + " was skipped by "
                                + siblings.get(number).site() + ", though "
                                + siblings.get(later).site() + " would have matched there."),
                        lost);
                return;
            }
        }
    }

    private @Nullable ExpressionMatch findQuietly(Expression expression, TextSlice text) {
        try {
            return expression.finder().find(text, log.reading().cancellation());
        } catch (StackOverflowError | ParseCrash notReallyTried) {
            return null;
        }
    }

    void rootFailed(ProviderRun run) {
        List<Expression> expressions = run.provider().expressions();
        for (int number = 0; number < expressions.size() && !log.window().isEndSeen(); number++) {
            if (run.mayTry(number)
                    && expressions.get(number).finder() instanceof RegexFinder regex
                    && regex.needsMoreThan(log.window().text(), log.reading().cancellation())) {
                log.report(SplitterCodes.RECORD_TOO_LONG.hint(
                        "The buffer ended before " + expressions.get(number).site() + " could finish its match."));
            }
        }
    }

    void matched(Expression expression, ExpressionMatch match, ProviderRun run) {
        if (!(match instanceof SplitMatch split)) {
            return;
        }
        if (split.endsInsideContainer() && split.split().hasContainers()) {
            log.report(
                    SplitterCodes.CONTAINER_UNCLOSED.hint("A container of " + expression.site() + " is never closed in "
                            + MessageText.quote(split.field().toString()) + "."),
                    split.field());
        }
        if (run.index() == 0 && COMMON_SEPARATORS.contains(split.split().delimiter())) {
            List<String> others = suspicions
                    .computeIfAbsent(
                            expression,
                            _ -> new Suspicion(new ArrayList<>(COMMON_SEPARATORS), log.placeOf(split.field())))
                    .others();
            others.removeIf(
                    other -> split.foundDelimiter() || !split.field().toString().contains(other));
        }
    }

    void acting(SplitterNode.Action action, ExpressionMatch match) {
        if (!(match instanceof SplitMatch split) || action.captures().length == 0) {
            return;
        }
        int highest = action.captures()[action.captures().length - 1];
        if (highest >= 2
                && split.has(highest)
                && split.isBackwards()
                && split.field().length() > 1) {
            log.report(
                    SplitterCodes.REVERSE_BACKWARDS.hint(
                            "$" + highest + " comes out back to front in " + action.site() + "."),
                    split.field());
        }
        String opening = split.split().containerStart();
        String closing = split.split().containerEnd();
        if (highest >= 1
                && split.lostClosingMarker()
                && opening != null
                && closing != null
                && opening.length() != closing.length()) {
            log.report(
                    SplitterCodes.CONTAINER_LENGTHS.hint("A field was cut to "
                            + MessageText.quote(split.field().toString()) + "."),
                    split.field());
        }
    }

    void entering(SplitterNode.Group group, ExpressionMatch match, TextSlice value) {
        if (value.isBackwards() && !group.provider().reverse()) {
            log.report(
                    SplitterCodes.REVERSE_BACKWARDS.hint(
                            "Though it is no reverse group, " + group.site() + " reads its text back to front."),
                    value);
        }
        if (!(match instanceof SplitMatch line) || !group.value().isJust(1)) {
            return;
        }
        for (Expression expression : group.provider().expressions()) {
            if (expression.finder() instanceof SplitFinder fields) {
                checkEdges(line, fields, value);
            }
        }
    }

    private void checkEdges(SplitMatch line, SplitFinder fields, TextSlice value) {
        String delimiter = fields.delimiter();
        if (!line.trimmedFront().isEmpty()
                && !delimiter.equals("\n")
                && !value.isEmpty()
                && line.trimmedFront().toString().contains(delimiter)) {
            log.report(
                    SplitterCodes.EDGE_FIELDS_TRIMMED.hint("The line's leading "
                            + MessageText.quote(line.trimmedFront()) + " was trimmed away, which shifts its fields."),
                    value);
        }
        String opening = fields.containerStart();
        if (opening != null
                && opening.equals(line.split().containerStart())
                && (line.lostOpeningMarker() || line.lostClosingMarker())
                && value.toString().contains(opening)) {
            log.report(
                    SplitterCodes.OUTER_QUOTES_STRIPPED.hint("The line lost an outer " + opening + " and became "
                            + MessageText.quote(value.toString()) + "."),
                    value);
        }
    }

    void wrote(SplitterNode.Data data, ExpressionMatch match, String name, String value, ProviderRun run) {
        if (!(match instanceof SplitMatch split) || value.isEmpty()) {
            return;
        }
        String quote = split.split().containerEnd();
        if (split.lostOpeningMarker()
                && quote != null
                && quote.equals(split.split().containerStart())
                && split.field().toString().contains(quote + quote)
                && value.contains(quote + quote)) {
            log.report(
                    SplitterCodes.DOUBLED_QUOTES.hint(
                            "The field " + MessageText.quote(value) + " keeps its doubled " + quote + "."),
                    split.field());
        }
        ValueReference heading = data.name();
        if (name.isEmpty()
                && heading != null
                && heading.terms().getFirst() instanceof ValueReference.Remote remote
                && remote.relative()
                && remote.slot() == 0) {
            log.report(
                    SplitterCodes.HEADING_MISSING.hint("Column " + (run.index() + 1) + ", which holds "
                            + MessageText.quote(value) + ", has no heading."),
                    split.field());
        }
    }

    void partEnded() {
        suspicions.entrySet().stream()
                .filter(suspect -> !suspect.getValue().others().isEmpty())
                .sorted(comparing(
                        suspect -> suspect.getKey().site().place().position().line()))
                .forEach(suspect -> log.reading()
                        .report(SplitterCodes.OTHER_SEPARATOR
                                .hint("No line holds the delimiter of "
                                        + suspect.getKey().site() + ", but every line holds "
                                        + MessageText.quote(
                                                suspect.getValue().others().getFirst()) + ".")
                                .at(suspect.getValue().firstLine())));
    }
}
