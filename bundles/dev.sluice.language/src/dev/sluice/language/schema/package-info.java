/** What a schema allows, in the terms that an editor needs. */
@NonNullByDefault
package dev.sluice.language.schema;

import org.eclipse.jdt.annotation.NonNullByDefault;
