/** The editor for documents and sample files, and the colouring that views share with it. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package dev.sluice.ui.editors;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
