/** The Projects view, and its commands. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package dev.sluice.ui.project.tree;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
