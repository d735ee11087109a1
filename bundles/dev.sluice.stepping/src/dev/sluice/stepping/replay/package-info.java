/** Plays indexed records through a pipeline, with the state that the real run had for them. */
@NonNullByDefault
package dev.sluice.stepping.replay;

import org.eclipse.jdt.annotation.NonNullByDefault;
