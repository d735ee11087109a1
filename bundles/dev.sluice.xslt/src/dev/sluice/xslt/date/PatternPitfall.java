package dev.sluice.xslt.date;

import static java.util.stream.Collectors.joining;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticCode;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.xslt.fault.FunctionCodes;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;

/**
 * Something that is amiss in a date pattern, whatever it reads.
 *
 * @param mended the pattern without it, or the same if the cure is not clear
 */
public record PatternPitfall(Diagnostic diagnostic, String mended) {
    /** @param reading whether the pattern reads text, and does not write it */
    public static Optional<PatternPitfall> in(String pattern, boolean reading) {
        try {
            DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
        } catch (IllegalArgumentException e) {
            return Optional.of(new PatternPitfall(
                    FunctionCodes.BAD_ARGUMENT.warning(
                            "This is no date pattern: " + MessageText.sentence(e.getMessage())),
                    pattern.replaceAll("(?<=d)T(?=H)", "'T'")));
        }
        List<String> runs = PatternFields.runsOf(pattern);
        PatternFields fields = PatternFields.actual(runs);
        if (fields.weekYear() && (fields.month() || fields.day())) {
            return found(
                    FunctionCodes.DATE_WEEK_YEAR,
                    "The pattern has Y beside a month or a day.",
                    pattern,
                    run -> run.replace('Y', 'y'));
        } else if (reading && PatternFields.has(runs, "hK") && !PatternFields.has(runs, "aB")) {
            return found(
                    FunctionCodes.DATE_TIME_DROPPED,
                    "The pattern has an hour of 12 and no AM or PM, so its time will be ignored.",
                    pattern,
                    run -> run.replaceAll("[hK]", "H"));
        } else if (reading
                && (!PatternFields.knownToStroom(runs).year() && fields.year()
                        || !PatternFields.knownToStroom(runs).month() && fields.month() && !fields.year())) {
            return found(
                    FunctionCodes.DATE_FIELD_UNNOTICED,
                    "Stroom overlooks "
                            + runs.stream()
                                    .filter(PatternFields::isUnnoticed)
                                    .distinct()
                                    .collect(joining(" and ")) + ".",
                    pattern,
                    run -> run.matches("[yu]") ? run.repeat(4) : run.matches("[Md]") ? run.repeat(2) : run);
        }
        return Optional.empty();
    }

    private static Optional<PatternPitfall> found(
            DiagnosticCode code, String cause, String pattern, UnaryOperator<String> cure) {
        return Optional.of(new PatternPitfall(
                code.hint(cause),
                PatternFields.RUN
                        .matcher(pattern)
                        .replaceAll(run -> Matcher.quoteReplacement(
                                run.group().startsWith("'") ? run.group() : cure.apply(run.group())))));
    }
}
