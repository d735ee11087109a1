package dev.sluice.authoring.timestamp;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The names that logs give to time zones. Java's own table will not do: it reads BST as UTC, and takes a name for a region,
 * so that PST in July is an hour out.
 */
public final class ZoneNames {
    /** @param words the name in full */
    public record Meaning(String abbreviation, ZoneOffset offset, String words) {}

    /** Where a name has several meanings, the likeliest is first. */
    private static final String TABLE = """
            Z Z UTC; UTC Z Coordinated Universal Time; GMT Z Greenwich Mean Time; UT Z Universal Time
            WET Z Western European Time; WEST +01 Western European Summer Time
            BST +01 British Summer Time; BST +06 Bangladesh Standard Time
            CET +01 Central European Time; CEST +02 Central European Summer Time
            MET +01 Middle European Time; MEST +02 Middle European Summer Time
            MEZ +01 Mitteleuropäische Zeit; MESZ +02 Mitteleuropäische Sommerzeit
            EET +02 Eastern European Time; EEST +03 Eastern European Summer Time; MSK +03 Moscow Time; TRT +03 Turkey Time
            WAT +01 West Africa Time; CAT +02 Central Africa Time; SAST +02 South Africa Standard Time; EAT +03 East Africa Time
            IST +05:30 India Standard Time; IST +01 Irish Standard Time; IST +02 Israel Standard Time; IDT +03 Israel Daylight Time
            GST +04 Gulf Standard Time; PKT +05 Pakistan Standard Time; NPT +05:45 Nepal Time; ICT +07 Indochina Time
            WIB +07 Western Indonesia Time; WITA +08 Central Indonesia Time; WIT +09 Eastern Indonesia Time
            SGT +08 Singapore Time; MYT +08 Malaysia Time; HKT +08 Hong Kong Time; PHT +08 Philippine Time
            JST +09 Japan Standard Time; KST +09 Korea Standard Time; AWST +08 Australian Western Standard Time
            ACST +09:30 Australian Central Standard Time; ACDT +10:30 Australian Central Daylight Time
            AEST +10 Australian Eastern Standard Time; AEDT +11 Australian Eastern Daylight Time
            NZST +12 New Zealand Standard Time; NZDT +13 New Zealand Daylight Time
            SST -11 Samoa Standard Time; SST +08 Singapore Standard Time; HST -10 Hawaii Standard Time
            AKST -09 Alaska Standard Time; AKDT -08 Alaska Daylight Time
            PST -08 Pacific Standard Time; PST +08 Philippine Standard Time; PDT -07 Pacific Daylight Time
            MST -07 Mountain Standard Time; MDT -06 Mountain Daylight Time
            CST -06 Central Standard Time; CST +08 China Standard Time; CST -05 Cuba Standard Time
            CDT -05 Central Daylight Time; CDT -04 Cuba Daylight Time; EST -05 Eastern Standard Time; EDT -04 Eastern Daylight Time
            AST -04 Atlantic Standard Time; AST +03 Arabia Standard Time; ADT -03 Atlantic Daylight Time
            NST -03:30 Newfoundland Standard Time; NDT -02:30 Newfoundland Daylight Time
            BRT -03 Brasilia Time; BRST -02 Brasilia Summer Time; ART -03 Argentina Time; UYT -03 Uruguay Time
            CLT -04 Chile Time; CLST -03 Chile Summer Time; COT -05 Colombia Time; PET -05 Peru Time; VET -04 Venezuela Time
            """;

    /** These could as well start a message. */
    private static final Set<String> ALSO_WORDS =
            Set.of("Z", "UT", "WET", "WEST", "MET", "CAT", "EAT", "WIT", "ART", "COT", "PET", "VET");

    private static final Map<String, List<Meaning>> BY_ABBREVIATION = TABLE.lines()
            .flatMap(line -> List.of(line.split("; ")).stream())
            .map(entry -> entry.split(" ", 3))
            .map(entry -> new Meaning(entry[0], ZoneOffset.of(entry[1]), entry[2]))
            .collect(groupingBy(Meaning::abbreviation, LinkedHashMap::new, toList()));

    /** A regular expression for any of the abbreviations. */
    static final String ANY = String.join("|", BY_ABBREVIATION.keySet());

    /** A regular expression for those abbreviations that are not also words. */
    public static final String UNMISTAKABLE = BY_ABBREVIATION.keySet().stream()
            .filter(name -> !ALSO_WORDS.contains(name))
            .collect(joining("|"));

    private static final Pattern IN_WORDS = Pattern.compile("(?<![A-Za-z])(?:(?:UTC|GMT) ?[-+]\\d\\d?(?::?\\d\\d)?|"
            + UNMISTAKABLE + "|(?i:utc|gmt))(?![A-Za-z])|(?<=[a-z])Utc\\b");
    private static final Pattern IN_BRACKETS = Pattern.compile("\\(([^)]+)\\)");
    private static final Map<String, String> AMERICAN = Map.of(
            "Eastern",
            "America/New_York",
            "Central",
            "America/Chicago",
            "Mountain",
            "America/Denver",
            "Pacific",
            "America/Los_Angeles");

    private ZoneNames() {}

    /** The zone that a heading or a title names: by an abbreviation or an offset, or as a place in brackets. */
    public static Optional<String> namedIn(String words) {
        return IN_WORDS.matcher(words)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .or(() -> IN_BRACKETS
                        .matcher(words)
                        .results()
                        .flatMap(place -> regionsIn(place.group(1)))
                        .map(ZoneId::getId)
                        .findFirst());
    }

    /** The regions that some words name, by a city or as Americans do. */
    public static Stream<ZoneId> regionsIn(String words) {
        return Stream.of(words.replaceAll("(?i) time.*", "").split(","))
                .map(place -> place.strip().replace(' ', '_'))
                .flatMap(place -> AMERICAN.containsKey(place)
                        ? Stream.of(AMERICAN.get(place))
                        : ZoneId.getAvailableZoneIds().stream()
                                .filter(id -> ("/" + id).endsWith("/" + place) && id.matches("(?!Etc)\\w{4,}/.*"))
                                .sorted())
                .map(ZoneId::of);
    }

    public static Set<String> abbreviations() {
        return BY_ABBREVIATION.keySet();
    }

    /** What an abbreviation or a full name can mean, in any letter case. */
    public static List<Meaning> meaningsOf(String name) {
        return BY_ABBREVIATION.getOrDefault(
                name.toUpperCase(Locale.ROOT),
                BY_ABBREVIATION.values().stream()
                        .flatMap(List::stream)
                        .filter(meaning -> meaning.words.equalsIgnoreCase(name)
                                || meaning.words.equalsIgnoreCase(name.replace(" Standard", "")))
                        .toList());
    }
}
