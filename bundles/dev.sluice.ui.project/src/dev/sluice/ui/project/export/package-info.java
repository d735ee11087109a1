/** The export of a project as a pack for Stroom. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package dev.sluice.ui.project.export;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
