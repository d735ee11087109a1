package dev.sluice.ui.stepping;

import dev.sluice.ui.common.CommandSupport;
import dev.sluice.ui.workspace.SampleFolder;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;

/** Starts to step the sample that is selected. */
public final class StepSampleHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        CommandSupport.selected(event, SampleFolder.class)
                .map(SteppingSource::of)
                .ifPresent(SteppingSession.get()::open);
        return null;
    }
}
