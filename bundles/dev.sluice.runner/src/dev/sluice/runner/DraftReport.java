package dev.sluice.runner;

import dev.sluice.authoring.DraftTranslation;
import dev.sluice.authoring.FieldSummary;
import dev.sluice.authoring.LineAccount;
import dev.sluice.authoring.TrialResult;
import dev.sluice.authoring.choice.FieldRole;
import dev.sluice.core.diagnostic.MessageText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lays out what a new translation has understood of its log. */
final class DraftReport {
    private static final int MOST_DATA_FIELDS = 30;
    private static final int MOST_LINES = 5;
    private static final int WIDEST_NAME = 40;
    private static final String INDENT = "  ";

    private DraftReport() {}

    static List<String> linesOf(DraftTranslation translation, TrialResult trial) {
        LineAccount account = translation.recognised().lines();
        List<String> lines = new ArrayList<>();
        addSentences(lines, translation.recognised().description(), account.words());
        addSome(lines, account.skipped(), account.countOf(LineAccount.Use.SKIPPED));
        lines.add("");
        lines.addAll(tableOf(translation.fields()));
        lines.add("");
        List<String> readings = translation.readings();
        addSentences(lines, readings.getFirst(), trial.timeWords());
        lines.addAll(readings.subList(1, readings.size()));
        if (trial.faultCount() > 0) {
            lines.add("Something is amiss in " + MessageText.count(trial.faultCount(), "place") + ":");
            addSome(lines, trial.faults(), trial.faultCount());
        }
        return lines;
    }

    private static void addSentences(List<String> lines, String... sentences) {
        Stream.of(sentences).filter(sentence -> !sentence.isEmpty()).forEach(lines::add);
    }

    private static void addSome(List<String> lines, List<?> items, long count) {
        items.stream().limit(MOST_LINES).map(item -> INDENT + item).forEach(lines::add);
        if (count > MOST_LINES) {
            lines.add(INDENT + "and " + MessageText.number(count - MOST_LINES) + " more");
        }
    }

    /** Every field that has a role, and the first of the others. */
    private static List<String> tableOf(List<FieldSummary> fields) {
        List<FieldSummary> shown = new ArrayList<>();
        int data = 0;
        for (FieldSummary field : fields) {
            if (field.role() != FieldRole.DATA || ++data <= MOST_DATA_FIELDS) {
                shown.add(field);
            }
        }
        int width = Math.clamp(
                shown.stream().mapToInt(field -> field.name().length()).max().orElse(0), 5, WIDEST_NAME);
        String row = INDENT + "%-" + width + "s  %-8s  %s";
        List<String> lines = new ArrayList<>(List.of(row.formatted("Field", "Role", "Example")));
        shown.forEach(
                field -> lines.add(row.formatted(field.name(), field.role().id(), field.example())));
        if (data > MOST_DATA_FIELDS) {
            lines.add(INDENT + "and " + MessageText.number(data - MOST_DATA_FIELDS) + " more that are kept as data");
        }
        return lines;
    }
}
