package dev.sluice.ui.stepping.commands;

import dev.sluice.application.session.SteppingSession;
import dev.sluice.application.session.SteppingSource;
import dev.sluice.ui.common.CommandSupport;
import dev.sluice.ui.workspace.SampleFolder;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;

/** Starts to step the sample that is selected. */
public final class StepSampleHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        CommandSupport.selected(event, SampleFolder.class)
                .map(sample -> new SteppingSource(sample.project().folder(), sample.folder()))
                .ifPresent(HandlerUtil.getActiveWorkbenchWindow(event).getService(SteppingSession.class)::open);
        return null;
    }
}
