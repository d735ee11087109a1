package dev.sluice.xslt;

/**
 * What lies behind a problem in a stylesheet, so that an editor can mark the very name at fault.
 *
 * @param name the local name, prefix or {@code href} at fault; empty if the kind has none
 */
public record CompileCause(Kind kind, String name) {
    static final CompileCause OTHER = new CompileCause(Kind.OTHER, "");
    static final CompileCause MALFORMED = new CompileCause(Kind.MALFORMED, "");

    public enum Kind {
        /** The text is not well-formed XML. */
        MALFORMED,
        UNDECLARED_PREFIX,
        /** A variable, parameter, template, key, attribute set or stylesheet that is used does not exist. */
        UNDECLARED_NAME,
        UNKNOWN_ATTRIBUTE,
        /** No function has that name and that number of arguments. */
        UNKNOWN_FUNCTION,
        /** Only another version of Stroom would take that call of a {@code stroom:} function. */
        FUNCTION_OF_ANOTHER_VERSION,
        /** The array that a function gives is used as if it were a sequence. */
        ARRAY_AS_SEQUENCE,
        OTHER
    }

    public boolean is(Kind otherKind, String otherName) {
        return kind == otherKind && name.equals(otherName);
    }
}
