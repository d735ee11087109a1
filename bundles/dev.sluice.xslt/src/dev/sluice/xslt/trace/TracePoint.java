package dev.sluice.xslt.trace;

/**
 * A place in a stylesheet whose executions are counted.
 *
 * @param id its index among those of its stylesheet
 */
public record TracePoint(int id, Kind kind, StylesheetElement site) {
    public enum Kind {
        /** The body of a template or function. */
        CALL,
        INSTRUCTION,
        /** The content of an {@code xsl:if}, {@code xsl:when} or {@code xsl:otherwise}. */
        BRANCH,
        /** The use of a regular expression by the element. */
        REGEX
    }
}
