package dev.sluice.application.background;

import dev.sluice.core.diagnostic.CoreCodes;
import dev.sluice.core.diagnostic.Diagnostic;
import java.util.List;

/** How background work stands, as a view is to show it. */
public sealed interface WorkState {

    WorkState RUNNING = new Running();
    WorkState DONE = new Done();

    record Running() implements WorkState {}

    record Done() implements WorkState {}

    record Failed(List<Diagnostic> reasons) implements WorkState {}

    record Stopped() implements WorkState {}

    /** The state of work that gave no result, for these reasons. */
    static WorkState after(List<Diagnostic> reasons) {
        return reasons.stream().anyMatch(reason -> reason.is(CoreCodes.STOPPED)) ? new Stopped() : new Failed(reasons);
    }
}
