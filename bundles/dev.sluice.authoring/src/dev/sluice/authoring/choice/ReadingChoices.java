package dev.sluice.authoring.choice;

import java.nio.charset.Charset;
import java.util.Optional;

/**
 * What the user says of how a log is to be parsed. Whatever is empty is worked out from the log.
 *
 * @param skip a regular expression that is found in the lines that are no records
 * @param timePattern a pattern of {@code stroom:format-date} for the times with which plain lines start
 */
public record ReadingChoices(
        Optional<LogFormat> format, Optional<Charset> encoding, Optional<String> skip, Optional<String> timePattern) {
    public static final ReadingChoices NONE =
            new ReadingChoices(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    public ReadingChoices withTimePattern(Optional<String> pattern) {
        return new ReadingChoices(format, encoding, skip, pattern);
    }
}
