package dev.sluice.content.pack;

import dev.sluice.core.stream.PartHeaders;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a server kept a stream, as a download's manifest gives it: {@code …/RAW_EVENTS/2026/12/31/GATE-EVENTS=022.revt.bgz}.
 * Nothing else in a download has the stream's id, and a processed stream has no headers to give the rest.
 *
 * @param type such as {@code Raw Events}
 * @param day that on which the stream was created, in UTC
 */
public record StoreLocation(String type, LocalDate day, String feed, long id) {

    private static final Pattern FILE =
            Pattern.compile("/(\\w+)/(\\d{4}/\\d\\d/\\d\\d)/(?:\\d{3}/){0,5}([^/,=]+)=(\\d{1,18})\\.");

    /** Empty unless a server wrote the manifest. */
    public static Optional<StoreLocation> in(PartHeaders manifest) {
        Matcher file = FILE.matcher(manifest.get("Files").orElse("").replace('\\', '/'));
        if (!file.find()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new StoreLocation(
                    typeOf(file.group(1)),
                    LocalDate.parse(file.group(2).replace('/', '-')),
                    file.group(3),
                    Long.parseLong(file.group(4))));
        } catch (DateTimeParseException noDay) {
            return Optional.empty();
        }
    }

    private static String typeOf(String folder) {
        return Pattern.compile("(?<=[A-Z])[A-Z]+")
                .matcher(folder.replace('_', ' '))
                .replaceAll(rest -> rest.group().toLowerCase(Locale.ROOT));
    }
}
