/** Makes a first translation of a log, or a reference feed of a table. */
@NonNullByDefault
package dev.sluice.authoring;

import org.eclipse.jdt.annotation.NonNullByDefault;
