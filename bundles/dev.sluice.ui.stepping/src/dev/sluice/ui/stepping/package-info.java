/** Joins a stepping session to the workbench. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package dev.sluice.ui.stepping;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
