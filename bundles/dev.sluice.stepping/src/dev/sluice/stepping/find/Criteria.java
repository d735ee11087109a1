package dev.sluice.stepping.find;

import dev.sluice.core.diagnostic.Words;
import dev.sluice.stepping.survey.Causes;
import dev.sluice.stepping.survey.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Which records are wanted. A record must meet all that is set.
 *
 * @param changed whether only those that differ from the baseline are wanted
 * @param search text that the raw record must hold, in any case
 */
public record Criteria(
        Optional<Verdict> verdict, boolean changed, Optional<Causes.Group> cause, String search, StepFilter filter) {
    public static final Criteria ALL = new Criteria(Optional.empty(), false, Optional.empty(), "", StepFilter.NONE);

    public Criteria withVerdict(Optional<Verdict> other, boolean onlyChanged) {
        return new Criteria(other, onlyChanged, Optional.empty(), search, filter);
    }

    public Criteria withCause(Causes.Group group) {
        return new Criteria(Optional.empty(), false, Optional.of(group), "", filter.switched(false));
    }

    public Criteria withSearch(String text) {
        return new Criteria(verdict, changed, cause, text, filter);
    }

    public Criteria withFilter(StepFilter other) {
        return new Criteria(verdict, changed, cause, search, other);
    }

    /** Lets every record through, and keeps the step filter for another time. */
    public Criteria cleared() {
        return ALL.withFilter(filter.switched(false));
    }

    public boolean isNarrow() {
        return !words().isEmpty();
    }

    /** Empty if every record is wanted. */
    public String words() {
        List<String> parts = new ArrayList<>();
        verdict.ifPresent(wanted -> parts.add(wanted.words()));
        if (changed) {
            parts.add("changed");
        }
        cause.ifPresent(group -> parts.add(
                "with " + group.first().severity() + " " + group.first().code().id()));
        if (!search.isEmpty()) {
            parts.add("holding " + Words.quote(search));
        }
        if (filter.isActive()) {
            parts.add(filter.words());
        }
        return String.join("; ", parts);
    }
}
