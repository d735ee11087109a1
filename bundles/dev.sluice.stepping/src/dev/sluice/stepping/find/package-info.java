/** Finds records: by verdict, by raw text, and by what an element makes of them. */
@NonNullByDefault
package dev.sluice.stepping.find;

import org.eclipse.jdt.annotation.NonNullByDefault;
