package dev.sluice.ui.app;

import dev.sluice.ui.editors.ReferencesView;
import dev.sluice.ui.editors.SchemaView;
import dev.sluice.ui.editors.views.ProblemsView;
import dev.sluice.ui.editors.views.SnippetsView;
import dev.sluice.ui.project.tree.ProjectsView;
import dev.sluice.ui.stepping.SteppingViews;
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
        side.addView(SteppingViews.RECORDS);
        Stream.of(IPageLayout.ID_OUTLINE, SnippetsView.ID, SchemaView.ID).forEach(side::addPlaceholder);
        IPlaceholderFolderLayout insight = layout.createPlaceholderFolder("insight", IPageLayout.BOTTOM, 0.5f, "side");
        Stream.of(
                        WelcomeView.ID,
                        SteppingViews.ORIGIN,
                        SteppingViews.DEBUGGER,
                        SteppingViews.SPLITTER,
                        SteppingViews.COVERAGE)
                .forEach(insight::addPlaceholder);
        layout.addView(SteppingViews.INPUT, IPageLayout.BOTTOM, 0.5f, editors);
        IFolderLayout details = layout.createFolder("details", IPageLayout.BOTTOM, 0.62f, SteppingViews.INPUT);
        Stream.of(
                        SteppingViews.LOG,
                        ProblemsView.ID,
                        SteppingViews.TESTS,
                        SteppingViews.LOOKUPS,
                        SteppingViews.STATE,
                        SteppingViews.XPATH)
                .forEach(details::addView);
        Stream.of(SteppingViews.MAPS, ReferencesView.ID).forEach(details::addPlaceholder);
        layout.addView(SteppingViews.OUTPUT, IPageLayout.RIGHT, 0.45f, SteppingViews.INPUT);
        layout.addStandaloneView(SteppingViews.PIPELINE, false, IPageLayout.BOTTOM, 0.78f, editors);
        layout.addView(ProjectsView.ID, IPageLayout.LEFT, 0.25f, editors);
    }
}
