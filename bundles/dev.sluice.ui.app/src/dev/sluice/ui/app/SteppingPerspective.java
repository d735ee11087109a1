package dev.sluice.ui.app;

import dev.sluice.ui.common.ViewIds;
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
        side.addView(ViewIds.RECORDS);
        Stream.of(IPageLayout.ID_OUTLINE, ViewIds.SNIPPETS, ViewIds.SCHEMA).forEach(side::addPlaceholder);
        IPlaceholderFolderLayout insight = layout.createPlaceholderFolder("insight", IPageLayout.BOTTOM, 0.5f, "side");
        Stream.of(WelcomeView.ID, ViewIds.ORIGIN, ViewIds.DEBUGGER, ViewIds.SPLITTER, ViewIds.COVERAGE)
                .forEach(insight::addPlaceholder);
        layout.addView(ViewIds.INPUT, IPageLayout.BOTTOM, 0.5f, editors);
        IFolderLayout details = layout.createFolder("details", IPageLayout.BOTTOM, 0.62f, ViewIds.INPUT);
        Stream.of(ViewIds.LOG, ViewIds.PROBLEMS, ViewIds.TESTS, ViewIds.LOOKUPS, ViewIds.STATE, ViewIds.XPATH)
                .forEach(details::addView);
        Stream.of(ViewIds.MAPS, ViewIds.REFERENCES).forEach(details::addPlaceholder);
        layout.addView(ViewIds.OUTPUT, IPageLayout.RIGHT, 0.45f, ViewIds.INPUT);
        layout.addStandaloneView(ViewIds.PIPELINE, false, IPageLayout.BOTTOM, 0.78f, editors);
        layout.addView(ViewIds.PROJECTS, IPageLayout.LEFT, 0.25f, editors);
    }
}
