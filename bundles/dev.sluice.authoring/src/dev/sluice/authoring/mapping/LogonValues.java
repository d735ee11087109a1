package dev.sluice.authoring.mapping;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The values of a field that plainly mean a logon or a logoff. */
record LogonValues(List<String> on, List<String> off, List<String> failed) {
    private static final Pattern ON = Pattern.compile(
            "(user|console|successful|failed)?(logg?(ed)?|sign(ed)?)(on|in)(success(ful)?|succeeded|fail(ed|ure)?)?|accepted|sessionopened");
    private static final Pattern OFF = Pattern.compile("(user)?(logg?(ed)?|sign(ed)?)(off|out)|sessionclosed");

    static LogonValues in(LogField field) {
        // These mean something only in Windows' own events, and in what the splitter has taken from sshd.
        boolean windows = field.xpath().endsWith("System/EventID");
        boolean sshd = field.names().equals(List.of("action"))
                && field.values().contains("Failed")
                && field.values().contains("");
        List<String> on = valuesOf(
                field,
                word -> ON.matcher(word).matches()
                                && (!word.equals("accepted") || field.values().contains(""))
                        || windows && word.matches("462[45]")
                        || sshd && word.equals("failed"));
        return new LogonValues(
                on,
                valuesOf(field, word -> OFF.matcher(word).matches() || windows && word.matches("4634|4647")),
                on.stream().filter(value -> value.matches("(?i).*fail.*|4625")).toList());
    }

    private static List<String> valuesOf(LogField field, Predicate<String> test) {
        return field.present().stream()
                .distinct()
                .filter(value -> test.test(value.toLowerCase(Locale.ROOT).replaceAll("[^a-z\\d]", "")))
                .sorted()
                .toList();
    }

    boolean isRecognised() {
        return !on.isEmpty() || !off.isEmpty();
    }
}
