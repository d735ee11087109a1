/** A sample's records on disk, each ready to be replayed. */
@NonNullByDefault
package dev.sluice.stepping.index;

import org.eclipse.jdt.annotation.NonNullByDefault;
