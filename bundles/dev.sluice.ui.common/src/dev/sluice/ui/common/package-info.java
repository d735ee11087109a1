/** Jobs and icons that the workbench's bundles share. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package dev.sluice.ui.common;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
