/** The programs that the scripts in {@code releng} run. They are no part of the product. */
@NonNullByDefault
package dev.sluice.tools;

import org.eclipse.jdt.annotation.NonNullByDefault;
