package dev.sluice.xslt.date;

import static java.util.stream.Collectors.joining;

import dev.sluice.core.diagnostic.DiagnosticLog;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Judges patterns by the texts that they are to read, and finds one for texts that have none. */
public final class DatePatterns {
    private static final int MOST_FORMS = 4;
    private static final int MOST_SPECIMENS = 20;
    private static final String MONTHS =
            "jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?";
    private static final Pattern PART = Pattern.compile(
            "(?i)(?<clock>(?<!\\d)\\d\\d?:\\d\\d(?<seconds>:\\d\\d(?<fraction>[.,:]\\d{1,9})?)?(?!\\d)(?<half> ?[ap]m\\b)?)"
                    + "|(?<month>(?<![a-z])(?:" + MONTHS
                    + ")(?![a-z]))|(?<weekday>\\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*)|(?<number>\\d+)|(?<word>[a-z]+)| +|.");
    private static final Pattern ZONE = Pattern.compile(
            "(?<=:\\d\\d|[.,]\\d{1,9}|\\d{6}|[AP]M| \\d{4})( ?)(?:(?<offset>Z|[-+]\\d\\d(?::?\\d\\d)?)|(?<name>(?![AP]M)[A-Z]{3,4}))(?=$| \\d{4}$)");
    /** Stands for a number of one or two digits, until it is known which field it is. */
    private static final String SHORT = "\0";

    private final Instant reference;

    /** @param reference fills in what a text lacks */
    public DatePatterns(Instant reference) {
        this.reference = reference;
    }

    /** The texts that a pattern cannot read. */
    public List<String> misfits(String pattern, Collection<String> texts) {
        DatePatternCache dates = new DatePatternCache(reference);
        return texts.stream()
                .filter(text -> dates.read("", text, pattern, null, DiagnosticLog.DISCARD)
                        .isEmpty())
                .toList();
    }

    /** The patterns that read the most of some texts, which is several if they leave the order of day and month open. */
    public List<String> best(List<String> texts) {
        Set<String> forms = new HashSet<>();
        List<String> specimens = texts.stream()
                .filter(text -> forms.add(text.replaceAll("\\d", "0").replaceAll("[A-Za-z]{3}", "a")))
                .limit(MOST_SPECIMENS)
                .toList();
        List<String> best = new ArrayList<>();
        int fewest = texts.size();
        for (boolean tolerant : new boolean[] {false, true}) {
            // A tolerant pattern must do better than a plain one, and not just as well.
            int plain = fewest;
            for (String pattern : specimens.stream()
                    .flatMap(text -> candidatesFor(text, tolerant).stream())
                    .distinct()
                    .filter(_ -> plain > 0)
                    .toList()) {
                int failures = misfits(pattern, texts).size();
                if (failures < fewest) {
                    best.clear();
                    fewest = failures;
                }
                if (failures == fewest
                        && failures < plain
                        && best.stream()
                                .noneMatch(
                                        other -> other.replaceAll("S+", "S").equals(pattern.replaceAll("S+", "S")))) {
                    best.add(pattern);
                }
            }
        }
        return best;
    }

    /**
     * Extends a pattern that reads some of the texts so that it reads them all, with an optional section for each of a few
     * forms.
     */
    public Optional<String> forAll(List<String> texts, Optional<String> start) {
        List<String> sections = new ArrayList<>();
        List<String> left = texts;
        if (start.isPresent()
                && misfits(start.get(), texts).size() < texts.size()
                && best(texts).stream()
                        .noneMatch(pattern -> misfits(pattern, texts).isEmpty())) {
            sections.add(start.get());
            left = misfits(start.get(), texts);
        }
        while (!left.isEmpty() && sections.size() < MOST_FORMS && !best(left).isEmpty()) {
            sections.add(best(left).getFirst());
            left = misfits(sections.getLast(), left);
        }
        // Of two sections that start alike, the shorter would leave the rest of the text unread.
        String pattern = sections.size() == 1
                ? sections.getFirst()
                : sections.stream()
                        .sorted(Comparator.comparing(String::length).reversed())
                        .map(section -> "[" + section + "]")
                        .collect(joining());
        return Optional.of(pattern)
                .filter(_ -> !sections.isEmpty() && misfits(pattern, texts).isEmpty());
    }

