/** Makes a first translation of a log, or a reference feed of a table. */
@NonNullByDefault
package dev.sluice.authoring.format;

import org.eclipse.jdt.annotation.NonNullByDefault;
