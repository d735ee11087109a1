package dev.sluice.testing;

import dev.sluice.core.diagnostic.MessageText;
import java.util.Optional;

/**
 * One way in which a run is not as its test expects.
 *
 * @param record such as {@code record 3}, {@code line 7} or {@code log}
 * @param path that of the field; empty if it is the whole record
 */
public record ResultDifference(String record, String path, Optional<String> expected, Optional<String> actual) {

    public String place() {
        return path.isEmpty() ? record : record + ", " + path;
    }

    @Override
    public String toString() {
        return place() + ": expected " + expected.map(MessageText::quote).orElse("nothing") + ", but got "
                + actual.map(MessageText::quote).orElse("nothing") + ".";
    }
}
