package dev.sluice.ui.common;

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

    /** That of work which gave no result. */
    static WorkState after(List<Diagnostic> reasons) {
        return reasons.stream().anyMatch(reason -> reason.is(CoreCodes.STOPPED)) ? new Stopped() : new Failed(reasons);
    }
}
