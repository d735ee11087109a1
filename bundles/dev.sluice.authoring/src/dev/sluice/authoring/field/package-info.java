/** The fields of a log's records, and the role that each plays in an event. */
@NonNullByDefault
package dev.sluice.authoring.field;

import org.eclipse.jdt.annotation.NonNullByDefault;
