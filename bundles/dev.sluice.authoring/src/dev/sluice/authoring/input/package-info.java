/** Finds the files of a log, and reads them as lines of text. */
@NonNullByDefault
package dev.sluice.authoring.input;

import org.eclipse.jdt.annotation.NonNullByDefault;
