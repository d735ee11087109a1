package dev.sluice.ui.stepping;

import dev.sluice.application.session.SteppingSession;
import dev.sluice.application.session.SteppingSource;
import dev.sluice.ui.workspace.OpenProjects;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.commands.ICommandService;

/** Sends the held requests when the user saves. An undo or a revert also leaves an editor clean, but is no consent to send anything. */
@NonNullByDefault({})
record SaveListener(SteppingSession session, OpenProjects projects) implements IExecutionListener {

    void listen(ICommandService commands) {
        Stream.of(IWorkbenchCommandConstants.FILE_SAVE, IWorkbenchCommandConstants.FILE_SAVE_ALL)
                .forEach(id -> commands.getCommand(id).addExecutionListener(this));
    }

    @Override
    public void postExecuteSuccess(String command, Object result) {
        // What is unsaved in another editor may be half typed.
        Set<Path> unsaved = projects.edits().files().keySet();
        session.source()
                .map(SteppingSource::project)
                .filter(folder -> unsaved.stream().noneMatch(file -> file.startsWith(folder)))
                .ifPresent(_ -> session.send());
    }

    @Override
    public void preExecute(String command, ExecutionEvent event) {
        // Nothing has been saved yet.
    }

    @Override
    public void postExecuteFailure(String command, ExecutionException failure) {
        // Nothing has been saved.
    }

    @Override
    public void notHandled(String command, NotHandledException failure) {
        // Nothing has been saved.
    }
}
