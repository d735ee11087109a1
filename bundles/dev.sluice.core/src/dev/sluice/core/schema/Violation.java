package dev.sluice.core.schema;

/**
 * One way in which a document breaks its schema.
 *
 * @param unknownToSchema whether the schema has simply never heard of this element, attribute or enumerated value at
 *     this place, so that a later version of it might allow what this one refuses
 */
public record Violation(String message, boolean unknownToSchema) {}
