/** The product: its start, its window and its preferences. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package dev.sluice.ui.app;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
