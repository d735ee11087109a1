package dev.sluice.authoring.field;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The values of a field that plainly mean a logon or a logoff, as they are written.
 *
 * @param failed those that mean a logon that was refused
 */
public record LogonValues(List<String> on, List<String> failed, List<String> off) {
    static final LogonValues NONE = new LogonValues(List.of(), List.of(), List.of());

    private static final String WHO = "(?:user|console|admin|account|remote|interactive|web|vpn|ssh)*";
    private static final String LOGON = "(?:(?:logg?(?:ed)?|sign(?:ed)?)(?:on|in)|auth(?:enticat(?:e|ed|ion))?)";
    private static final String GOOD = "(?:success(?:ful(?:ly)?)?|succeeded|ok)?";
    private static final String BAD =
            "(?:fail(?:ed|ure)?(?:to)?|denied|refused|rejected|invalid|bad|error|unsuccessful|blocked)";

    private static final Pattern ON = Pattern.compile(WHO + GOOD + WHO + "(?!auth$)" + LOGON + GOOD);
    private static final Pattern FAILED =
            Pattern.compile(WHO + "(?:" + BAD + WHO + LOGON + "(?:attempt)?|" + LOGON + "(?:attempt)?" + BAD + ")");
    private static final Pattern OFF = Pattern.compile(WHO + "(?:logg?(?:ed)?|sign(?:ed)?)(?:off|out)" + GOOD);

    static LogonValues in(LogField field) {
        return new LogonValues(valuesOf(field, ON), valuesOf(field, FAILED), valuesOf(field, OFF));
    }

    private static List<String> valuesOf(LogField field, Pattern meaning) {
        return field.examples().values().stream()
                .distinct()
                .filter(value -> value.length() < 60)
                .filter(value -> meaning.matcher(Normalizer.normalize(value, Normalizer.Form.NFKC)
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\p{L}\\d]", ""))
                        .matches())
                .sorted()
                .toList();
    }

    LogonValues and(LogonValues other) {
        return new LogonValues(union(on, other.on), union(failed, other.failed), union(off, other.off));
    }

    private static List<String> union(List<String> some, List<String> more) {
        return Stream.concat(some.stream(), more.stream()).distinct().toList();
    }

    public List<String> all() {
        return union(union(on, failed), off);
    }
}
