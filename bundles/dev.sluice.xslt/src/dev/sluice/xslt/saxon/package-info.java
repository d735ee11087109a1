/** What Sluice hands to Saxon or takes from it: trees and events without SAX, wrapped expressions, and a failure that it cannot catch. */
@NonNullByDefault
package dev.sluice.xslt.saxon;

import org.eclipse.jdt.annotation.NonNullByDefault;
