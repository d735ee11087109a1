package dev.sluice.ui.stepping.insight;

import dev.sluice.application.background.ChangeListeners;
import dev.sluice.content.Snapshot;
import dev.sluice.ui.editors.overlay.EditorOverlays;
import dev.sluice.ui.stepping.SteppingSession;
import dev.sluice.xslt.trace.StylesheetElement;
import java.util.List;
import java.util.Optional;

/** Keeps all that explains the current step up with it. It belongs to the UI thread. */
public final class ExplanationModel {
    private final SteppingSession session;
    private final ChangeListeners listeners = new ChangeListeners();
    private final PaneHighlights spotlight;
    private final DebuggerModel debugging;
    private final SplitterPreview splitting;
    private final CoverageModel coverage;
    private final InvalidWriteMarks culprits;
    private Optional<StepTraces> study = Optional.empty();

    public ExplanationModel(SteppingSession session) {
        this.session = session;
        spotlight = new PaneHighlights(this);
        debugging = new DebuggerModel(this);
        splitting = new SplitterPreview(this);
        coverage = new CoverageModel(this);
        culprits = new InvalidWriteMarks(session);
        session.progress().add(this::follow);
    }

    /** Told when anything that is shown has changed. */
    public ChangeListeners listeners() {
        return listeners;
    }

    public PaneHighlights spotlight() {
        return spotlight;
    }

    public DebuggerModel debugging() {
        return debugging;
    }

    public SplitterPreview splitting() {
        return splitting;
    }

    CoverageModel coverage() {
        return coverage;
    }

    public InvalidWriteMarks culprits() {
        return culprits;
    }

    SteppingSession session() {
        return session;
    }

    Optional<StepTraces> study() {
        return study;
    }

    private void follow() {
        // A new plan is adopted a moment before its step is shown.
        boolean changed = session.step().isPresent() != study.isPresent()
                || study.filter(known -> known.step() != session.step().orElseThrow())
                        .isPresent();
        if (changed) {
            study = session.step().flatMap(step -> session.plan().map(plan -> new StepTraces(plan, step, study)));
            spotlight.restart();
            debugging.restart();
            listeners.fire();
        }
        splitting.follow();
        coverage.follow();
        culprits.follow();
    }

    /** Marks an instruction and brings it into sight, but leaves the focus where it is. */
    void point(EditorOverlays.Kind kind, Snapshot documents, StylesheetElement site) {
        documents
                .find(String.valueOf(site.place().document()))
                .ifPresent(code -> session.editors().ifPresent(editors -> editors.open(code, false)));
        EditorOverlays.get().show(kind, documents, List.of(new EditorOverlays.Remark(site.place(), "")));
    }
}
