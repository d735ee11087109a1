package dev.sluice.authoring;

import dev.sluice.authoring.choice.FieldRole;

/**
 * What one field of a log has been taken for.
 *
 * @param example one of its values, on one line and cut short
 */
public record FieldSummary(String name, FieldRole role, String example) {}
