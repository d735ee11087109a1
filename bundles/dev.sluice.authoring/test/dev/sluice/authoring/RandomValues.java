package dev.sluice.authoring;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** Values for generated logs, with every character that some format must escape. */
record RandomValues(Random random) {
    private static final List<String> PIECES = List.of(
            "a", "Lock", "n", "7", " ", " ", "\\", "\\", "\"", "\"", "=", "|", ",", ";", "]", "[", "'", "^", "<", "&",
            "{", "#", "ë", "名", "😀", "\u2028");
    private static final Instant FIRST = Instant.parse("2024-01-01T00:00:00Z");
    private static final int SECONDS = 150 * 24 * 3600;

    boolean chance() {
        return random.nextBoolean();
    }

    String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** It starts and ends with a letter, since a splitter trims its values. */
    String text(String... morePieces) {
        List<String> pieces =
                Stream.concat(PIECES.stream(), Stream.of(morePieces)).toList();
        return random.ints(random.nextInt(8), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(joining("", "x", "y"));
    }

    String user() {
        return oneOf("ada", "Bert Lock", "CORP\\nick", "zoë", "o'lock", "cleo@mill.example");
    }

    String address() {
        return chance()
                ? "192.0.2." + random.nextInt(256)
                : "2001:db8::" + Integer.toHexString(1 + random.nextInt(0xFFFF));
    }

    String host() {
        return oneOf("gate", "desk-7.mill.example", "m1");
    }

    Instant time(boolean fraction) {
        return FIRST.plusSeconds(random.nextInt(SECONDS)).plusMillis(fraction ? random.nextInt(1000) : 0);
    }

    ZoneOffset offset() {
        return ZoneOffset.of(oneOf("Z", "+01:00", "-08:00", "+05:30", "+13:00"));
    }

    static String format(Instant time, String pattern, ZoneOffset offset) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(time.atOffset(offset));
    }

    /** As RFC 3339 has it, with a fraction only if there is one. */
    String iso(Instant time) {
        return format(
                time,
                "yyyy-MM-dd'T'HH:mm:ss" + (time.getNano() == 0 ? "" : oneOf(".SSS", ".SSSSSS")) + "XXX",
                offset());
    }
}
