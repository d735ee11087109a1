package dev.sluice.ui.stepping;

import dev.sluice.application.session.SteppingSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.services.AbstractServiceFactory;
import org.eclipse.ui.services.IServiceLocator;

/** Makes the stepping session. There is one in a workbench, which every window and part shares. */
public final class SteppingServiceFactory extends AbstractServiceFactory {

    @Override
    @NonNullByDefault({})
    @SuppressWarnings("rawtypes")
    public Object create(Class type, IServiceLocator parent, IServiceLocator locator) {
        Object shared = parent.getService((Class<?>) type);
        if (shared != null) {
            return shared;
        }
        return type == SteppingSession.class
                ? locator.getService(WorkbenchSession.class).session()
                : new WorkbenchSession(locator);
    }
}
