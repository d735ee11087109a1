/** A tolerant tree of XPath text, with offsets. */
@NonNullByDefault
package dev.sluice.syntax.xpath;

import org.eclipse.jdt.annotation.NonNullByDefault;
