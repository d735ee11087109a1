/** The open projects and their unsaved edits, as the platform sees them. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package dev.sluice.ui.workspace;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
