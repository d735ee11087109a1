/** A tolerant parser of XPath 3.1, which keeps just enough structure to follow paths and scopes. */
@NonNullByDefault
package dev.sluice.language.xpath;

import org.eclipse.jdt.annotation.NonNullByDefault;
