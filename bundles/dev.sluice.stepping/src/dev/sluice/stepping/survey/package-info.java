/** Watches the real run of a whole sample, to say what it does with each record. */
@NonNullByDefault
package dev.sluice.stepping.survey;

import org.eclipse.jdt.annotation.NonNullByDefault;
