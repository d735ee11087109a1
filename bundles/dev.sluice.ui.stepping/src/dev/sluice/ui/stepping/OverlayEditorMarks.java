package dev.sluice.ui.stepping;

import dev.sluice.application.session.trace.EditorMarks;
import dev.sluice.content.Snapshot;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.widgets.ViewSupport;
import dev.sluice.ui.editors.EditorOverlays;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;

/** Draws a session's marks as the editors' overlays. */
@NonNullByDefault({DefaultLocation.PARAMETER, DefaultLocation.RETURN_TYPE})
record OverlayEditorMarks(EditorOverlays overlays) implements EditorMarks {

    @Override
    public void show(EditorMarks.Kind kind, Snapshot documents, List<Mark> marks) {
        overlays.show(
                layerOf(kind),
                documents,
                marks.stream().map(OverlayEditorMarks::remarkOf).toList());
    }

    @Override
    public void clear(EditorMarks.Kind kind) {
        overlays.clear(layerOf(kind));
    }

    @Override
    public Predicate<SourceLocation> breakpoints() {
        return overlays.breakpoints();
    }

    private static EditorOverlays.Kind layerOf(EditorMarks.Kind kind) {
        return switch (kind) {
            case WRITER -> EditorOverlays.Kind.WRITER;
            case DEBUG_STOP -> EditorOverlays.Kind.STOP;
            case HIT_COUNT -> EditorOverlays.Kind.COUNT;
            case NEVER_REACHED -> EditorOverlays.Kind.MISSED;
            case INVALID_WRITE -> EditorOverlays.Kind.FAULT;
        };
    }

    private static EditorOverlays.Remark remarkOf(Mark mark) {
        return new EditorOverlays.Remark(
                mark.place(),
                mark.text(),
                mark.showRecords()
                        .map(show -> ViewSupport.action(
                                "Show the records with this fault",
                                Icon.FILTER,
                                IAction.AS_PUSH_BUTTON,
                                _ -> show.run())));
    }
}
