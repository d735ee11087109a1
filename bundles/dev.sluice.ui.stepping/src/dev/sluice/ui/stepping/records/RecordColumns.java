package dev.sluice.ui.stepping.records;

import dev.sluice.application.session.SteppingSession;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.stepping.find.RecordRow;
import dev.sluice.stepping.results.RecordResult;
import dev.sluice.stepping.results.Verdict;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.widgets.WindowTable;
import dev.sluice.ui.stepping.view.VerdictStyles;
import java.util.ArrayList;
import java.util.List;

/** The columns of the Records view. */
final class RecordColumns {
    private RecordColumns() {}

    /** The user's own columns come straight after the verdict, so that they need no scrolling. */
    static List<WindowTable.Column<RecordRow>> with(List<RecordRow.Column> own, SteppingSession session) {
        List<WindowTable.Column<RecordRow>> columns = new ArrayList<>();
        columns.add(new WindowTable.Column<>(
                "Record",
                9,
                row -> session.plan().map(plan -> plan.index().nameOf(row.id())).orElse("")));
        columns.add(new WindowTable.Column<>(
                "Verdict",
                15,
                row -> row.recordResult()
                        .map(recordResult -> verdictOf(recordResult, row))
                        .orElse("…"),
                row -> row.recordResult()
                        .map(recordResult -> row.changed() && recordResult.verdict() == Verdict.WRITTEN
                                ? Icon.CHANGED
                                : VerdictStyles.iconOf(recordResult.verdict()))));
        for (RecordRow.Column column : own) {
            // Rows that were fetched before the column was added do not have it.
            columns.add(new WindowTable.Column<>(
                    column.title(),
                    16,
                    row -> row.cells().size() == own.size() ? row.cells().get(own.indexOf(column)) : ""));
        }
        columns.add(new WindowTable.Column<>(
                "Type",
                10,
                row -> row.recordResult().map(result -> result.event().type()).orElse("")));
        columns.add(new WindowTable.Column<>(
                "Time",
                29,
                row -> row.recordResult().map(result -> result.event().time()).orElse("")));
        columns.add(new WindowTable.Column<>(
                "First message",
                50,
                row -> row.recordResult()
                        .flatMap(RecordResult::firstMessage)
                        .map(Diagnostic::message)
                        .orElse("")));
        columns.add(new WindowTable.Column<>("Raw text", 160, RecordRow::raw));
        return columns;
    }

    private static String verdictOf(RecordResult recordResult, RecordRow row) {
        if (!row.changed()) {
            return recordResult.verdict().words();
        }
        return recordResult.verdict() == Verdict.WRITTEN
                ? "changed"
                : recordResult.verdict().words() + " Δ";
    }
}
