/** A tolerant tree of XML text, with offsets. */
@NonNullByDefault
package dev.sluice.syntax.xml;

import org.eclipse.jdt.annotation.NonNullByDefault;
