package dev.sluice.stepping.find;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.results.RecordResult;
import dev.sluice.stepping.results.SampleRun;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One row of the table of records.
 *
 * @param recordResult empty until the real run has a result for the record
 * @param cells one for each of the user's columns
 */
public record RecordRow(
        RecordId id, Optional<RecordResult> recordResult, boolean changed, String raw, List<String> cells) {
    private static final int LONGEST_RAW = 400;

    /** A column of the values that an XPath finds in an element's output. */
    public record Column(String title, String element, String expression) {}

    /**
     * Makes rows without waiting for the real run, so a cell that depends on state is empty until the run reaches its
     * record.
     */
    public static List<RecordRow> of(
            SteppingPlan plan, SampleRun baseline, int[] ordinals, List<Column> columns, Cancellation cancellation)
            throws IOException {
        Optional<XPathProbe> probe = columns.isEmpty()
                ? Optional.empty()
                : Optional.of(new XPathProbe(
                        plan, columns.stream().map(Column::element).collect(Collectors.toSet()), cancellation));
        List<RecordRow> rows = new ArrayList<>();
        for (int ordinal : ordinals) {
            RecordId id = plan.index().idAt(ordinal);
            List<String> cells = Collections.nCopies(columns.size(), "");
            if (probe.isPresent() && plan.isReady(ordinal)) {
                probe.get().play(id);
                cells = columns.stream()
                        .map(column -> cellOf(column, probe.get()))
                        .toList();
            }
            rows.add(new RecordRow(
                    id,
                    plan.sampleRun().resultOf(ordinal),
                    plan.sampleRun().hasChanged(ordinal, baseline),
                    plan.index().textOf(id, LONGEST_RAW).strip(),
                    cells));
        }
        return rows;
    }

    private static String cellOf(Column column, XPathProbe probe) {
        try {
            return probe.evaluate(column.element, column.expression, DiagnosticLog.DISCARD).stream()
                    .map(answer -> answer.value().strip())
                    .collect(Collectors.joining(", "));
        } catch (Refusal failed) {
            return "Error: " + failed.reasons().getFirst().message();
        }
    }
}
