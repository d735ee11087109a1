/** A tree of XML that is being typed, and the editing that needs nothing but its structure. */
@NonNullByDefault
package dev.sluice.language.xml;

import org.eclipse.jdt.annotation.NonNullByDefault;
