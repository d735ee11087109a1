package dev.sluice.authoring.choice;

import java.util.List;
import java.util.Map;

/**
 * What the user says of how a log's records become events.
 *
 * @param roles by a field's name. A role that is given here is taken from any field that would have had it.
 * @param successes values of the result field that mean success, besides those that plainly do
 */
public record MappingChoices(Map<String, FieldRole> roles, TimeChoices time, List<String> successes) {
    public static final MappingChoices NONE = new MappingChoices(Map.of(), TimeChoices.NONE, List.of());
}
