package dev.sluice.xslt.date;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shortcuts for dates give what Java's formatters do. */
class DateShortcutsTest {

    private static final DateTimeFormatter STANDARD = DateTimeFormatter.ofPattern(StandardTime.PATTERN, Locale.ENGLISH);

    private final Random random = new Random(8);

    private Instant anyTime() {
        return Instant.ofEpochSecond(
                random.nextInt(4) == 0
                        ? random.nextLong(-70_000_000_000L, 300_000_000_000L)
                        : random.nextLong(2_000_000_000),
                random.nextInt(1_000_000_000));
    }

    private String spoiled(String text) {
        StringBuilder changed = new StringBuilder(text);
        for (int changes = random.nextInt(3); changes > 0; changes--) {
            int at = random.nextInt(changed.length());
            changed.replace(
                    at,
                    at + (random.nextInt(9) == 0 ? 0 : 1),
                    String.valueOf("00112233456789 +-:ZzT".charAt(random.nextInt(21))));
        }
        return changed.toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "yyyy-MM-dd HH:mm:ss",
                "dd/MMM/yyyy:HH:mm:ss Z",
                "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
                "MM/dd/yyyy HH:mm:ss,SSS XX"
            })
    void whatAFixedLayoutReadsTheFormatterReadsAlikeAndWithNoHint(String pattern) {
        int answered = 0;
        for (String zone : List.of("Z", "Europe/London", "America/St_Johns")) {
            ZonedDateTime reference = ZonedDateTime.of(2025, 1, 31, 9, 30, 0, 0, ZoneId.of(zone));
            DateReader reader = new DateReader(pattern, reference);
            FixedLayout layout = FixedLayout.of(pattern).orElseThrow();
            DateTimeFormatter writer = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
            for (int round = 0; round < 10_000; round++) {
                String text = spoiled(writer.format(anyTime().atZone(reference.getZone())));
                Optional<Instant> quick = layout.read(text, reference.getZone());
                if (quick.isPresent()) {
                    answered++;
                    assertEquals(reader.readAny(text, hint -> fail(text + ": " + hint)), quick.get(), text);
                }
            }
        }
        assertTrue(answered > 10_000);
    }

    @Test
    void theStandardFormIsWrittenAndReadAsByTheFormatter() {
        for (int round = 0; round < 20_000; round++) {
            ZonedDateTime time = anyTime().truncatedTo(ChronoUnit.MILLIS).atZone(ZoneOffset.UTC);
            String text = StandardTime.format(time.toInstant());
            assertEquals(STANDARD.format(time), text);
            String other = spoiled(text);
            // Only a capital Z takes the shortcut.
            assertEquals(StandardTime.read(other.toLowerCase(Locale.ROOT)), StandardTime.read(other), other);
        }
    }
}
