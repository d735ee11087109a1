/** Recognises a log's format, and writes the converter that parses it. */
@NonNullByDefault
package dev.sluice.authoring.format;

import org.eclipse.jdt.annotation.NonNullByDefault;
