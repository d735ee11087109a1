package dev.sluice.ui.app;

import dev.sluice.ui.editors.ReferencesView;
import dev.sluice.ui.editors.SchemaView;
import dev.sluice.ui.editors.views.ProblemsView;
import dev.sluice.ui.editors.views.SnippetsView;
import dev.sluice.ui.project.tree.ProjectsView;
import dev.sluice.ui.stepping.insight.CoverageView;
import dev.sluice.ui.stepping.insight.DebuggerView;
import dev.sluice.ui.stepping.insight.OriginView;
import dev.sluice.ui.stepping.insight.SplitterView;
import dev.sluice.ui.stepping.inspect.LookupsView;
import dev.sluice.ui.stepping.inspect.MapsView;
import dev.sluice.ui.stepping.inspect.StateView;
import dev.sluice.ui.stepping.inspect.XPathView;
import dev.sluice.ui.stepping.log.LogView;
import dev.sluice.ui.stepping.panes.InputView;
import dev.sluice.ui.stepping.panes.OutputView;
import dev.sluice.ui.stepping.pipeline.PipelineView;
import dev.sluice.ui.stepping.records.RecordsView;
import dev.sluice.ui.stepping.tests.TestsView;
import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IPlaceholderFolderLayout;

/** The code above, the pipeline across the middle, and the record's input, output and log below. All the records are on the right. */
public final class SteppingPerspective implements IPerspectiveFactory {
    static final String ID = "dev.sluice.ui.app.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        IFolderLayout side = layout.createFolder("side", IPageLayout.RIGHT, 0.74f, editors);
        side.addView(RecordsView.ID);
        Stream.of(IPageLayout.ID_OUTLINE, SnippetsView.ID, SchemaView.ID).forEach(side::addPlaceholder);
        IPlaceholderFolderLayout insight = layout.createPlaceholderFolder("insight", IPageLayout.BOTTOM, 0.5f, "side");
        Stream.of(WelcomeView.ID, OriginView.ID, DebuggerView.ID, SplitterView.ID, CoverageView.ID)
                .forEach(insight::addPlaceholder);
        layout.addView(InputView.ID, IPageLayout.BOTTOM, 0.5f, editors);
        IFolderLayout details = layout.createFolder("details", IPageLayout.BOTTOM, 0.62f, InputView.ID);
        Stream.of(LogView.ID, ProblemsView.ID, TestsView.ID, LookupsView.ID, StateView.ID, XPathView.ID)
                .forEach(details::addView);
        Stream.of(MapsView.ID, ReferencesView.ID).forEach(details::addPlaceholder);
        layout.addView(OutputView.ID, IPageLayout.RIGHT, 0.45f, InputView.ID);
        layout.addStandaloneView(PipelineView.ID, false, IPageLayout.BOTTOM, 0.78f, editors);
        layout.addView(ProjectsView.ID, IPageLayout.LEFT, 0.25f, editors);
    }
}
