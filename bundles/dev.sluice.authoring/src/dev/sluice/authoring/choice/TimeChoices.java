package dev.sluice.authoring.choice;

import java.time.ZoneId;
import java.util.Optional;

/**
 * What the user says of a log's times. Whatever is empty is worked out from the log, or else assumed.
 *
 * @param zone that of the times that name none, or whose name for it could mean several
 * @param pattern a pattern of {@code stroom:format-date} that reads the whole of each time
 */
public record TimeChoices(Optional<DateOrder> order, Optional<ZoneId> zone, Optional<String> pattern) {
    public static final TimeChoices NONE = new TimeChoices(Optional.empty(), Optional.empty(), Optional.empty());
}
