package dev.sluice.xslt.date;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Locale;
import java.util.Optional;

/** Stroom's standard form of a time, and its ISO reader. */
public final class StandardTime {
    static final String PATTERN = "yyyy-MM-dd'T'HH:mm:ss.SSSXX";

    private static final DateTimeFormatter STANDARD = DateTimeFormatter.ofPattern(PATTERN, Locale.ENGLISH);
    private static final DateTimeFormatter ISO = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
            .optionalStart()
            .appendOffset("+HH:MM", "Z")
            .optionalEnd()
            .optionalStart()
            .appendOffset("+HHmm", "Z")
            .optionalEnd()
            .toFormatter(Locale.ENGLISH);

    private static final long YEAR_10000 = 253_402_300_800L;
    private static final int[] FIELD_ENDS = {4, 7, 10, 13, 16, 19, 23};

    private static final FixedLayout LAYOUT = FixedLayout.of(PATTERN).orElseThrow();

    private StandardTime() {}

    /** Such as {@code 2010-01-01T00:00:00.000Z}. */
    public static String format(Instant time) {
        if (time.getEpochSecond() < 0 || time.getEpochSecond() >= YEAR_10000) {
            return STANDARD.format(time.atZone(ZoneOffset.UTC));
        }
        // Nearly every event has one, and the formatter takes ten times as long.
        LocalDateTime utc = LocalDateTime.ofEpochSecond(time.getEpochSecond(), time.getNano(), ZoneOffset.UTC);
        char[] text = "0000-00-00T00:00:00.000Z".toCharArray();
        int[] fields = {
            utc.getYear(),
            utc.getMonthValue(),
            utc.getDayOfMonth(),
            utc.getHour(),
            utc.getMinute(),
            utc.getSecond(),
            utc.getNano() / 1_000_000
        };
        for (int field = 0; field < fields.length; field++) {
            for (int rest = fields[field], at = FIELD_ENDS[field]; rest > 0; rest /= 10) {
                text[--at] += (char) (rest % 10);
            }
        }
        return new String(text);
    }

    /** Reads an ISO local date and time with a compulsory offset. */
    public static Optional<ZonedDateTime> read(String text) {
        Optional<Instant> standard = text.endsWith("Z") ? LAYOUT.read(text, ZoneOffset.UTC) : Optional.empty();
        if (standard.isPresent()) {
            return Optional.of(standard.get().atZone(ZoneOffset.UTC));
        }
        try {
            return Optional.of(ZonedDateTime.parse(text, ISO));
        } catch (DateTimeException unreadable) {
            return Optional.empty();
        }
    }

    /** A readable time, or epoch milliseconds, in the standard pattern at its own offset. Other text is left alone. */
    public static String normalise(String text) {
        return text.matches("-?\\d{1,18}")
                ? format(Instant.ofEpochMilli(Long.parseLong(text)))
                : read(text).map(STANDARD::format).orElse(text);
    }
}
