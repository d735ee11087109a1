package dev.sluice.parsers.splitter;

import dev.sluice.core.diagnostic.Code;

/** The diagnostics of the Data Splitter. */
public final class SplitterCodes {
    public static final Code TEXT_SKIPPED = new Code(
            "ds-text-skipped",
            "An expression matched, but not at the front, so the text before the match was thrown away.",
            "Make the pattern cover that text, or set ignoreErrors on its group if it is meant to be skipped.");
    public static final Code TEXT_UNMATCHED = new Code(
            "ds-text-unmatched",
            "None of the expressions of a group, or of the root, matches the text that is left.",
            "Add an expression for such text, or end the group with <all/> to discard it.");
    public static final Code TOO_FEW_MATCHES = new Code(
            "ds-too-few-matches",
            "An expression has matched fewer times than its minMatch.",
            "Check the data, or remove minMatch.");
    public static final Code REGEX_TOO_COMPLEX = new Code(
            "ds-regex-too-complex",
            "A regular expression overflowed the stack, which counts as no match.",
            "Use character classes and possessive quantifiers, such as [^,]*+, in place of repeated alternatives.");
    public static final Code OVERFLOW = new Code(
            "ds-overflow",
            "A match at the root filled the buffer, so it is skipped up to the next place where the expression"
                    + " matches.",
            "Set bufferSize above twice the longest record.");
    public static final Code NO_SUCH_CAPTURE = new Code(
            "ds-no-such-capture",
            "A reference, or advance, names a capture that its expression does not have.",
            "Count the pattern's groups. A split has $0 and $1, and $2 and $3 only with an escape; all has only $0.");
    public static final Code VARIABLE_LIMIT = new Code(
            "ds-variable-limit",
            "A variable that is read from elsewhere holds at most 1,000 values, each under 1,000 characters.",
            "Read it from a later sibling of the var, where there is no limit.");
    public static final Code EXPRESSION_FAILED = new Code(
            "ds-expression-failed",
            "An expression could not be tried, and counts as no match.",
            "Follow the hint that comes with it.");
    public static final Code INPUT_ABANDONED = new Code(
            "ds-input-abandoned",
            "With ignoreErrors on the root, the first text that nothing matches silently ends the part.",
            "End the root with a catch-all <split delimiter=\"\\n\"/>, and raise bufferSize if records are long.");
    public static final Code RECORD_TOO_LONG = new Code(
            "ds-record-too-long",
            "A record does not fit in the splitter's buffer.",
            "Set bufferSize above twice the longest record.");
    public static final Code CONTROL_CHARACTERS = new Code(
            "ds-control-characters",
            "The splitter deletes every control character but tab and line feed before it matches anything.",
            "Replace them first, with a FindReplaceFilter.");
    public static final Code EARLIER_TEXT_SKIPPED = new Code(
            "ds-earlier-text-skipped",
            "An expression that matches anywhere beats a later one that matches at the front, whose text is then lost.",
            "Anchor the pattern with ^, or use matchOrder=\"any\".");
    public static final Code EDGE_FIELDS_TRIMMED = new Code(
            "ds-edge-fields-trimmed",
            "The $1 of a split is trimmed, which takes away leading tabs or spaces and so shifts the columns.",
            "Give the group $0.");
    public static final Code OUTER_QUOTES_STRIPPED = new Code(
            "ds-outer-quotes-stripped",
            "The $1 of a line's split loses the quote that opens the first field and the one that closes the last.",
            "Give the group $0.");
    public static final Code CONTAINER_UNCLOSED = new Code(
            "ds-container-unclosed",
            "A container was opened and never closed, so the fields or records after it were merged into one.",
            "Escape the stray marker, or use a regex.");
    public static final Code DOUBLED_QUOTES = new Code(
            "ds-doubled-quotes",
            "A quoted field holds a doubled quote, which the splitter leaves doubled.",
            "Undo it in XSLT, with replace().");
    public static final Code CONTAINER_LENGTHS = new Code(
            "ds-container-lengths",
            "A container's end is cut off by the length of its start marker, which is wrong when the two differ.",
            "Use a regex.");
    public static final Code CONTAINER_ONE_SIDED =
            new Code("ds-container-one-sided", "A split has only one of containerStart and containerEnd.", "Set both.");
    public static final Code MARKER_NOT_UNESCAPED = new Code(
            "ds-marker-not-unescaped",
            "Backslash escapes work in a delimiter, but escape and the container markers are taken literally.",
            "Write a character reference, such as &#9; or &#10;.");
    public static final Code BOOLEAN_IGNORED = new Code(
            "ds-boolean-ignored",
            "The schema allows a flag to be 1, or to have spaces round it, but only the exact text true switches it"
                    + " on.",
            "Write true.");
    public static final Code MIN_MATCH = new Code(
            "ds-min-match",
            "minMatch is checked after every match, so any value above 1 logs errors on good data.",
            "Remove it, and check the count in XSLT.");
    public static final Code ONLY_MATCH_AT_ROOT = new Code(
            "ds-only-match-at-root",
            "At the root, onlyMatch either never lets the expression match or, if it lists 1, limits nothing.",
            "Use maxMatch, or move the expression into a group.");
    public static final Code INDEX_IGNORED = new Code(
            "ds-index-ignored",
            "An index such as [1] has no effect on a capture, or on a variable set by an earlier sibling.",
            "Remove it.");
    public static final Code STALE_VARIABLE = new Code(
            "ds-stale-variable",
            "A variable gave a value left over from an earlier record.",
            "Let the expression that stores it be the first to match in its group.");
    public static final Code REVERSE_BACKWARDS = new Code(
            "ds-reverse-backwards",
            "In a reverse group, $2 and $3 of a split, and a capture of all the remaining text, stay back to front.",
            "Use $1, or a shorter capture.");
    public static final Code NOT_A_SPLITTER = new Code(
            "ds-not-a-splitter",
            "A converter without the text <dataSplitter is taken for an XML fragment wrapper.",
            "Give the root no prefix.");
    public static final Code EMPTY_CONCATENATION = new Code(
            "ds-empty-concatenation",
            "Stroom crashes when every part of a concatenation is absent.",
            "Add +' ', which is trimmed away.");
    public static final Code INVERTED_FIELD = new Code(
            "ds-inverted-field",
            "A field that is a lone container marker gives a capture of negative length, which Stroom cannot join,"
                    + " store or search.",
            "Use a regex.");
    public static final Code REVERSE_WHOLE_TEXT = new Code(
            "ds-reverse-whole-text",
            "Stroom cannot join or store a capture of all the remaining text of a reverse group.",
            "Write the values apart, and join them in XSLT.");
    public static final Code REVERSE_ANY = new Code(
            "ds-reverse-any",
            "Stroom crashes on a group that has both reverse and matchOrder=\"any\".",
            "Drop one of the two.");
    public static final Code ENDLESS_MATCH = new Code(
            "ds-endless-match",
            "An expression would match for ever without consuming anything, and Stroom would hang.",
            "Make the pattern consume text, and remove empty container markers.");
    public static final Code HEADING_MISSING = new Code(
            "ds-heading-missing",
            "A field has a value but no name, because the line taken for the heading has no such column.",
            "If a title or an empty line stands above the heading, skip it with a split that has a maxMatch; else"
                    + " check the row's separators and quotes.");
    public static final Code OTHER_SEPARATOR = new Code(
            "ds-other-separator",
            "A split never found its delimiter, while every line held another common separator.",
            "Change the delimiter, or save the file with the expected one.");
    public static final Code EMPTY_ROW = new Code(
            "ds-empty-row",
            "A row of nothing but separators, as spreadsheets save an empty one, became a record without values.",
            "Skip such records in XSLT, or match them first with a regex that writes no data.");

    private SplitterCodes() {}
}
