package dev.sluice.ui.stepping;

import dev.sluice.stepping.find.MatchingRecords;
import dev.sluice.stepping.find.RecordCriteria;
import dev.sluice.stepping.find.RecordRow;
import dev.sluice.stepping.find.StepFilter;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Which records the user wants to see and step through, and the columns that they have added. It belongs to the UI thread. */
public final class RecordSelection {
    private final Runnable changed;

    private RecordCriteria criteria = RecordCriteria.ALL;
    private List<RecordRow.Column> columns = List.of();
    private Optional<CurrentPlans.Planned> planned = Optional.empty();
    private Optional<MatchingRecords> matches = Optional.empty();

    RecordSelection(Runnable changed) {
        this.changed = changed;
    }

    /** Less any condition on an element that this pipeline lacks. */
    public RecordCriteria criteria() {
        StepFilter filter = criteria.filter();
        return criteria.withFilter(new StepFilter(
                filter.conditions().stream()
                        .filter(condition -> has(condition.element()))
                        .toList(),
                filter.all(),
                filter.on()));
    }

    /** Likewise. */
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

    void follow(Optional<CurrentPlans.Planned> latest) {
        planned = latest;
        RecordCriteria wanted = latest.filter(CurrentPlans.Planned::runs).isPresent() ? criteria() : RecordCriteria.ALL;
        if (latest.isEmpty()
                || matches.filter(known -> known.isFor(
                                latest.get().plan(), latest.get().baseline().sampleRun(), wanted))
                        .isEmpty()) {
            matches.ifPresent(MatchingRecords::stop);
            matches = latest.map(current -> new MatchingRecords(
                    current.plan(), current.baseline().sampleRun(), wanted, CurrentPlans.BACKGROUND));
        }
    }
}
