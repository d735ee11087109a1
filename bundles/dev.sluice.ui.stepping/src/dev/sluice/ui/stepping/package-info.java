/** The state of stepping, which all of its views show and its commands change. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package dev.sluice.ui.stepping;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
