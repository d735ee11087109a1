/** The problems that can be seen without a run, and their cures. */
@NonNullByDefault
package dev.sluice.language.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
