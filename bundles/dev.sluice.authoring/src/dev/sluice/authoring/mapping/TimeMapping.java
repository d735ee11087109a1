package dev.sluice.authoring.mapping;

import dev.sluice.authoring.format.TimestampPatterns;
import dev.sluice.authoring.format.XmlBuilder;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/** Chooses a few sources of the time. Each record takes its time from the first of them that it has. */
public final class TimeMapping {
    private static final int MOST_SOURCES = 4;
    private static final List<String> NAMES = List.of(
            "timecreatedsystemtime",
            "eventtime",
            "timestamp",
            "time",
            "datetime",
            "date",
            "rt",
            "ts",
            "created",
            "createdat",
            "creationtime",
            "logtime",
            "when",
            "start",
            "starttime",
            "end");
    private static final Pattern TIMELY =
            Pattern.compile("time|date|stamp|epoch|^ts$|^t$|^rt$|^start$|^end$|created|when|at$");
    private static final Pattern CLOCK =
            Pattern.compile("\\d\\d?:\\d\\d(:\\d\\d([.,]\\d+)?)?( ?[AaPp][Mm])?(Z| ?[-+][\\d:]{2,5}| [A-Z]{3,4})?");

    private final List<TimeSource> sources = new ArrayList<>();
    private final Optional<ZoneId> zone;

    /** @param reference fills in a missing year */
    public TimeMapping(List<LogField> fields, Optional<DateOrder> order, Optional<ZoneId> zone, Instant reference) {
        this.zone = zone;
        List<TimeSource> candidates = candidatesIn(fields, order, reference);
        BitSet dated = new BitSet();
        ToIntFunction<TimeSource> gain = source -> (int)
                source.reads().stream().filter(record -> !dated.get(record)).count();
        while (sources.size() < MOST_SOURCES) {
            // A bare date is a last resort.
            boolean clocks = candidates.stream().anyMatch(TimeSource::hasClock);
            List<TimeSource> useful = candidates.stream()
                    .filter(source -> gain.applyAsInt(source) > 0 && source.hasClock() == clocks)
                    .toList();
            int most = useful.stream().mapToInt(gain).max().orElse(0);
            if (most == 0) {
                break;
            }
            sources.add(useful.stream()
                    .filter(source -> gain.applyAsInt(source) >= 0.5 * most)
                    .min(Comparator.comparing(
                                    (TimeSource source) -> !source.timestamp().isEmpty())
                            .thenComparingInt(source ->
                                    source.fields().getFirst().rankIn(NAMES).orElse(NAMES.size()))
                            .thenComparing(source -> gain.applyAsInt(source) < 0.95 * most)
                            .thenComparing(source -> source.pattern().isEmpty()))
                    .orElseThrow());
            dated.or(sources.getLast().reads());
        }
    }

    private static List<TimeSource> candidatesIn(List<LogField> fields, Optional<DateOrder> order, Instant reference) {
        Predicate<LogField> timely =
                field -> TIMELY.matcher(field.names().getLast()).find();
        List<LogField> whole = fields.stream()
                .filter(field -> field.shareOf(TimestampPatterns::isWhole) > 0.5 || timely.test(field))
                .toList();
        List<TimeSource> candidates = new ArrayList<>();
        for (LogField field : whole) {
            TimeSource.allOf(List.of(field), "", order, reference).forEach(candidates::add);
            if (field.shareOf(CLOCK.asMatchPredicate()) > 0.5) {
                whole.stream()
                        .filter(date -> date != field && date.shareOf(text -> text.contains(":")) == 0)
                        .sorted(Comparator.comparingInt(
                                date -> Math.abs(2 * (fields.indexOf(field) - fields.indexOf(date)) - 1)))
                        .flatMap(date -> TimeSource.allOf(List.of(date, field), "", order, reference))
                        .findFirst()
                        .ifPresent(candidates::add);
            }
        }
        // Any ten-digit number looks like seconds since 1970. If there is a better source, such a field counts only if
        // its name suggests a time.
        if (candidates.stream()
                .anyMatch(source -> source.hasClock()
                        && (!source.pattern().isEmpty()
                                || timely.test(source.fields().getFirst())))) {
            candidates.removeIf(source ->
                    source.pattern().isEmpty() && !timely.test(source.fields().getFirst()));
        }
        if (candidates.stream()
                .noneMatch(source -> source.hasClock()
                        && source.reads().cardinality()
                                == fields.getFirst().values().size())) {
            for (LogField field : fields) {
                TimestampPatterns.commonestIn(field.present())
                        .filter(timestamp -> !whole.contains(field) && !timestamp.equals(TimestampPatterns.EPOCH)
                                || candidates.isEmpty())
                        .ifPresent(timestamp -> TimeSource.allOf(List.of(field), timestamp, order, reference)
                                .forEach(candidates::add));
            }
        }
        return candidates;
    }

    /** The orders in which the dates can be read, if there are several. */
    public List<DateOrder> openOrders() {
        return sources.stream()
                .map(TimeSource::orders)
                .filter(orders -> orders.size() > 1)
                .findFirst()
                .orElse(List.of());
    }

    /** The order in which the dates are read, if several are possible. */
    public Optional<DateOrder> order() {
        return sources.stream()
                .filter(source -> source.orders().size() > 1)
                .findFirst()
                .map(source -> DateOrder.of(source.pattern()));
    }

    public boolean lacksZone() {
        return sources.stream().anyMatch(source -> !source.hasZone());
    }

    /** What the log leaves open and the user has not settled, each as a sentence. */
    public List<String> assumptions(boolean orderGiven) {
        List<String> assumed = new ArrayList<>();
        if (sources.isEmpty()) {
            assumed.add("No field holds a time, so each event has that of its translation.");
        }
        order().filter(_ -> !orderGiven)
                .ifPresent(order -> assumed.add(
                        "The dates could be read in more than one order, and are taken as " + order.words() + "."));
        if (lacksZone() && zone.isEmpty()) {
            assumed.add("The times name no zone, and are taken as UTC.");
        }
        if (sources.stream().anyMatch(source -> !source.hasYear())) {
            assumed.add("The dates have no year, so each is taken as the last before its stream was received.");
        }
        return assumed;
    }

    /** The fields that are nothing but the time, and so need not be kept. */
    List<LogField> fields() {
        return sources.size() == 1 && sources.getFirst().timestamp().isEmpty()
                ? sources.getFirst().fields()
                : List.of();
    }

    /** @param valueOf gives the XPath of a field */
    XmlBuilder instruction(Function<LogField, String> valueOf) {
        if (sources.isEmpty()) {
            return new XmlBuilder("xsl:value-of").with("select", "stroom:current-time()");
        }
        Function<TimeSource, List<String>> values =
                source -> source.fields().stream().map(valueOf).toList();
        Function<TimeSource, XmlBuilder> time =
                source -> new XmlBuilder("xsl:value-of").with("select", source.timeFrom(values.apply(source), zone));
        return sources.size() == 1
                ? time.apply(sources.getFirst())
                : new XmlBuilder("xsl:choose")
                        .add(sources.stream()
                                .map(source -> new XmlBuilder("xsl:when")
                                        .with("test", source.testOf(values.apply(source)))
                                        .add(time.apply(source)))
                                .toList());
    }
}
