package dev.sluice.ui.stepping;

import dev.sluice.stepping.find.Criteria;
import dev.sluice.stepping.find.Matches;
import dev.sluice.stepping.find.Row;
import dev.sluice.stepping.find.StepFilter;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Which records the user wants to see and step through, and the columns that they have added. It belongs to the UI thread. */
public final class Narrowing {
    private final Runnable changed;

    private Criteria criteria = Criteria.ALL;
    private List<Row.Column> columns = List.of();
    private Optional<Plans.Planned> planned = Optional.empty();
    private Optional<Matches> matches = Optional.empty();

    Narrowing(Runnable changed) {
        this.changed = changed;
    }

    /** Less any condition on an element that this pipeline lacks. */
    public Criteria criteria() {
        StepFilter filter = criteria.filter();
        return criteria.withFilter(new StepFilter(
                filter.conditions().stream()
                        .filter(condition -> has(condition.element()))
                        .toList(),
                filter.all(),
                filter.on()));
    }

    /** Likewise. */
    public List<Row.Column> columns() {
        return columns.stream().filter(column -> has(column.element())).toList();
    }

    private boolean has(String element) {
        return planned.flatMap(current -> current.plan().subject().pipeline().element(element))
                .isPresent();
    }

    public Optional<Matches> matches() {
        return matches;
    }

    public void change(UnaryOperator<Criteria> change) {
        criteria = change.apply(criteria());
        follow(planned);
        changed.run();
    }

    public void setColumns(List<Row.Column> others) {
        columns = others;
        changed.run();
    }

    public void addColumn(Row.Column column) {
        setColumns(Stream.concat(columns().stream(), Stream.of(column)).toList());
    }

    void follow(Optional<Plans.Planned> latest) {
        planned = latest;
        Criteria wanted = latest.filter(Plans.Planned::runs).isPresent() ? criteria() : Criteria.ALL;
        if (latest.isEmpty()
                || matches.filter(known -> known.isFor(
                                latest.get().plan(), latest.get().baseline().survey(), wanted))
                        .isEmpty()) {
            matches.ifPresent(Matches::stop);
            matches = latest.map(
                    current -> new Matches(current.plan(), current.baseline().survey(), wanted, Plans.BACKGROUND));
        }
    }
}
