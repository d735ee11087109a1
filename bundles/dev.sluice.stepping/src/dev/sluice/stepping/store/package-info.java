/** What a run in the background adds to, while other threads read it. */
@NonNullByDefault
package dev.sluice.stepping.store;

import org.eclipse.jdt.annotation.NonNullByDefault;