    private static List<String> candidatesFor(String text, boolean tolerant) {
        Matcher zone = ZONE.matcher(text);
        boolean zoned = zone.find() && text.substring(0, zone.start()).matches(".*(\\d:\\d\\d|\\d{6}).*");
        String outline = !zoned
                ? outlineOf(text)
                : outlineOf(text.substring(0, zone.start()))
                        + zone.group(1)
                        + (zone.group("name") != null
                                ? "z"
                                : zone.group("offset").matches("Z|.*:.*")
                                        ? "XXX"
                                        : zone.group("offset").length() == 3 ? "X" : "XX")
                        + outlineOf(text.substring(zone.end()));
        String letters = outline.replaceAll("'[^']*'", "");
        int unknown = outline.length() - outline.replace(SHORT, "").length();
        boolean yearFirst = letters.contains("yyyy") && letters.indexOf("yyyy") < letters.indexOf(SHORT);
        List<String> orders =
                switch (unknown + (letters.contains("MM") ? "M" : "") + (letters.contains("yyyy") ? "y" : "")) {
                    case "0My" -> List.of("");
                    case "1M", "1My" -> List.of("dd");
                    case "2M" -> List.of("dd yy", "yy dd");
                    case "2y", "2" -> yearFirst ? List.of("MM dd") : List.of("dd MM", "MM dd");
                    case "3" -> List.of("dd MM yy", "MM dd yy", "yy MM dd");
                    case "5y" -> yearFirst ? List.of("MM dd HH mm ss") : List.of("dd MM HH mm ss", "MM dd HH mm ss");
                    default -> List.of();
                };
        List<String> patterns = new ArrayList<>();
        for (String order : orders) {
            String pattern = outline;
            for (String field : order.split(" ")) {
                pattern = pattern.replaceFirst(SHORT, field);
            }
            // Syslog pads a day with a space, and many logs leave out a fraction that is zero.
            patterns.add(tolerant ? pattern.replace("MMM dd", "MMM [ ]dd").replaceFirst("[.,]S+", "[$0]") : pattern);
        }
        return patterns;
    }

    private static String outlineOf(String text) {
        StringBuilder outline = new StringBuilder();
        for (Matcher part = PART.matcher(text); part.find(); ) {
            if (part.group("clock") != null) {
                String fraction = Objects.toString(part.group("fraction"), "");
                outline.append(part.group("half") == null ? "HH:mm" : "hh:mm")
                        .append(part.group("seconds") == null ? "" : ":ss")
                        .append(fraction.replaceAll("\\d", "S"))
                        .append(Objects.toString(part.group("half"), "").replaceFirst("\\w+", "a"));
            } else if (part.group("month") != null || part.group("weekday") != null) {
                outline.append((part.group("month") != null ? "M" : "E")
                        .repeat(Math.min(part.group().length(), 4)));
            } else if (part.group("number") != null) {
                outline.append(fieldsOf(part.group().length(), outline.toString()));
            } else if (part.group().isBlank()) {
                outline.append(' ');
            } else {
                outline.append(
                        part.group().matches("[-/.,:_()]")
                                ? part.group()
                                : "'" + part.group().replace("'", "''") + "'");
            }
        }
        return outline.toString();
    }

    private static String fieldsOf(int digits, String before) {
        return before.matches(".*ss[.,]")
                ? "S".repeat(digits)
                : switch (digits) {
                    case 1, 2 -> SHORT;
                    case 4 -> "yyyy";
                    case 6 -> "HHmmss";
                    case 8 -> "yyyyMMdd";
                    case 12 -> "yyyyMMddHHmm";
                    case 14 -> "yyyyMMddHHmmss";
                    default -> "'?'";
                };
    }
}
