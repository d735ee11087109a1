/** The run of a whole sample, and what it makes of each record. */
@NonNullByDefault
package dev.sluice.stepping.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
