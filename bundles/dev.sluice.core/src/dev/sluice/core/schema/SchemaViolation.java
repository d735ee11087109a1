package dev.sluice.core.schema;

/** One way in which a document breaks its schema. */
public record SchemaViolation(String message) {}
