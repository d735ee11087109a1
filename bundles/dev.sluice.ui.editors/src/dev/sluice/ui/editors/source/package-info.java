/** The editor for the text of documents and sample files, and the views that its commands fill. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package dev.sluice.ui.editors.source;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
