package dev.sluice.ui.stepping;

import dev.sluice.application.session.SteppingSession;
import dev.sluice.application.session.trace.ExplanationModel;
import dev.sluice.ui.workspace.OpenProject;
import dev.sluice.ui.workspace.OpenProjects;
import dev.sluice.ui.workspace.ProjectGrants;
import java.util.Optional;
import org.eclipse.ui.part.ViewPart;

/** A view of the workbench's stepping session, which it gets from its site. */
public abstract class SteppingView extends ViewPart {
    private Runnable focus = () -> {};

    protected final SteppingSession session() {
        return getSite().getService(SteppingSession.class);
    }

    protected final ExplanationModel explanation() {
        return getSite().getService(WorkbenchSession.class).explanation();
    }

    protected final OpenProjects projects() {
        return getSite().getService(OpenProjects.class);
    }

    protected final ProjectGrants grants() {
        return getSite().getService(ProjectGrants.class);
    }

    /** The project whose sample is being stepped. */
    protected final Optional<OpenProject> project() {
        return getSite().getService(WorkbenchSession.class).project();
    }

    protected final LocationOpener locations() {
        return new LocationOpener(
                getSite().getService(WorkbenchSession.class), getSite().getPage());
    }

    /** @param action gives the focus to one of the view's controls */
    protected final void onFocus(Runnable action) {
        focus = action;
    }

    @Override
    public void setFocus() {
        focus.run();
    }
}
