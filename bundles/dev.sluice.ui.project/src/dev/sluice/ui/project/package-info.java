/** What the Projects view and the wizards share. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package dev.sluice.ui.project;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
