package dev.sluice.xslt.date;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads the commonest kind of time many times faster than a formatter: a whole date and time of day, in fields of fixed
 * width. It answers only for a text of exactly that shape, whose fields are all in range.
 */
final class FixedLayout {
    private static final List<String> FIELDS = List.of("yyyy", "MM", "dd", "HH", "mm", "ss", "SSS", "MMM");
    private static final int MONTH = 1;
    private static final int MILLIS = 6;
    private static final int MONTH_NAME = 7;
    private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";
    private static final int EARLIEST_YEAR = 1000;

    /** Each field ends at a separator or an offset, since a lenient formatter reads on through any digits. */
    private static final Pattern TOKEN =
            Pattern.compile("\\G(?:(yyyy|MMM|MM|dd|HH|mm|ss|SSS)(?![A-WYa-z])|'(T)'|([-/:., _])|(Z|XXX|XX)$)");

    /** The text's shape, with a zero where a field is. */
    private final String shape;

    private final int[] starts;
    private final String offsetField;

    private FixedLayout(String shape, int[] starts, String offsetField) {
        this.shape = shape;
        this.starts = starts;
        this.offsetField = offsetField;
    }

    static Optional<FixedLayout> of(String pattern) {
        StringBuilder shape = new StringBuilder();
        int[] starts = new int[FIELDS.size()];
        Arrays.fill(starts, -1);
        String offsetField = "";
        int end = 0;
        for (Matcher token = TOKEN.matcher(pattern); token.find(); end = token.end()) {
            if (token.group(1) != null) {
                int field = FIELDS.indexOf(token.group(1));
                if (starts[field] >= 0) {
                    return Optional.empty();
                }
                starts[field] = shape.length();
                shape.repeat('\0', token.group(1).length());
            } else if (token.group(4) != null) {
                offsetField = token.group(4);
            } else {
                shape.append(token.group().replace("'", ""));
            }
        }
        boolean whole = IntStream.range(0, MILLIS)
                .allMatch(field -> starts[field] >= 0 != (field == MONTH && starts[MONTH_NAME] >= 0));
        return end == pattern.length() && whole
                ? Optional.of(new FixedLayout(shape.toString(), starts, offsetField))
                : Optional.empty();
    }

    /** @param zone that of a text without an offset */
    Optional<Instant> read(String text, ZoneId zone) {
        if (text.length() < shape.length()) {
            return Optional.empty();
        }
        for (int at = 0; at < shape.length(); at++) {
            if (shape.charAt(at) != 0 && shape.charAt(at) != text.charAt(at)) {
                return Optional.empty();
            }
        }
        int year = number(text, starts[0], 4);
        int month = starts[MONTH] >= 0
                ? number(text, starts[MONTH], 2)
                : monthNamed(text.substring(starts[MONTH_NAME], starts[MONTH_NAME] + 3));
        int millis = starts[MILLIS] < 0 ? 0 : number(text, starts[MILLIS], 3);
        try {
            LocalDateTime local = LocalDateTime.of(
                    year,
                    month,
                    number(text, starts[2], 2),
                    number(text, starts[3], 2),
                    number(text, starts[4], 2),
                    number(text, starts[5], 2),
                    millis * 1_000_000);
            Optional<ZoneId> own = offsetField.isEmpty()
                    ? Optional.of(zone).filter(_ -> text.length() == shape.length())
                    : offsetOf(text.substring(shape.length()));
            return own.filter(_ -> year >= EARLIEST_YEAR)
                    .map(found -> local.atZone(found).toInstant());
        } catch (DateTimeException outOfRange) {
            return Optional.empty();
        }
    }

    private Optional<ZoneId> offsetOf(String text) {
        boolean colon = offsetField.equals("XXX");
        if (text.equals("Z") && !offsetField.equals("Z")) {
            return Optional.of(ZoneOffset.UTC);
        }
        if (text.length() != (colon ? 6 : 5) || "+-".indexOf(text.charAt(0)) < 0 || colon && text.charAt(3) != ':') {
            return Optional.empty();
        }
        int sign = text.charAt(0) == '-' ? -1 : 1;
        int hours = number(text, 1, 2);
        int minutes = number(text, text.length() - 2, 2);
        return hours < 0 || minutes < 0
                ? Optional.empty()
                : Optional.of(ZoneOffset.ofHoursMinutes(sign * hours, sign * minutes));
    }

    private static int monthNamed(String name) {
        int at = MONTHS.indexOf(name);
        return at % 3 == 0 ? at / 3 + 1 : -1;
    }

    /** -1 unless they are all digits. */
    private static int number(String text, int from, int digits) {
        int value = 0;
        for (int at = from; at < from + digits; at++) {
            int digit = text.charAt(at) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = value * 10 + digit;
        }
        return value;
    }
}
