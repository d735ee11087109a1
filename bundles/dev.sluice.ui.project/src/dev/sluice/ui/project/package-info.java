/** The projects that the workbench has open, and how their documents reach editors. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package dev.sluice.ui.project;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
