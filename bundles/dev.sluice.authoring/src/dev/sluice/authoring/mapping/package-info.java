/** Decides what a log's fields mean, and writes the stylesheet that says so. */
@NonNullByDefault
package dev.sluice.authoring.mapping;

import org.eclipse.jdt.annotation.NonNullByDefault;
