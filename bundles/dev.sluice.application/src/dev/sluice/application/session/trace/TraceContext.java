package dev.sluice.application.session.trace;

import dev.sluice.application.background.ChangeListeners;
import dev.sluice.application.session.SteppingSession;
import dev.sluice.content.Snapshot;
import dev.sluice.stepping.Step;
import dev.sluice.xslt.trace.StylesheetElement;
import java.util.List;
import java.util.Optional;

/** What the parts of an {@link ExplanationModel} share: the session, the editors' marks, and the traces of the current step. */
final class TraceContext {
    private final SteppingSession session;
    private final EditorMarks marks;
    private final ChangeListeners listeners = new ChangeListeners();
    private Optional<StepTraces> traces = Optional.empty();

    TraceContext(SteppingSession session, EditorMarks marks) {
        this.session = session;
        this.marks = marks;
    }

    SteppingSession session() {
        return session;
    }

    EditorMarks marks() {
        return marks;
    }

    ChangeListeners listeners() {
        return listeners;
    }

    Optional<StepTraces> traces() {
        return traces;
    }

    /** Takes up the session's step, and says whether it has changed. */
    boolean followStep() {
        // A new plan is adopted a moment before its step is shown, so the step is compared and not the plan.
        Optional<Step> step = session.step();
        if (step.isPresent() == traces.isPresent()
                && (step.isEmpty() || step.get() == traces.get().step())) {
            return false;
        }
        traces = step.flatMap(shown -> session.plan().map(plan -> new StepTraces(plan, shown, traces)));
        return true;
    }

    /** Marks an instruction and brings it into sight. */
    void pointAt(EditorMarks.Kind kind, Snapshot documents, StylesheetElement site) {
        documents.find(String.valueOf(site.place().document())).ifPresent(session::reveal);
        marks.show(kind, documents, List.of(new EditorMarks.Mark(site.place(), "")));
    }
}
