package dev.sluice.core.schema;

import dev.sluice.core.diagnostic.AttributeFault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One way in which a document breaks its schema.
 *
 * @param depth that of the element at fault, which is 1 for the root
 * @param attribute its attribute that is at fault, if one is
 */
public record SchemaViolation(
        String message, int depth, @Nullable AttributeFault attribute) {}
