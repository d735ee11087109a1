/** The Input and Output views. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package dev.sluice.ui.stepping.panes;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
