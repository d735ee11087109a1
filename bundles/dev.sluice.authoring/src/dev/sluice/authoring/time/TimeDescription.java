package dev.sluice.authoring.time;

import dev.sluice.authoring.choice.FieldRole;
import dev.sluice.authoring.choice.TimeChoices;
import dev.sluice.authoring.field.RoleMapping;
import dev.sluice.authoring.field.SourceConventions.Trait;
import dev.sluice.core.diagnostic.MessageText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Tells the user how a log's times are read, and what that assumes.
 *
 * @param titles the lines above the log's first record
 */
public record TimeDescription(TimeMapping time, RoleMapping roles, TimeChoices choices, List<String> titles) {

    /** A sentence that says how the times are read, and in which zone. */
    public String words() {
        if (!roles.has(FieldRole.TIME)) {
            return "No field holds a time.";
        }
        List<String> ways = choices.pattern()
                .map(List::of)
                .orElseGet(() -> Stream.concat(
                                time.usedForms().stream().map(LocalTimeForm::pattern),
                                Stream.of("a count from 1970").filter(_ -> time.usesCounts()))
                        .toList());
        String named = time.namedZones().isEmpty()
                ? ""
                : "the zone that each names (" + MessageText.choices(time.namedZones(), 4) + ")";
        String otherwise = time.lacksZone() || choices.pattern().isPresent() ? time.defaultZone() : "";
        String zone = String.join(
                ", or else ",
                Stream.of(named, otherwise).filter(part -> !part.isEmpty()).toList());
        if (ways.isEmpty() && time.patternField().isPresent()) {
            return "Times are read by the pattern in "
                    + MessageText.quote(time.patternField().get().label()) + ".";
        }
        return ways.isEmpty()
                ? "The times have no form that Sluice knows, so give their pattern."
                : "Times are read as " + MessageText.choices(ways, 4) + (zone.isEmpty() ? "" : ", in " + zone) + ".";
    }

    /** What the log leaves open and the user has not settled, each as a sentence. */
    public List<String> assumptions() {
        if (!roles.has(FieldRole.TIME)) {
            return List.of("No field holds a time" + (choices.pattern().isPresent() ? " in that pattern" : "")
                    + ", so each event has that at which its stream was received.");
        } else if (choices.pattern().isPresent()) {
            return List.of();
        }
        List<String> assumed = new ArrayList<>();
        time.order()
                .filter(order -> !choices.order().equals(Optional.of(order)))
                .ifPresent(order -> assumed.add(
                        "The dates could be read in more than one order, and are taken as " + order.words() + "."));
        choices.order()
                .filter(order -> time.forms().stream().noneMatch(form -> form.order() == order)
                        && time.order().isEmpty()
                        && !time.forms().isEmpty())
                .ifPresent(order -> assumed.add("The dates cannot be read " + order.words() + ", so they are read as "
                        + time.forms().getFirst().pattern() + "."));
        if (time.headingZone().isPresent()) {
            assumed.add("The times are taken as " + time.headingZone().get() + ", which is named above them.");
        } else if (time.lacksZone()
                && choices.zone().isEmpty()
                && (saysLocal() || !roles.source().has(Trait.UTC))) {
            assumed.add((time.namedZones().isEmpty() ? "The" : "Some") + " times name no zone, and are taken as UTC.");
        }
        assumed.addAll(time.zones().assumptions());
        if (!roles.rivalTimes().isEmpty()) {
            assumed.add(MessageText.quote(roles.of(FieldRole.TIME).getFirst().label())
                    + " is taken as the event's time, but it could be "
                    + MessageText.choices(
                            roles.rivalTimes().stream()
                                    .map(field -> MessageText.quote(field.label()))
                                    .toList(),
                            3)
                    + ".");
        }
        time.usedForms().stream()
                .filter(form -> !form.hasYear())
                .findFirst()
                .ifPresent(form -> assumed.add("The " + (form.hasDay() ? "dates have no year" : "times have no date")
                        + ", so each is taken as the last before its stream was received."));
        return assumed;
    }

    /** Such as the Windows firewall's "#Time Format: Local". */
    private boolean saysLocal() {
        return titles.stream().anyMatch(title -> title.matches("(?i).*time.*\\blocal\\b.*"));
    }
}
