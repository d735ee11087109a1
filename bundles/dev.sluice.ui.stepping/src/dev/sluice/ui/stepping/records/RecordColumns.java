package dev.sluice.ui.stepping.records;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.stepping.find.Row;
import dev.sluice.stepping.survey.Fate;
import dev.sluice.stepping.survey.Verdict;
import dev.sluice.ui.project.Icon;
import dev.sluice.ui.project.widgets.WindowTable;
import dev.sluice.ui.stepping.Session;
import dev.sluice.ui.stepping.Verdicts;
import java.util.ArrayList;
import java.util.List;

/** The columns of the Records view. */
final class RecordColumns {
    private RecordColumns() {}

    /** The user's own come straight after the verdict, where they are in sight. */
    static List<WindowTable.Column<Row>> with(List<Row.Column> own, Session session) {
        List<WindowTable.Column<Row>> columns = new ArrayList<>();
        columns.add(new WindowTable.Column<>(
                "Record",
                9,
                row -> session.plan().map(plan -> plan.index().nameOf(row.id())).orElse("")));
        columns.add(new WindowTable.Column<>(
                "Verdict",
                15,
                row -> row.fate().map(fate -> verdictOf(fate, row)).orElse("…"),
                row -> row.fate()
                        .map(fate -> row.changed() && fate.verdict() == Verdict.WRITTEN
                                ? Icon.CHANGED
                                : Verdicts.iconOf(fate.verdict()))));
        for (Row.Column column : own) {
            // Rows that were fetched before the column was added do not have it.
            columns.add(new WindowTable.Column<>(
                    column.title(),
                    16,
                    row -> row.cells().size() == own.size() ? row.cells().get(own.indexOf(column)) : ""));
        }
        columns.add(new WindowTable.Column<>(
                "Type", 10, row -> row.fate().map(Fate::type).orElse("")));
        columns.add(new WindowTable.Column<>(
                "Time", 29, row -> row.fate().map(Fate::time).orElse("")));
        columns.add(new WindowTable.Column<>(
                "First message",
                50,
                row -> row.fate()
                        .flatMap(Fate::firstMessage)
                        .map(Diagnostic::message)
                        .orElse("")));
        columns.add(new WindowTable.Column<>("Raw text", 160, Row::raw));
        return columns;
    }

    private static String verdictOf(Fate fate, Row row) {
        if (!row.changed()) {
            return fate.verdict().words();
        }
        return fate.verdict() == Verdict.WRITTEN ? "changed" : fate.verdict().words() + " Δ";
    }
}
