package dev.sluice.ui.workspace;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.services.AbstractServiceFactory;
import org.eclipse.ui.services.IServiceLocator;

/** Makes the open projects and their grants. There is one of each in a workbench, which every window and part shares. */
public final class WorkspaceServiceFactory extends AbstractServiceFactory {
    @Override
    @NonNullByDefault({})
    @SuppressWarnings("rawtypes")
    public Object create(Class type, IServiceLocator parent, IServiceLocator locator) {
        Object shared = parent.getService((Class<?>) type);
        if (shared != null) {
            return shared;
        }
        return type == ProjectGrants.class
                ? new ProjectGrants()
                : new OpenProjects(locator.getService(ProjectGrants.class));
    }
}
