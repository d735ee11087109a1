package dev.sluice.ui.workspace;

import dev.sluice.ui.common.CommandSupport;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;

/** Finds the project on which a command acts. */
public final class CurrentProject {
    private CurrentProject() {}

    /** That of the selected row, or else that of the active editor, or else the first. */
    public static Optional<OpenProject> of(ExecutionEvent event) {
        Optional<OpenProject> selected = CommandSupport.selected(event, OpenProject.class);
        Optional<OpenProject> edited = Optional.ofNullable(HandlerUtil.getActiveEditorInput(event))
                .filter(input -> EditorOpener.fileOf(input).isPresent())
                .flatMap(EditorOpener::projectOf);
        return selected.or(() -> edited)
                .or(() -> OpenProjects.get().all().stream().findFirst());
    }
}
