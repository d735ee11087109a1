package dev.sluice.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sluice.xslt.date.DatePatterns;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatePatternsTest {
    private final DatePatterns patterns = new DatePatterns(Instant.parse("2025-12-01T00:00:00Z"));

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            2025-03-10T08:15:04.123+01:00;       yyyy-MM-dd'T'HH:mm:ss.SSSXXX
            2025-03-10T08:15:04Z|2025-03-10T08:15:04.5Z; yyyy-MM-dd'T'HH:mm:ss[.S]XXX
            10/Mar/2025:08:15:04 -0500;          dd/MMM/yyyy:HH:mm:ss XX
            01/02/2025 08:15|13/02/2025 08:15;   dd/MM/yyyy HH:mm
            1/2/2025 8:15:04 PM;                 dd/MM/yyyy hh:mm:ss a|MM/dd/yyyy hh:mm:ss a
            Mar  3 08:15:04|Mar 13 08:15:04;     MMM [ ]dd HH:mm:ss
            Mon Mar 10 08:15:04 UTC 2025;        EEE MMM dd HH:mm:ss z yyyy
            20250310081504;                      yyyyMMddHHmmss
            2025-03-10 08:15:04,123;             yyyy-MM-dd HH:mm:ss,SSS
            """)
    void aPatternIsFound(String texts, String expected) {
        assertEquals(List.of(expected.split("\\|")), patterns.best(List.of(texts.split("\\|"))));
    }

    @Test
    void twoFormsGetASectionEach() {
        assertEquals(
                Optional.of("[dd/MMM/yyyy:HH:mm:ss Z][yyyy-MM-dd HH:mm:ss]"),
                patterns.forAll(
                        List.of("10/Mar/2025:08:15:04 +0000", "2025-03-10 08:26:44"),
                        Optional.of("dd/MMM/yyyy:HH:mm:ss Z")));
        assertEquals(Optional.empty(), patterns.forAll(List.of("2025-03-10", "soon"), Optional.empty()));
    }
}
