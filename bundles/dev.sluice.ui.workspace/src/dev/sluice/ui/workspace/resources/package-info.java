/** Shows the open projects to the platform as resources, with documents under their own names, and tells it of each change. */
@NonNullByDefault
package dev.sluice.ui.workspace.resources;

import org.eclipse.jdt.annotation.NonNullByDefault;
