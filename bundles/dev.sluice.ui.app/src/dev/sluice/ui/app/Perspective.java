package dev.sluice.ui.app;

import dev.sluice.ui.project.tree.ProjectsView;
import dev.sluice.ui.stepping.log.LogView;
import dev.sluice.ui.stepping.panes.InputView;
import dev.sluice.ui.stepping.panes.OutputView;
import dev.sluice.ui.stepping.pipeline.PipelineView;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The code above, the pipeline across the middle, and the record's input, output and log below. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "dev.sluice.ui.app.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.addView(InputView.ID, IPageLayout.BOTTOM, 0.52f, editors);
        layout.createFolder("messages", IPageLayout.BOTTOM, 0.68f, InputView.ID).addView(LogView.ID);
        layout.addView(OutputView.ID, IPageLayout.RIGHT, 0.45f, InputView.ID);
        layout.addStandaloneView(PipelineView.ID, false, IPageLayout.BOTTOM, 0.79f, editors);
        layout.addView(ProjectsView.ID, IPageLayout.LEFT, 0.2f, editors);
    }
}
