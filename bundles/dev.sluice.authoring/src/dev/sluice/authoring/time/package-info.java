/** Finds the fields that hold a record's time, and how to read them. */
@NonNullByDefault
package dev.sluice.authoring.time;

import org.eclipse.jdt.annotation.NonNullByDefault;
