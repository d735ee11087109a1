/** Passes events into Saxon and out of it, without going by way of SAX. */
@NonNullByDefault
package dev.sluice.xslt.tree;

import org.eclipse.jdt.annotation.NonNullByDefault;
