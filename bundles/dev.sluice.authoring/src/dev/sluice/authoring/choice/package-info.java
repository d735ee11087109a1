/** What a user may say about a log, to correct what Sluice would take it for. */
@NonNullByDefault
package dev.sluice.authoring.choice;

import org.eclipse.jdt.annotation.NonNullByDefault;
