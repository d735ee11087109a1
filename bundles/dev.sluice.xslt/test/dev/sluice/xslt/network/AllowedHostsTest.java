package dev.sluice.xslt.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The patterns by which a grant names its hosts. */
class AllowedHostsTest {

    @ParameterizedTest
    @CsvSource({
        "Mill.example, mill.EXAMPLE, true",
        "mill.example, a.mill.example, false",
        "*.mill.example, a.b.mill.example, true",
        "*.mill.example, windmill.example, false",
        "192.0.2.*, 192.0.2.7, true",
        "192.0.2.*, 192.0.20.7, false",
        "192.0.2.*, 192.0.2.mill.example, false",
        "::1, [0::1], true"
    })
    void aPatternStandsForItsHostsAndNoOthers(String pattern, String host, boolean allowed) {
        assertTrue(AllowedHosts.isPattern(pattern));
        assertEquals(allowed, new AllowedHosts(List.of(pattern)).contains(host));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "*", "*.*", "*.7", "http://mill.example", "mill.example:8080", "mill.example/levels"})
    void aGrantMustNameHosts(String text) {
        assertFalse(AllowedHosts.isPattern(text));
    }
}
