package dev.sluice.stepping.find;

import java.util.List;
import java.util.stream.Collectors;

/** @param all whether a record must meet every condition, and not just any */
public record StepFilter(List<FilterCondition> conditions, boolean all, boolean on) {
    static final StepFilter NONE = new StepFilter(List.of(), false, false);

    public StepFilter {
        conditions = List.copyOf(conditions);
    }

    boolean isActive() {
        return on && !conditions.isEmpty();
    }

    public StepFilter switched(boolean newOn) {
        return new StepFilter(conditions, all, newOn);
    }

    public boolean tests(String element) {
        return isActive()
                && conditions.stream().anyMatch(condition -> condition.element().equals(element));
    }

    String words() {
        return conditions.stream()
                .map(condition -> condition.element() + ": " + condition.words())
                .collect(Collectors.joining(all ? " and " : " or "));
    }
}
