/** The diagnostics of recognising a log and drafting its translation. */
@NonNullByDefault
package dev.sluice.authoring.fault;

import org.eclipse.jdt.annotation.NonNullByDefault;
