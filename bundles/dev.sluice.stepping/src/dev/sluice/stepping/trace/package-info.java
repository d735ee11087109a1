/** Why a record gave what it did, and what the whole sample costs. All of it comes from traced runs, which decide nothing. */
@NonNullByDefault
package dev.sluice.stepping.trace;

import org.eclipse.jdt.annotation.NonNullByDefault;
