package dev.sluice.core.diagnostic;

/**
 * Which attribute of an element a diagnostic is about, and what is wrong with it.
 *
 * @param name as it is written, with any prefix
 */
public record AttributeFault(String name, Kind kind) {
    public enum Kind {
        BAD_VALUE,
        NOT_ALLOWED,
        MISSING
    }

    public static AttributeFault badValue(String name) {
        return new AttributeFault(name, Kind.BAD_VALUE);
    }
}
