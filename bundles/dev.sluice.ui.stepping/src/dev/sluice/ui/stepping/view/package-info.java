/** What the views of a stepping session share. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package dev.sluice.ui.stepping.view;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
