package dev.sluice.authoring.time;

import static java.util.stream.Collectors.joining;

import dev.sluice.authoring.timestamp.ZoneNames;
import dev.sluice.authoring.timestamp.ZoneNames.Meaning;
import dev.sluice.core.diagnostic.MessageText;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the zones that a log names are taken to mean. */
public final class ZoneTable {
    /** The offsets and regions that Stroom reads as they are, and so need no entry. */
    public static final String READABLE = "^((UTC|GMT)?[-+](\\d\\d?|\\d\\d:?\\d\\d)|\\p{L}+/\\S+)$";

    private static final Pattern ODD_OFFSET =
            Pattern.compile("(?i)\\(?(?:UTC|GMT)? ?([-+−]?)(1[0-4]|0?\\d)(?::([034][05]))?(?:\\).*)?");
    static final Duration HALF_YEAR = Duration.ofDays(182);

    private final Map<String, String> ids = new LinkedHashMap<>();
    private final List<String> assumptions = new ArrayList<>();
    private final Optional<ZoneId> given;
    private final Instant received;
    private final List<ZoneOffset> givenOffsets;

    /**
     * @param seen as the log writes them
     * @param anyName whether a later time may name any zone, even if none has yet
     * @param given the user's zone
     * @param onlyForNames whether no time needs that zone for want of one, so that it can only be meant for a name
     */
    ZoneTable(
            Collection<String> seen, boolean anyName, Optional<ZoneId> given, boolean onlyForNames, Instant received) {
        this.given = given;
        this.received = received;
        givenOffsets = given.stream()
                .flatMap(zone -> Stream.of(received, received.minus(HALF_YEAR)).map(zone.getRules()::getOffset))
                .toList();
        List<String> names =
                seen.stream().filter(zone -> !zone.matches(READABLE)).toList();
        // A log that names its zone will name another in summer.
        boolean seasonal = anyName || names.stream().anyMatch(name -> !name.matches("Z|UTC"));
        for (String name : seasonal ? ZoneNames.abbreviations() : List.of("Z", "UTC", "GMT")) {
            ids.put(name, idOf(likeliest(ZoneNames.meaningsOf(name)).offset()));
        }
        names.forEach(name -> add(name, onlyForNames));
    }

    private Meaning likeliest(List<Meaning> meanings) {
        return meanings.stream()
                .filter(meaning -> givenOffsets.contains(meaning.offset()))
                .findFirst()
                .orElse(meanings.getFirst());
    }

    private void add(String name, boolean onlyForNames) {
        List<Meaning> meanings = ZoneNames.meaningsOf(name.replaceAll("^[(\\[]|[)\\]]$", ""));
        Matcher offset = ODD_OFFSET.matcher(name);
        if (offset.matches()) {
            int sign = offset.group(1).matches("[-−]") ? -1 : 1;
            int minutes = offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3));
            ZoneOffset standard = ZoneOffset.ofHoursMinutes(sign * Integer.parseInt(offset.group(2)), sign * minutes);
            // Windows names a region by its offset in winter, as in "(UTC+01:00) Amsterdam, Berlin".
            ids.put(
                    name,
                    ZoneNames.regionsIn(name.replaceFirst("^\\(.*?\\)", ""))
                            .filter(region -> region.getRules()
                                    .getStandardOffset(received)
                                    .equals(standard))
                            .map(ZoneId::getId)
                            .findFirst()
                            .orElse(idOf(standard)));
        } else if (meanings.isEmpty()) {
            ids.put(name, given.map(ZoneId::getId).orElse("UTC"));
            if (given.isEmpty()) {
                assumptions.add("The times name the zone " + MessageText.quote(name)
                        + ", which is unknown, and is taken as UTC.");
            }
        } else {
            addKnown(name, meanings, onlyForNames);
        }
    }

    private void addKnown(String name, List<Meaning> meanings, boolean onlyForNames) {
        Meaning meant = likeliest(meanings);
        boolean open = meanings.size() > 1 && !givenOffsets.contains(meant.offset());
        if (open && onlyForNames && given.isPresent()) {
            ids.put(name, given.get().getId());
            return;
        }
        ids.put(name, idOf(meant.offset()));
        if (open) {
            assumptions.add(name + " is taken as " + wordsFor(meant) + ", but could be "
                    + meanings.stream().skip(1).map(ZoneTable::wordsFor).collect(joining(" or ")) + ".");
        }
    }

    private static String wordsFor(Meaning meaning) {
        return meaning.words() + " (" + idOf(meaning.offset()) + ")";
    }

    private static String idOf(ZoneOffset offset) {
        return offset.equals(ZoneOffset.UTC) ? "UTC" : offset.getId();
    }

    /** By name, a zone that {@code stroom:format-date} knows. */
    public Map<String, String> ids() {
        return ids;
    }

    /** For each name that is unknown or has several meanings, a sentence that says what it is taken as. */
    List<String> assumptions() {
        return assumptions;
    }

    /** Whether a name of the log's is one that the user's zone could settle. */
    static boolean isOpen(String name) {
        return !name.matches(READABLE)
                && !ODD_OFFSET.matcher(name).matches()
                && ZoneNames.meaningsOf(name).size() != 1;
    }
}
