/** Lays out generated XML for people to read. */
@NonNullByDefault
package dev.sluice.authoring.code;

import org.eclipse.jdt.annotation.NonNullByDefault;
