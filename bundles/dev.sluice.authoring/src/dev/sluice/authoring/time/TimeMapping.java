package dev.sluice.authoring.time;

import static java.util.stream.Collectors.toMap;

import dev.sluice.authoring.choice.DateOrder;
import dev.sluice.authoring.choice.FieldRole;
import dev.sluice.authoring.choice.TimeChoices;
import dev.sluice.authoring.field.LogField;
import dev.sluice.authoring.field.RoleMapping;
import dev.sluice.authoring.field.SourceConventions.Trait;
import dev.sluice.authoring.timestamp.TimestampForm;
import dev.sluice.authoring.timestamp.TimestampSearch;
import dev.sluice.authoring.timestamp.ZoneNames;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.xslt.date.DatePatternCache;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How a log's times are read. Each is rewritten to the usual spelling and parted from its zone. The rest is read by the
 * pattern of its form, in that zone. Java's own patterns for zones are never used, since they misread several.
 */
public final class TimeMapping {
    /** What follows the day in a date field that has a clock too. */
    public static final String CLOCK_OF_DATE = "[ T]\\d+:.*";

    private static final int MOST_ZONES = 50;
    private static final int DIGITS_OF_SECONDS = 10;

    private final RoleMapping roles;
    private final TimeChoices choices;
    private final Optional<LogField> patternField;
    private final List<TimeRewrite> rewrites;
    private final boolean withinText;
    private final boolean counts;
    private final List<LocalTimeForm> forms;
    private final Set<LocalTimeForm> usedForms = new LinkedHashSet<>();
    private final Set<String> namedZones = new LinkedHashSet<>();
    private final ZoneTable zones;
    private final Optional<String> headingZone;
    private final Optional<Instant> latestDated;
    private boolean usesCounts;
    private boolean lacksZone;

    /**
     * @param titles the lines above the log's first record
     * @param received when the log was received, after which few of its times can be
     */
    public TimeMapping(RoleMapping roles, List<String> titles, TimeChoices choices, Instant received) {
        this.roles = roles;
        this.choices = choices;
        patternField = roles.timePattern();
        List<Integer> records = roles.of(FieldRole.TIME).stream()
                .flatMap(field -> field.examples().keySet().stream())
                .distinct()
                .filter(record -> !textOf(record).isEmpty())
                .toList();
        List<String> written = records.stream().map(this::textOf).toList();
        List<TimeRewrite> extraction = extractionFor(
                records.stream().map(record -> firstOf(FieldRole.TIME, record)).toList());
        withinText = !extraction.isEmpty();
        List<String> standard = roles.source().times();
        List<String> inferred = Stream.concat(
                        records.stream()
                                .filter(record -> !hasOwnPattern(record))
                                .map(this::textOf),
                        standard.stream())
                .distinct()
                .toList();
        rewrites = TimeRewrite.neededBy(inferred, extraction);
        List<String> texts = TimeRewrite.applyAll(rewrites, inferred);
        counts = texts.stream().anyMatch(TimestampForm::isEpoch);
        forms = LocalTimeForm.allOf(
                texts.stream()
                        .filter(text -> !TimestampForm.isEpoch(text))
                        .map(TimeMapping::localOf)
                        .toList(),
                choices.order(),
                received);
        List<String> own = TimeRewrite.applyAll(rewrites, written);
        findFormsAndZones(records, own);
        latestDated =
                usedForms.stream().allMatch(LocalTimeForm::hasYear) ? Optional.empty() : latestDatedOf(own, received);
        headingZone = Stream.concat(
                        Stream.of(FieldRole.TIME, FieldRole.DATE)
                                .flatMap(role -> roles.of(role).stream())
                                .map(LogField::label),
                        titles.stream()
                                .filter(title -> TimestampSearch.firstIn(title).isEmpty()))
                .flatMap(words -> ZoneNames.namedIn(words).stream())
                .findFirst()
                .filter(_ -> lacksZone && choices.zone().isEmpty());
        zones = new ZoneTable(
                Stream.concat(namedZones.stream(), headingZone.stream())
                        .distinct()
                        .toList(),
                roles.source().has(Trait.ZONE_NAMES),
                choices.zone(),
                !lacksZone,
                received);
    }

    /** The first of some fields whose values a pattern reads. */
    public static Optional<LogField> fieldReadBy(String pattern, List<LogField> fields, Instant received) {
        DatePatternCache dates = new DatePatternCache(received);
        return fields.stream()
                .filter(field -> field.shareOf(text -> dates.read("", text, pattern, null, DiagnosticLog.DISCARD)
                                .isPresent())
                        >= 0.5)
                .findFirst();
    }

    private String firstOf(FieldRole role, int record) {
        return roles.of(role).stream()
                .map(field -> field.valueIn(record))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }

    private String textOf(int record) {
        String time = firstOf(FieldRole.TIME, record);
        return time.isEmpty()
                ? ""
                : (firstOf(FieldRole.DATE, record).replaceFirst(CLOCK_OF_DATE, "") + " " + time + " "
                                + firstOf(FieldRole.AMPM, record))
                        .strip();
    }

    private boolean hasOwnPattern(int record) {
        return patternField.filter(field -> !field.valueIn(record).isEmpty()).isPresent();
    }

    private static String localOf(String text) {
        return text.replaceFirst(LocalTimeForm.UP_TO_ZONE, "$1");
    }

