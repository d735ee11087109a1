/** Completion, hovers and refactorings. */
@NonNullByDefault
package dev.sluice.language.assist;

import org.eclipse.jdt.annotation.NonNullByDefault;
