package dev.sluice.ui.workspace;

import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;

/** Where a workspace keeps its unsaved edits and its grants. The name is stored in users' workspaces, and so follows no bundle's. */
final class WorkspaceState {
    static final String NAME = "dev.sluice.ui.project";

    private WorkspaceState() {}

    static IPath folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(WorkspaceState.class))
                .removeLastSegments(1)
                .append(NAME);
    }
}
