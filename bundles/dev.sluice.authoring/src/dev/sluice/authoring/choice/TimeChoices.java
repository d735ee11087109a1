package dev.sluice.authoring.choice;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.ProjectCodes;
import java.time.DateTimeException;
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

    /** @throws Refusal if there is no such zone */
    public static ZoneId zoneNamed(String name) throws Refusal {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException unknown) {
            throw new Refusal(ProjectCodes.USAGE.fatal(
                    "There is no zone " + MessageText.quote(name) + ". Give one such as Europe/London or +02:00."));
        }
    }
}
