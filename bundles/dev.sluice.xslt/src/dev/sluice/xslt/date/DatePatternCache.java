package dev.sluice.xslt.date;

import dev.sluice.core.SpeculativeWork;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.xslt.fault.FunctionCodes;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;

/** The date patterns of one filter in one stream, each compiled once. */
public final class DatePatternCache {
    /** A stylesheet may build a new pattern for every record. */
    private static final int MOST_PATTERNS = 1000;

    private record ReaderKey(
            String function, String pattern, @Nullable String zone) {}

    private record Layout(DateTimeFormatter formatter, PatternFields fields) {}

    private final Instant reference;
    private final Map<ReaderKey, DateReader> readers = new ConcurrentHashMap<>();
    private final Map<String, Layout> layouts = new ConcurrentHashMap<>();

    /** @param reference the stream's creation time, which fills in what a pattern lacks */
    public DatePatternCache(Instant reference) {
        this.reference = reference;
    }

    /** Empty, after a warning, if the pattern is bad or the text does not fit it. */
    public Optional<Instant> read(
            String function, String text, String pattern, @Nullable String zone, DiagnosticLog log) {
        try {
            ReaderKey key = new ReaderKey(function, pattern, zone);
            DateReader reader = readers.get(key);
            if (reader == null) {
                // An unknown zone is warned of only here.
                SpeculativeWork.requireTurn();
                reader = new DateReader(pattern, reference.atZone(zoneOf(function, zone, log)));
                if (readers.size() < MOST_PATTERNS) {
                    readers.put(key, reader);
                }
            }
            return Optional.of(reader.read(text, log));
        } catch (IllegalArgumentException e) {
            warnOfPattern(function, pattern, e, log);
        } catch (DateTimeException | ArithmeticException e) {
            log.report(FunctionCodes.DATE_UNREADABLE.warning(function + " cannot read " + MessageText.quote(text)
                    + " as " + MessageText.quote(pattern) + ": " + reasonOf(e)));
        }
        return Optional.empty();
    }

    /** Empty, after a warning, if the pattern is bad. */
    public Optional<String> write(
            String function, Instant time, @Nullable String pattern, @Nullable String zone, DiagnosticLog log) {
        if (pattern == null && zone == null) {
            return Optional.of(StandardTime.format(time));
        }
        String used = pattern == null ? StandardTime.PATTERN : pattern;
        ZonedDateTime local = time.atZone(zoneOf(function, zone, log));
        try {
            if (layouts.size() > MOST_PATTERNS) {
                layouts.clear();
            }
            Layout layout = layouts.computeIfAbsent(
                    used,
                    _ -> new Layout(
                            DateTimeFormatter.ofPattern(used, Locale.ENGLISH),
                            PatternFields.actual(PatternFields.runsOf(used))));
            checkWeekYear(used, layout.fields, log);
            return Optional.of(layout.formatter.format(local));
        } catch (IllegalArgumentException | DateTimeException e) {
            warnOfPattern(function, used, e, log);
            return Optional.empty();
        }
    }

    static void checkWeekYear(String pattern, PatternFields fields, DiagnosticLog hints) {
        if (fields.weekYear() && (fields.month() || fields.day())) {
            hints.report(FunctionCodes.DATE_WEEK_YEAR.hint(
                    "The pattern " + MessageText.quote(pattern) + " has Y beside a month or a day."));
        }
    }

    public static ZoneId zoneOf(String function, @Nullable String zone, DiagnosticLog log) {
        try {
            return zone == null ? ZoneOffset.UTC : ZoneId.of(zone.equals("GMT/BST") ? "Europe/London" : zone);
        } catch (DateTimeException unknown) {
            String cause =
                    function + " does not know the zone " + MessageText.quote(String.valueOf(zone)) + ", and uses UTC.";
            log.report(FunctionCodes.BAD_ARGUMENT.warning(cause));
            log.report(FunctionCodes.DATE_ZONE_UNKNOWN.hint(cause));
            return ZoneOffset.UTC;
        }
    }

    private static void warnOfPattern(String function, String pattern, RuntimeException fault, DiagnosticLog log) {
        log.report(FunctionCodes.BAD_ARGUMENT.warning(function + " cannot use the pattern " + MessageText.quote(pattern)
                + ": " + MessageText.sentence(fault.getMessage())));
    }

    private static String reasonOf(RuntimeException fault) {
        if (fault instanceof DateTimeParseException mismatch && mismatch.getCause() == null) {
            String rest = mismatch.getParsedString().substring(mismatch.getErrorIndex());
            return rest.isEmpty() ? "the text ends too soon." : "it stops fitting at " + MessageText.quote(rest) + ".";
        }
        return MessageText.sentence((fault.getCause() == null ? fault : fault.getCause()).getMessage());
    }
}
