package dev.sluice.syntax;

/** A stretch of text of one kind. What lies between tokens is plain text or white space. */
public record Token(Kind kind, int start, int end) {
    public enum Kind {
        /** The brackets of a tag, and the equals sign of an attribute. */
        PUNCTUATION,
        ELEMENT,
        /** The name of an element that has the prefix {@code xsl}. */
        INSTRUCTION,
        ATTRIBUTE,
        /** An attribute's value with its quotes, or those parts of it that are no XPath. */
        VALUE,
        COMMENT,
        /** A processing instruction, a DOCTYPE, or the brackets of a CDATA section. */
        DECLARATION,
        REFERENCE,
        /** XPath that is none of the following. */
        EXPRESSION,
        FUNCTION,
        VARIABLE,
        STRING
    }

    Token shiftedBy(int distance) {
        return new Token(kind, start + distance, end + distance);
    }
}
