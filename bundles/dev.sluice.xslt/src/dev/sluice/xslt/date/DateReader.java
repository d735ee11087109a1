package dev.sluice.xslt.date;

import static java.util.stream.Collectors.joining;

import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.xslt.fault.FunctionCodes;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads dates under one pattern and zone as Stroom does, and says where that is not what the text means. */
final class DateReader {
    private static final int SHORTEST_MONTH = 28;
    private static final List<ChronoField> CLOCK_FIELDS = List.of(
            ChronoField.HOUR_OF_DAY,
            ChronoField.HOUR_OF_AMPM,
            ChronoField.MINUTE_OF_HOUR,
            ChronoField.SECOND_OF_MINUTE);

    private final String pattern;
    private final List<String> runs;
    private final ZonedDateTime reference;
    private final PatternFields actual;
    private final DatePlan plan;
    /** How the text would be read if Stroom noticed every field of the pattern. It is empty if that makes no difference. */
    private final Optional<DatePlan> intended;

    private final Optional<FixedLayout> layout;
    private final boolean shortYear;
    private final boolean zoneName;

    /** @throws IllegalArgumentException if the pattern is bad */
    DateReader(String pattern, ZonedDateTime reference) {
        this.pattern = pattern;
        this.reference = reference;
        runs = PatternFields.runsOf(pattern);
        actual = PatternFields.actual(runs);
        PatternFields known = PatternFields.knownToStroom(runs);
        plan = new DatePlan(pattern, known, reference);
        intended = known.equals(actual) ? Optional.empty() : Optional.of(new DatePlan(pattern, actual, reference));
        layout = FixedLayout.of(pattern);
        shortYear = runs.contains("yy") || runs.contains("uu");
        zoneName = PatternFields.has(runs, "z");
    }

    /** @throws DateTimeException if the text does not fit */
    Instant read(String text, DiagnosticLog hints) {
        Optional<Instant> plain = layout.flatMap(fixed -> fixed.read(text, reference.getZone()));
        return plain.isPresent() ? plain.get() : readAny(text, hints);
    }

    Instant readAny(String text, DiagnosticLog hints) {
        DatePatternCache.checkWeekYear(pattern, actual, hints);
        TemporalAccessor parsed;
        Instant time;
        try {
            parsed = plan.parse(text);
            time = plan.resolve(parsed);
        } catch (DateTimeException failure) {
            intendedTime(text).ifPresent(_ -> hintUnnoticed(text, "failed", hints));
            throw failure;
        }
        if (intendedTime(text).filter(other -> !other.equals(time)).isPresent()) {
            hintUnnoticed(text, "stepped back to " + time, hints);
        }
        if (!actual.isWholeDate() && !(actual.weekYear() && actual.month())) {
            hints.report(FunctionCodes.DATE_FROM_REFERENCE.hint(describe(text)
                    + " is no whole date, so the stream's creation time filled it out to " + time + "."));
        }
        checkFields(text, parsed, time, hints);
        return time;
    }

    private Optional<Instant> intendedTime(String text) {
        try {
            return intended.map(other -> other.resolve(other.parse(text)));
        } catch (DateTimeException badTextAnyway) {
            return Optional.empty();
        }
    }

    private void hintUnnoticed(String text, String effect, DiagnosticLog hints) {
        String spellings =
                runs.stream().filter(PatternFields::isUnnoticed).distinct().collect(joining(" and "));
        hints.report(FunctionCodes.DATE_FIELD_UNNOTICED.hint(
                describe(text) + " " + effect + ", because Stroom overlooks " + spellings + "."));
    }

    private void checkFields(String text, TemporalAccessor parsed, Instant time, DiagnosticLog hints) {
        ZoneId zone = parsed.query(TemporalQueries.zone());
        if (parsed.query(TemporalQueries.localTime()) == null
                && (zone != null || CLOCK_FIELDS.stream().anyMatch(parsed::isSupported))) {
            hints.report(FunctionCodes.DATE_TIME_DROPPED.hint(
                    describe(text) + " lost its time or offset, and became " + time + "."));
        }
        LocalDate date = parsed.query(TemporalQueries.localDate());
        if (date == null) {
            return;
        }
        if (date.getDayOfMonth() >= SHORTEST_MONTH
                && date.getDayOfMonth() == date.lengthOfMonth()
                && actual.day()
                && plan.raw(text, ChronoField.DAY_OF_MONTH)
                        .filter(day -> day > date.lengthOfMonth())
                        .isPresent()) {
            hints.report(FunctionCodes.DATE_DAY_CLAMPED.hint(
                    describe(text) + " has a day that its month lacks, and became " + date + "."));
        }
        if (date.getYear() < 100 || shortYear && date.getYear() > reference.getYear() + 1) {
            hints.report(
                    FunctionCodes.DATE_CENTURY.hint(describe(text) + " was read as the year " + date.getYear() + "."));
        }
        if (zoneName && zone != null && !namesOffset(text, time.atZone(zone))) {
            hints.report(FunctionCodes.DATE_ZONE_NAME.hint(describe(text) + " was read in " + zone + ", at the offset "
                    + time.atZone(zone).getOffset() + "."));
        }
    }

    /** A name picks a region, whose offset on that date may be that of another name altogether. */
    private static boolean namesOffset(String text, ZonedDateTime time) {
        String upper = text.toUpperCase(Locale.ROOT);
        return time.getZone().getId().matches("Z|(GMT|UTC|UT)?[-+].*")
                || Stream.of("z", "zzzz", "VV", "v", "vvvv")
                        .map(style -> DateTimeFormatter.ofPattern(style, Locale.ENGLISH)
                                .format(time)
                                .toUpperCase(Locale.ROOT))
                        .anyMatch(name -> Pattern.compile("(?<![A-Z])" + Pattern.quote(name) + "(?![A-Z])")
                                .matcher(upper)
                                .find());
    }

    private String describe(String text) {
        return MessageText.quote(text) + " under " + MessageText.quote(pattern);
    }
}
