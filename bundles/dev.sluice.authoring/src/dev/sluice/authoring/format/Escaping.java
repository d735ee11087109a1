package dev.sluice.authoring.format;

/**
 * What a format writes in place of the characters that would end a value. A Data Splitter cannot undo that, so the stylesheet
 * does. Where only quoted values have escapes, the splitter marks those that have any by leaving their quotes on.
 */
public enum Escaping {
    NONE,
    /** RFC 4180: a quote is doubled. */
    DOUBLED_QUOTES,
    /** Between quotes, a backslash stands before a quote or a backslash. */
    QUOTED_BACKSLASHES,
    /** The same, and before a closing bracket as RFC 5424 has it, in the pairs within a line. The line's own text has none. */
    NESTED_BACKSLASHES,
    /** A backslash stands before a backslash, a bar or an equals sign, and {@code \n} and {@code \r} are line ends. */
    CEF,
    /** A backslash stands before punctuation only, so that one before a letter is itself. */
    PUNCTUATION,
    /** As in C, with bytes in hexadecimal. Apache, nginx and Zeek write these. */
    HEXADECIMAL,
    /** The Linux audit log writes all of an awkward value in hexadecimal, before which the splitter puts {@code \x}. */
    WHOLLY_HEXADECIMAL
}
