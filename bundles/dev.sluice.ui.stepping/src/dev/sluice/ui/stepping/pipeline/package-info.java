/** The Pipeline view: the stepping controls, above a drawing of the elements. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package dev.sluice.ui.stepping.pipeline;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
