/** Writes the stylesheets for events and for reference data. */
@NonNullByDefault
package dev.sluice.authoring.stylesheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
