package dev.sluice.application.session.trace;

import dev.sluice.application.background.ChangeListeners;
import dev.sluice.application.session.SteppingSession;

/** Keeps all that explains a session's step up to date with it. It belongs to the session's thread. */
public final class ExplanationModel {
    private final TraceContext context;
    private final PaneHighlights highlights;
    private final DebuggerModel debugger;
    private final SplitterPreview splitter;
    private final CoverageModel coverage;
    private final InvalidWriteMarks invalidWrites;

    public ExplanationModel(SteppingSession session, EditorMarks marks) {
        context = new TraceContext(session, marks);
        highlights = new PaneHighlights(context);
        debugger = new DebuggerModel(context, highlights);
        splitter = new SplitterPreview(context);
        coverage = new CoverageModel(context);
        invalidWrites = new InvalidWriteMarks(context);
        session.progress().add(this::follow);
    }

    /** Told when anything that is shown has changed. */
    public ChangeListeners listeners() {
        return context.listeners();
    }

    public PaneHighlights highlights() {
        return highlights;
    }

    public DebuggerModel debugger() {
        return debugger;
    }

    public SplitterPreview splitter() {
        return splitter;
    }

    public CoverageModel coverage() {
        return coverage;
    }

    public InvalidWriteMarks invalidWrites() {
        return invalidWrites;
    }

    private void follow() {
        if (context.followStep()) {
            highlights.restart();
            debugger.restart();
            context.listeners().fire();
        }
        splitter.follow();
        coverage.follow();
        invalidWrites.follow();
    }
}
