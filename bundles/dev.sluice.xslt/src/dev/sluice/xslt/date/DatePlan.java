package dev.sluice.xslt.date;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.WeekFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** How text is read under one pattern: what the reference time fills in, and how far a future result steps back. */
final class DatePlan {
    private static final WeekFields WEEKS = WeekFields.of(Locale.ENGLISH);

    private final DateTimeFormatter formatter;
    private final ZonedDateTime reference;
    private final Period stepBack;
    private final boolean weekdayDefaulted;

    /** @throws IllegalArgumentException if the pattern is bad */
    DatePlan(String pattern, PatternFields known, ZonedDateTime reference) {
        this.reference = reference;
        List<TemporalField> defaults = new ArrayList<>();
        weekdayDefaulted = known.goesByWeek() && !known.weekday();
        if (known.goesByWeek()) {
            boolean anyYear = known.year() || known.weekYear();
            if (!anyYear) {
                defaults.add(WEEKS.weekBasedYear());
            }
            if (!known.weekOfYear()) {
                defaults.addAll(
                        known.weekOfMonth()
                                ? List.of(ChronoField.MONTH_OF_YEAR, ChronoField.YEAR_OF_ERA)
                                : List.of(WEEKS.weekOfWeekBasedYear()));
            }
            if (weekdayDefaulted) {
                defaults.add(WEEKS.dayOfWeek());
            }
            stepBack = Period.ofWeeks(anyYear ? 0 : known.month() || known.weekOfYear() ? 52 : 1);
        } else {
            if (!known.isWholeDate()) {
                defaults.addAll(List.of(ChronoField.YEAR_OF_ERA, ChronoField.MONTH_OF_YEAR, ChronoField.DAY_OF_MONTH));
            }
            stepBack = Period.ofMonths(known.year() ? 0 : known.month() ? 12 : 1);
        }
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder()
                .parseLenient()
                .parseCaseInsensitive()
                .appendPattern(pattern);
        defaults.forEach(field -> builder.parseDefaulting(field, reference.get(field)));
        formatter = builder.toFormatter(Locale.ENGLISH);
    }

    /** @throws DateTimeException if the text does not fit */
    TemporalAccessor parse(String text) {
        if (weekdayDefaulted
                && raw(text, ChronoField.DAY_OF_WEEK)
                        .filter(day -> day != reference.getDayOfWeek().getValue())
                        .isPresent()) {
            // On a server this fails or not by hash order.
            throw new DateTimeException("its weekday is not that of the stream's creation time");
        }
        return formatter.parse(text);
    }

    /** A field as the text gave it, before anything was resolved. */
    Optional<Long> raw(String text, ChronoField field) {
        return Optional.ofNullable(formatter.parseUnresolved(text, new ParsePosition(0)))
                .filter(fields -> fields.isSupported(field))
                .map(fields -> fields.getLong(field));
    }

    /** @throws DateTimeException if not even a date can be built */
    Instant resolve(TemporalAccessor parsed) {
        ZonedDateTime time;
        if (parsed.query(TemporalQueries.zone()) != null && parsed.isSupported(ChronoField.INSTANT_SECONDS)) {
            time = ZonedDateTime.from(parsed).withZoneSameInstant(reference.getZone());
        } else if (parsed.query(TemporalQueries.localDate()) == null) {
            throw new DateTimeException("its fields do not make a date");
        } else if (parsed.query(TemporalQueries.localTime()) != null) {
            time = LocalDateTime.from(parsed).atZone(reference.getZone());
        } else {
            time = LocalDate.from(parsed).atStartOfDay(reference.getZone());
        }
        return (time.isAfter(reference) ? time.minus(stepBack) : time).toInstant();
    }
}
