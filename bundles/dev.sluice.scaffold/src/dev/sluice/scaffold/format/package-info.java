/** Recognises how a log is written, and says how Stroom is to parse it. */
@NonNullByDefault
package dev.sluice.scaffold.format;

import org.eclipse.jdt.annotation.NonNullByDefault;
