/** A second compilation of a stylesheet that tells of all it does. It explains results, and never decides them. */
@NonNullByDefault
package dev.sluice.xslt.trace;

import org.eclipse.jdt.annotation.NonNullByDefault;
