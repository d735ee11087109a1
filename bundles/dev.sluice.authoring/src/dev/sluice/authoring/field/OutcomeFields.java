package dev.sluice.authoring.field;

import dev.sluice.authoring.choice.FieldRole;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Guesses which fields say how a logon ended. */
public final class OutcomeFields {
    /** Finds the words of a failure in a message, in Java and in XPath, if case is ignored. */
    public static final String FAILURE_WORDS =
            "fail|invalid|denied|refused|rejected|wrong|incorrect|unauthori|unsuccess|bad.?(cred|pass)|(^|[^n])locked";

    private static final Pattern RESULT_NAME = Pattern.compile(
            ".+(?:result|outcome)|(?:log[io]n|auth)(?:status|state|ok|valid|allowed|accepted)|.*success(?:ful)?|returncode|rc|(?:is|was|access)?(?:granted|allowed|authenticated|ok)");
    private static final Pattern FAILURE = Pattern.compile(FAILURE_WORDS, Pattern.CASE_INSENSITIVE);
    private static final List<String> MESSAGE_NAMES = List.of("message", "msg", "reason");

    /** The fields without a role that some logon fills. */
    private final List<LogField> telling;

    private final Collection<Integer> logons;

    /** @param logons the indexes of the example records that are logons */
    OutcomeFields(Collection<LogField> free, Collection<Integer> logons) {
        this.logons = logons;
        telling = free.stream()
                .filter(field -> logons.stream()
                        .anyMatch(record -> !field.valueIn(record).isEmpty()))
                .toList();
    }

    /** One whose values are plainly results, whatever its name; or else one that is named as a result. */
    Optional<LogField> result(RoleNames names) {
        List<LogField> named = Stream.concat(
                        names.candidates(FieldRole.RESULT, telling).stream(),
                        telling.stream()
                                .filter(field ->
                                        RESULT_NAME.matcher(field.name()).matches()))
                .toList();
        return Stream.concat(named.stream(), telling.stream())
                .filter(field -> field.shareOf(ResultValues::isPlainResult) >= 0.5)
                .findFirst()
                .or(() -> named.stream().findFirst());
    }

    /** The keys, in lower case, of the fields whose words may tell of a failure: the usual ones, and any that does so in the sample. */
    List<String> messageKeys() {
        Stream<String> seen = telling.stream()
                .filter(field -> logons.stream()
                        .anyMatch(
                                record -> FAILURE.matcher(field.valueIn(record)).find()))
                .map(field -> field.key().toLowerCase(Locale.ROOT));
        return Stream.concat(MESSAGE_NAMES.stream(), seen).distinct().toList();
    }
}
