package dev.sluice.xslt.date;

import java.time.DateTimeException;
import java.time.Instant;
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

    private StandardTime() {}

    /** Such as {@code 2010-01-01T00:00:00.000Z}. */
    public static String format(Instant time) {
        return STANDARD.format(time.atZone(ZoneOffset.UTC));
    }

    /** Reads an ISO local date and time with a compulsory offset. */
    public static Optional<ZonedDateTime> read(String text) {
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
