package dev.sluice.ui.editors;

import dev.sluice.ui.workspace.OpenProjects;
import dev.sluice.ui.workspace.ProjectGrants;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.services.AbstractServiceFactory;
import org.eclipse.ui.services.IServiceLocator;

/** Makes the editors' two services. There is one of each in a workbench, which every window and part shares. */
public final class EditorServiceFactory extends AbstractServiceFactory {
    @Override
    @NonNullByDefault({})
    @SuppressWarnings("rawtypes")
    public Object create(Class type, IServiceLocator parent, IServiceLocator locator) {
        Object shared = parent.getService((Class<?>) type);
        if (shared != null) {
            return shared;
        }
        return type == EditorContext.class
                ? new EditorContext(locator.getService(OpenProjects.class), locator.getService(ProjectGrants.class))
                : new EditorOverlays();
    }
}
