/** What a stylesheet means: its modules, names and scopes, and where it is in its input and its output. */
@NonNullByDefault
package dev.sluice.language.xslt;

import org.eclipse.jdt.annotation.NonNullByDefault;
