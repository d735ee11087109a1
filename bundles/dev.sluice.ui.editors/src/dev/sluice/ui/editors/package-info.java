/** The services through which stepping and the editors learn of each other. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package dev.sluice.ui.editors;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
