/** The ways in which logs write a time and its zone. */
@NonNullByDefault
package dev.sluice.authoring.timestamp;

import org.eclipse.jdt.annotation.NonNullByDefault;
