/** The Log view. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package dev.sluice.ui.stepping.log;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
