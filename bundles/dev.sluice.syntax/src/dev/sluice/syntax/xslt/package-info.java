/** A stylesheet's text as a tree, with its expressions and the names that it uses. */
@NonNullByDefault
package dev.sluice.syntax.xslt;

import org.eclipse.jdt.annotation.NonNullByDefault;
