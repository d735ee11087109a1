package dev.sluice.application.session;

import dev.sluice.stepping.find.MatchingRecords;
import dev.sluice.stepping.find.RecordCriteria;
import dev.sluice.stepping.find.RecordRow;
import dev.sluice.stepping.find.StepFilter;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.index.SampleIndex;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Which records the user wants to see and step through, and the columns that they have added. */
public final class RecordSelection {
    private final Executor background;
    private final Runnable changed;

    private RecordCriteria criteria = RecordCriteria.ALL;
    private List<RecordRow.Column> columns = List.of();
    private Optional<PlannedSample> planned = Optional.empty();
    private Optional<MatchingRecords> matches = Optional.empty();

    RecordSelection(Executor background, Runnable changed) {
        this.background = background;
        this.changed = changed;
    }

    /** Conditions on elements that this pipeline lacks are left out. */
    public RecordCriteria criteria() {
        StepFilter filter = criteria.filter();
        return criteria.withFilter(new StepFilter(
                filter.conditions().stream()
                        .filter(condition -> has(condition.element()))
                        .toList(),
                filter.all(),
                filter.on()));
    }

    /** Columns on elements that this pipeline lacks are left out. */
    public List<RecordRow.Column> columns() {
        return columns.stream().filter(column -> has(column.element())).toList();
    }

    private boolean has(String element) {
        return planned.flatMap(current -> current.plan().sample().pipeline().element(element))
                .isPresent();
    }

    public Optional<MatchingRecords> matches() {
        return matches;
    }

    /** Whether records are still being tested against the criteria. */
    public boolean isSearching() {
        return matches.filter(MatchingRecords::isRunning).isPresent();
    }

    /** Whether a match may lie after a record, for a direction of 1, or before it, for -1. */
    boolean mayMatchBeyond(RecordId record, int direction) {
        if (planned.isEmpty() || matches.isEmpty()) {
            return false;
        }
        SampleIndex index = planned.get().plan().index();
        MatchingRecords found = matches.get();
        if (found.isRunning() || direction > 0 && index.isBuilding()) {
            return true;
        }
        int ordinal = index.ordinalOf(record);
        return found.size() > 0
                && (direction > 0 ? found.ordinalAt(found.size() - 1) > ordinal : found.ordinalAt(0) < ordinal);
    }

    void stop() {
        matches.ifPresent(MatchingRecords::stop);
    }

    public void change(UnaryOperator<RecordCriteria> change) {
        criteria = change.apply(criteria());
        follow(planned);
        changed.run();
    }

    public void setColumns(List<RecordRow.Column> others) {
        columns = others;
        changed.run();
    }

    public void addColumn(RecordRow.Column column) {
        setColumns(Stream.concat(columns().stream(), Stream.of(column)).toList());
    }

    void follow(Optional<PlannedSample> latest) {
        planned = latest;
        RecordCriteria wanted = latest.filter(PlannedSample::runs).isPresent() ? criteria() : RecordCriteria.ALL;
        if (latest.isEmpty()
                || matches.filter(known -> known.isFor(
                                latest.get().plan(), latest.get().baseline().sampleRun(), wanted))
                        .isEmpty()) {
            stop();
            matches = latest.map(current ->
                    new MatchingRecords(current.plan(), current.baseline().sampleRun(), wanted, background));
        }
    }
}
