package dev.sluice.pipeline.element;

import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.tape.StartElement;
import dev.sluice.pipeline.run.PipelineCodes;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Watches for a field that a stylesheet asks for by name and the input never has. That is usual for optional fields, so
 * it is told only if the input has nearly that name, or has it as a value, where a heading was read as data.
 */
final class AbsentFieldDetector {
    /** Headings come first, so only this many fields are searched for a likeness. */
    private static final int MOST_SEARCHED = 1000;

    private static final Pattern DECORATION = Pattern.compile("[\\s\\p{Z}\\p{Cf}\"']");

    private final Set<String> asked;
    private final Map<String, SourceLocation> unseen;
    private final Map<String, String> likenesses = new LinkedHashMap<>();
    private int searched;

    /** @param wanted the names, each with the place that first asks for it */
    AbsentFieldDetector(Map<String, SourceLocation> wanted) {
        asked = wanted.keySet();
        unseen = new LinkedHashMap<>(wanted);
    }

    void see(StartElement element) {
        if (unseen.isEmpty() || !element.name().is("records:2", "data")) {
            return;
        }
        String name = element.attribute("name").orElse("");
        unseen.remove(name);
        if (searched++ < MOST_SEARCHED) {
            String value = element.attribute("value").orElse("");
            for (String wanted : unseen.keySet()) {
                if (plain(name).equals(plain(wanted))) {
                    likenesses.putIfAbsent(wanted, "the input calls it " + MessageText.quote(name));
                } else if (value.equals(wanted)) {
                    likenesses.putIfAbsent(
                            wanted, "that is the value of a field, so the heading may have been read as a record");
                }
            }
        }
    }

    private static String plain(String name) {
        return DECORATION.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** A stylesheet that also asks for the input's own spelling is allowing for both. */
    void finish(DiagnosticLog log) {
        likenesses.forEach((name, likeness) -> {
            if (unseen.containsKey(name)
                    && asked.stream()
                            .noneMatch(other ->
                                    !unseen.containsKey(other) && plain(other).equals(plain(name)))) {
                log.report(PipelineCodes.FIELD_NAME_MISSED
                        .hint("The stylesheet asks for the field " + MessageText.quote(name) + ", which no record has: "
                                + likeness + ".")
                        .at(unseen.get(name)));
            }
        });
    }
}
