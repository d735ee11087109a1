package dev.sluice.parsers;

import dev.sluice.core.diagnostic.DiagnosticCode;

/** The diagnostics of the Data Splitter. */
public final class SplitterCodes {
    public static final DiagnosticCode TEXT_SKIPPED = new DiagnosticCode(
            "ds-text-skipped",
            "An expression matched, but not at the front, so the text before the match was thrown away.",
            "Make the pattern cover that text, or set ignoreErrors on its group if it is meant to be skipped.");
    public static final DiagnosticCode TEXT_UNMATCHED = new DiagnosticCode(
            "ds-text-unmatched",
            "None of the expressions of a group, or of the root, matches the text that is left.",
            "Add an expression for such text, or end the group with <all/> to discard it.");
    public static final DiagnosticCode TOO_FEW_MATCHES = new DiagnosticCode(
            "ds-too-few-matches",
            "An expression has matched fewer times than its minMatch.",
            "Check the data, or remove minMatch.");
    public static final DiagnosticCode REGEX_TOO_COMPLEX = new DiagnosticCode(
            "ds-regex-too-complex",
            "A regular expression overflowed the stack, which counts as no match.",
            "Use character classes and possessive quantifiers, such as [^,]*+, in place of repeated alternatives.");
    public static final DiagnosticCode OVERFLOW = new DiagnosticCode(
            "ds-overflow",
            "A match at the root filled the buffer, so it is skipped up to the next place where the expression"
                    + " matches.",
            "Set bufferSize above twice the longest record.");
    public static final DiagnosticCode NO_SUCH_CAPTURE = new DiagnosticCode(
            "ds-no-such-capture",
            "A reference, or advance, names a capture that its expression does not have.",
            "Count the pattern's groups. A split has $0 and $1, and $2 and $3 only with an escape; all has only $0.");
    public static final DiagnosticCode VARIABLE_LIMIT = new DiagnosticCode(
            "ds-variable-limit",
            "A variable that is read from elsewhere holds at most 1,000 values, each under 1,000 characters.",
            "Read it from a later sibling of the var, where there is no limit.");
    public static final DiagnosticCode EXPRESSION_FAILED = new DiagnosticCode(
            "ds-expression-failed",
            "An expression could not be tried, and counts as no match.",
            "Follow the hint that comes with it.");
    public static final DiagnosticCode INPUT_ABANDONED = new DiagnosticCode(
            "ds-input-abandoned",
            "With ignoreErrors on the root, the first text that nothing matches silently ends the part.",
            "End the root with a catch-all <split delimiter=\"\\n\"/>, and raise bufferSize if records are long.");
    public static final DiagnosticCode RECORD_TOO_LONG = new DiagnosticCode(
            "ds-record-too-long",
            "A record does not fit in the splitter's buffer.",
            "Set bufferSize above twice the longest record.");
    public static final DiagnosticCode CONTROL_CHARACTERS = new DiagnosticCode(
            "ds-control-characters",
            "The splitter deletes every control character but tab and line feed before it matches anything.",
            "Replace them first, with a FindReplaceFilter.");
    public static final DiagnosticCode EARLIER_TEXT_SKIPPED = new DiagnosticCode(
            "ds-earlier-text-skipped",
            "An expression that matches anywhere beats a later one that matches at the front, whose text is then lost.",
            "Anchor the pattern with ^, or use matchOrder=\"any\".");
    public static final DiagnosticCode EDGE_FIELDS_TRIMMED = new DiagnosticCode(
            "ds-edge-fields-trimmed",
            "The $1 of a split is trimmed, which takes away leading tabs or spaces and so shifts the columns.",
            "Give the group $0.");
    public static final DiagnosticCode OUTER_QUOTES_STRIPPED = new DiagnosticCode(
            "ds-outer-quotes-stripped",
            "The $1 of a line's split loses the quote that opens the first field and the one that closes the last.",
            "Give the group $0.");
    public static final DiagnosticCode CONTAINER_UNCLOSED = new DiagnosticCode(
            "ds-container-unclosed",
            "A container was opened and never closed, so the fields or records after it were merged into one.",
            "Escape the stray marker, or use a regex.");
    public static final DiagnosticCode DOUBLED_QUOTES = new DiagnosticCode(
            "ds-doubled-quotes",
            "A quoted field holds a doubled quote, which the splitter leaves doubled.",
            "Undo it in XSLT, with replace().");
    public static final DiagnosticCode CONTAINER_LENGTHS = new DiagnosticCode(
            "ds-container-lengths",
            "A container's end is cut off by the length of its start marker, which is wrong when the two differ.",
            "Use a regex.");
    public static final DiagnosticCode CONTAINER_ONE_SIDED = new DiagnosticCode(
            "ds-container-one-sided", "A split has only one of containerStart and containerEnd.", "Set both.");
    public static final DiagnosticCode MARKER_NOT_UNESCAPED = new DiagnosticCode(
            "ds-marker-not-unescaped",
            "Backslash escapes work in a delimiter, but escape and the container markers are taken literally.",
            "Write a character reference, such as &#9; or &#10;.");
    public static final DiagnosticCode BOOLEAN_IGNORED = new DiagnosticCode(
            "ds-boolean-ignored",
            "The schema allows a flag to be 1, or to have spaces round it, but only the exact text true switches it"
                    + " on.",
            "Write true.");
    public static final DiagnosticCode MIN_MATCH = new DiagnosticCode(
            "ds-min-match",
            "minMatch is checked after every match, so any value above 1 logs errors on good data.",
            "Remove it, and check the count in XSLT.");
    public static final DiagnosticCode ONLY_MATCH_AT_ROOT = new DiagnosticCode(
            "ds-only-match-at-root",
            "At the root, onlyMatch either never lets the expression match or, if it lists 1, limits nothing.",
            "Use maxMatch, or move the expression into a group.");
    public static final DiagnosticCode INDEX_IGNORED = new DiagnosticCode(
            "ds-index-ignored",
            "An index such as [1] has no effect on a capture, or on a variable set by an earlier sibling.",
            "Remove it.");
    public static final DiagnosticCode STALE_VARIABLE = new DiagnosticCode(
            "ds-stale-variable",
            "A variable gave a value left over from an earlier record.",
            "Let the expression that stores it be the first to match in its group.");
    public static final DiagnosticCode REVERSE_BACKWARDS = new DiagnosticCode(
            "ds-reverse-backwards",
            "In a reverse group, $2 and $3 of a split, and a capture of all the remaining text, stay back to front.",
            "Use $1, or a shorter capture.");
    public static final DiagnosticCode NOT_A_SPLITTER = new DiagnosticCode(
            "ds-not-a-splitter",
            "A converter without the text <dataSplitter is taken for an XML fragment wrapper.",
            "Give the root no prefix.");
    public static final DiagnosticCode EMPTY_CONCATENATION = new DiagnosticCode(
            "ds-empty-concatenation",
            "Stroom crashes when every part of a concatenation is absent.",
            "Add +' ', which is trimmed away.");
    public static final DiagnosticCode INVERTED_FIELD = new DiagnosticCode(
            "ds-inverted-field",
            "A field that is a lone container marker gives a capture of negative length, which Stroom cannot join,"
                    + " store or search.",
            "Use a regex.");
    public static final DiagnosticCode REVERSE_WHOLE_TEXT = new DiagnosticCode(
            "ds-reverse-whole-text",
            "Stroom cannot join or store a capture of all the remaining text of a reverse group.",
            "Write the values apart, and join them in XSLT.");
    public static final DiagnosticCode REVERSE_ANY = new DiagnosticCode(
            "ds-reverse-any",
            "Stroom crashes on a group that has both reverse and matchOrder=\"any\".",
            "Drop one of the two.");
    public static final DiagnosticCode ENDLESS_MATCH = new DiagnosticCode(
            "ds-endless-match",
            "An expression would match for ever without consuming anything, and Stroom would hang.",
            "Make the pattern consume text, and remove empty container markers.");
    public static final DiagnosticCode HEADING_MISSING = new DiagnosticCode(
            "ds-heading-missing",
            "A field has a value but no name, because the line taken for the heading has no such column.",
            "If a title or an empty line stands above the heading, skip it with a split that has a maxMatch; else"
                    + " check the row's separators and quotes.");
    public static final DiagnosticCode OTHER_SEPARATOR = new DiagnosticCode(
            "ds-other-separator",
            "A split never found its delimiter, while every line held another common separator.",
            "Change the delimiter, or save the file with the expected one.");
    public static final DiagnosticCode EMPTY_ROW = new DiagnosticCode(
            "ds-empty-row",
            "A row of nothing but separators, as spreadsheets save an empty one, became a record without values.",
            "Skip such records in XSLT, or match them first with a regex that writes no data.");

    private SplitterCodes() {}
}
