package dev.sluice.authoring.field;

import dev.sluice.authoring.timestamp.TimestampForm;
import dev.sluice.authoring.timestamp.TimestampSearch;
import dev.sluice.authoring.timestamp.ZoneNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Guesses which fields say when a record's event happened. */
final class TimeFields {
    private static final int MOST = 4;

    /** The most telling first. */
    private static final List<String> NAMES = List.of(
            "timecreatedsystemtime",
            "eventtime",
            "eventtimestamp",
            "eventdate",
            "occurredat",
            "timegenerated",
            "timecreated",
            "timestamp",
            "time",
            "datetime",
            "date",
            "ts",
            "utctime",
            "logtime",
            "when",
            "creationtime",
            "created",
            "createdat",
            "start",
            "starttime");

    private static final Pattern TIMELY =
            Pattern.compile("time|date|stamp|epoch|^ts$|^t$|^start$|^end$|created|when|at$");

    /** These tell of the record's way through a collector, or of something other than the event. */
    private static final Pattern OTHER_TIME = Pattern.compile(
            "(?:account|user|file|password)(?:created|creation|set)|receiv|ingest|index|collect|import|export|insert|upload|process|written|expir|last|previous|birth|modif|updat|until|due|next|valid|boot");

    private TimeFields() {}

    /** The best field, and then those that give a time to records that lack the ones before. */
    static List<LogField> times(List<LogField> free) {
        List<LogField> whole = free.stream().filter(TimeFields::holdsTimes).toList();
        List<LogField> clocks = whole.stream()
                .filter(field -> field.shareOf(TimestampForm::isDate) < 0.9)
                .toList();
        int most =
                whole.stream().mapToInt(field -> field.present().size()).max().orElse(0);
        List<LogField> ranked = (clocks.isEmpty() ? whole : clocks)
                .stream()
                        .sorted(Comparator.comparing(TimeFields::isOtherTime)
                                .thenComparing(field -> 2 * field.present().size() < most)
                                .thenComparing(field -> field.shareOf(TimestampForm::isClock) > 0.5
                                        && dateFor(field, free).isEmpty())
                                .thenComparing(field -> field.shareOf(TimestampForm::isEpoch) > 0.5 && !isTimely(field))
                                .thenComparingInt(field -> field.rankIn(NAMES).orElse(NAMES.size()))
                                .thenComparing(field -> !field.name().matches(".*(?:time|stamp).*"))
                                .thenComparingInt(field -> field.parents().size()))
                        .toList();
        List<LogField> chosen = new ArrayList<>();
        Set<Integer> dated = new HashSet<>();
        for (LogField field : ranked) {
            boolean adds = field.examples().keySet().stream()
                    .anyMatch(record ->
                            !dated.contains(record) && !field.valueIn(record).isEmpty());
            if (chosen.isEmpty() || adds && chosen.size() < MOST && isAlternative(field, chosen.getFirst())) {
                chosen.add(field);
                field.examples().keySet().stream()
                        .filter(record -> !field.valueIn(record).isEmpty())
                        .forEach(dated::add);
            }
        }
        return chosen.isEmpty() ? lastResort(free).stream().toList() : chosen;
    }

    private static boolean holdsTimes(LogField field) {
        return field.present().stream().limit(5).anyMatch(TimestampForm::isWhole)
                && field.shareOf(TimestampForm::isWhole) >= 0.5
                // Any number of ten digits looks like seconds since 1970.
                && (field.shareOf(TimestampForm::isEpoch) < 0.5
                        || isTimely(field)
                        || !field.name().matches(".*(?:id|number|phone|size|bytes)"));
    }

    private static boolean isTimely(LogField field) {
        return TIMELY.matcher(field.name()).find();
    }

    private static boolean isOtherTime(LogField field) {
        return OTHER_TIME.matcher(field.joinedName()).find()
                || field.parents().stream().anyMatch(RoleNames.OTHER_PARTY.asMatchPredicate());
    }

    private static boolean isAlternative(LogField field, LogField first) {
        return field.rankIn(NAMES).isPresent()
                && !isOtherTime(field)
                && field.shareOf(TimestampForm::isClock) == 0
                && first.shareOf(TimestampForm::isClock) == 0;
    }

    /** A field that has a time within its text, or else one that is named as the time, even if it cannot be read. */
    private static Optional<LogField> lastResort(List<LogField> free) {
        Predicate<String> mentionsTime = text -> text.length() > 8
                && TimestampSearch.firstIn(text)
                        .filter(time -> !TimestampSearch.isWeak(time.form()))
                        .isPresent();
        return free.stream()
                .filter(field ->
                        field.present().stream().limit(2).anyMatch(mentionsTime) && field.shareOf(mentionsTime) >= 0.8)
                .findFirst()
                .or(() -> free.stream()
                        .filter(field -> field.rankIn(NAMES).isPresent()
                                && field.shareOf(text -> text.length() >= 8 && text.matches(".*\\d.*")) >= 0.5)
                        .min(Comparator.comparingInt(
                                field -> field.rankIn(NAMES).orElseThrow())));
    }

    /** The date beside a time of day. A spreadsheet may have given it a time of midnight. */
    static Optional<LogField> dateFor(LogField time, List<LogField> fields) {
        if (time.shareOf(TimestampForm::isClock) < 0.5) {
            return Optional.empty();
        }
        return fields.stream()
                .filter(field -> field != time && !isOtherTime(field))
                .filter(field ->
                        field.shareOf(text -> TimestampForm.isDate(text.replaceFirst("[ T]0?0:00.*", ""))) >= 0.5)
                .min(Comparator.comparing((LogField field) -> !field.name().matches("(?:event|log)?(?:date|day)"))
                        .thenComparingInt(field -> Math.abs(2 * (fields.indexOf(time) - fields.indexOf(field)) - 1)));
    }

    /** A field beside a time of day that says AM or PM. */
    static Optional<LogField> halfDayFor(LogField time, List<LogField> free) {
        return free.stream()
                .filter(field -> field.parents().equals(time.parents()))
                .filter(field -> field.shareOf(value -> value.matches("(?i)[ap]\\.? ?m\\.?")) == 1)
                .findFirst();
    }

    /** The other fields that might as well be the event's time, unless this one's name leaves no doubt. */
    static List<LogField> rivalsOf(LogField time, List<LogField> free) {
        return time.rankIn(NAMES).isPresent()
                ? List.of()
                : free.stream()
                        .filter(field -> holdsTimes(field) && field.shareOf(TimestampForm::isEpoch) < 0.5)
                        .filter(field -> !isOtherTime(field) || isOtherTime(time))
                        .toList();
    }

    /** A field beside the time that names its zone. If the time's own name does that, such a field is about something else. */
    static Optional<LogField> zoneFor(LogField time, List<LogField> free) {
        return free.stream()
                .filter(_ -> ZoneNames.namedIn(time.label()).isEmpty())
                .filter(field -> field.parents().equals(time.parents())
                        || field.parents().equals(List.of("message")))
                .filter(field -> !field.present().isEmpty())
                .filter(field -> field.name().matches("tz|tzone|timezone|(?:utc|gmt|tz|timezone)offset")
                        || field.name().matches("zone|offset|column\\d+")
                                && field.shareOf(TimestampForm::isZone) >= 0.9)
                .findFirst();
    }
}