    /** It is needed if hardly any text is a time and nothing else, but most have one in them. */
    private static List<TimeRewrite> extractionFor(List<String> written) {
        List<String> some = written.stream().limit(500).toList();
        if (10 * some.stream().filter(TimestampForm::isWhole).count() > some.size()) {
            return List.of();
        }
        List<TimestampSearch.Found> found = some.stream()
                .flatMap(text -> TimestampSearch.firstIn(text).stream())
                .filter(time -> !TimestampSearch.isWeak(time.form()))
                .toList();
        return 2 * found.size() > some.size()
                ? List.of(TimeRewrite.extracting(TimestampSearch.regexFor(found)))
                : List.of();
    }

    private void findFormsAndZones(List<Integer> records, List<String> texts) {
        Map<LocalTimeForm, Pattern> tests =
                forms.stream().collect(toMap(form -> form, form -> Pattern.compile(form.test())));
        for (int index = 0; index < texts.size(); index++) {
            String text = texts.get(index);
            int record = records.get(index);
            String local = localOf(text);
            Optional<LocalTimeForm> form = forms.stream()
                    .filter(own -> tests.get(own).matcher(local).find())
                    .findFirst();
            form.ifPresent(usedForms::add);
            usesCounts |= TimestampForm.isEpoch(text);
            if (hasOwnPattern(record) || form.isPresent()) {
                String own = text.substring(local.length()).strip();
                String zone = own.isEmpty() ? firstOf(FieldRole.ZONE, record) : own;
                lacksZone |= zone.isEmpty() && !TimestampForm.isEpoch(text);
                if (!zone.isEmpty() && namedZones.size() < MOST_ZONES) {
                    namedZones.add(zone);
                }
            }
        }
    }

    /** It is right to within a day, since zones are left out. */
    private Optional<Instant> latestDatedOf(List<String> texts, Instant received) {
        DatePatternCache dates = new DatePatternCache(received);
        Stream<Instant> counted = texts.stream()
                .filter(text -> TimestampForm.isEpoch(text) && !text.startsWith("9"))
                .map(count -> Instant.ofEpochSecond(Long.parseLong(count, 0, DIGITS_OF_SECONDS, 10)));
        Stream<Instant> dated = usedForms.stream()
                .filter(LocalTimeForm::hasYear)
                .flatMap(form -> texts.stream()
                        .map(TimeMapping::localOf)
                        .filter(Pattern.compile(form.test()).asPredicate())
                        .flatMap(local -> dates.read("", local, form.pattern(), null, DiagnosticLog.DISCARD).stream()));
        return Stream.concat(counted, dated).max(Comparator.naturalOrder());
    }

    /**
     * When a file is best taken to have been received. If some of its dates have no year and others do, that is soon after the latest
     * of those, so that all get the same year however long ago the file was copied.
     */
    public Instant receivedBy(Instant written) {
        return latestDated
                .map(time -> time.plus(ZoneTable.HALF_YEAR))
                .filter(written::isAfter)
                .orElse(written);
    }

    /** The user's pattern, which takes the place of all that has been worked out. */
    public Optional<String> chosenPattern() {
        return choices.pattern();
    }

    /** The field in which a record may give the pattern of its own time. */
    public Optional<LogField> patternField() {
        return patternField;
    }

    public List<TimeRewrite> rewrites() {
        return rewrites;
    }

    /** Whether the time's field holds other text too. */
    public boolean isWithinText() {
        return withinText;
    }

    /** Whether a time may be a count from 1970. */
    public boolean hasCounts() {
        return counts;
    }

    public List<LocalTimeForm> forms() {
        return forms;
    }

    public ZoneTable zones() {
        return zones;
    }

    /** The zone of a time that names none. */
    public String defaultZone() {
        return choices.zone()
                .map(ZoneId::getId)
                .or(() -> headingZone.map(name -> zones.ids().getOrDefault(name, name)))
                .orElse("UTC");
    }

    /** Whether the user's zone would make a difference. */
    public boolean isZoneOpen() {
        return lacksZone || choices.pattern().isPresent() || namedZones.stream().anyMatch(ZoneTable::isOpen);
    }

    private Optional<LocalTimeForm> openForm() {
        return forms.stream()
                .filter(form -> form.orders().size() > 1 && choices.pattern().isEmpty())
                .findFirst();
    }

    /** The orders in which the dates can be read, if there are several. */
    public List<DateOrder> openOrders() {
        return openForm().map(LocalTimeForm::orders).orElse(List.of());
    }

    /** The order in which the dates are read, if several are possible. */
    public Optional<DateOrder> order() {
        return openForm().map(LocalTimeForm::order);
    }

    /** The forms that the sample has. The others are only in the format's specification. */
    Set<LocalTimeForm> usedForms() {
        return usedForms;
    }

    /** Whether the sample has a count from 1970. */
    boolean usesCounts() {
        return usesCounts;
    }

    /** The zones that the sample's times name, as they are written. */
    Set<String> namedZones() {
        return namedZones;
    }

    /** Whether some time of the sample names no zone. */
    boolean lacksZone() {
        return lacksZone;
    }

    /** The zone that a heading or a title gives to the times that name none. */
    Optional<String> headingZone() {
        return headingZone;
    }
}
