package dev.sluice.parsers;

import dev.sluice.core.diagnostic.DiagnosticCode;

/** The diagnostics of decoding, of readers, and of the XML and JSON parsers. */
public final class ParserCodes {
    public static final DiagnosticCode CONVERTER_INVALID = new DiagnosticCode(
            "converter-invalid",
            "A text converter cannot be loaded, so no input is read.",
            "Mend the converter at the place given.");
    public static final DiagnosticCode PARSER_STOPPED = new DiagnosticCode(
            "parser-stopped",
            "The parser, or a reader before it, met something on which Stroom crashes or hangs. The rest of the part"
                    + " is lost.",
            "Follow the hint that comes with it.");
    public static final DiagnosticCode RECORD_OVER_LIMIT = new DiagnosticCode(
            "record-over-limit",
            "A record is longer, or more deeply nested, than Sluice allows. The rest of the part is lost.",
            "If the whole file has been taken for one record, raise the splitDepth.");
    public static final DiagnosticCode ENCODING_UNSUPPORTED = new DiagnosticCode(
            "encoding-unsupported",
            "A feed or a writer names a character encoding that Java does not have.",
            "Use a name such as UTF-8, UTF-16LE or windows-1252.");
    public static final DiagnosticCode XML_MALFORMED = new DiagnosticCode(
            "xml-malformed",
            "The input is not well-formed XML, or has a DOCTYPE. The rest of the part is lost.",
            "Mend the data at source, or put a reader that cleans it before the parser.");
    public static final DiagnosticCode JSON_MALFORMED = new DiagnosticCode(
            "json-malformed",
            "The input is not JSON, or exceeds one of the parser's limits. The rest of the part is lost.",
            "Mend the data at source, or relax the parser's properties.");
    public static final DiagnosticCode JSON_STRING_CUT = new DiagnosticCode(
            "json-string-cut",
            "A string was as long as stringTruncateLength, and has been cut to that length.",
            "Raise stringTruncateLength.");
    public static final DiagnosticCode TEXT_CHANGED = new DiagnosticCode(
            "text-changed",
            "A reader removed, replaced or escaped some of the input.",
            "Nothing, if that is what it is there for. Most readers have a property that silences this.");
    public static final DiagnosticCode FIND_FAILED = new DiagnosticCode(
            "find-failed",
            "A FindReplaceFilter has a bad pattern, or a match outgrew its buffer. From there on the text passes"
                    + " unchanged.",
            "Mend the pattern, or raise bufferSize.");
    public static final DiagnosticCode BLANK_START_SKIPPED = new DiagnosticCode(
            "blank-start-skipped",
            "Stroom silently skips a part whose first 100 bytes are blank, even if data follows.",
            "Strip the padding at source.");
    public static final DiagnosticCode UNDECODABLE_BYTES = new DiagnosticCode(
            "undecodable-bytes",
            "Some bytes are not text in the feed's encoding, and silently became U+FFFD.",
            "Set the feed's encoding to that of the file.");
    public static final DiagnosticCode ENCODING_SUSPECT = new DiagnosticCode(
            "encoding-suspect",
            "The input decodes without fault, but looks as if it was saved in another encoding than the feed's.",
            "Set the feed's encoding to that of the file.");
    public static final DiagnosticCode BOM_KEPT = new DiagnosticCode(
            "bom-kept",
            "A byte-order mark reached the parser as U+FEFF. It spoils the first field or heading, and XML and JSON"
                    + " refuse it.",
            "Put a BOMRemovalFilterInput before the parser.");
    public static final DiagnosticCode BOM_PARTIAL_MATCH = new DiagnosticCode(
            "bom-partial-match",
            "BOMRemovalFilterInput drops one byte for each that agrees with the mark, even when there is no whole"
                    + " mark.",
            "Remove the filter.");
    public static final DiagnosticCode INVALID_CHAR_FALSE_END = new DiagnosticCode(
            "invalid-char-false-end",
            "When invalid characters fill one whole read, their remover reports the end of the input, and the rest is"
                    + " lost.",
            "Use InvalidXMLCharFilterReader, which replaces them, or put the remover last.");
    public static final DiagnosticCode FIND_BACKSLASH_LOST = new DiagnosticCode(
            "find-backslash-lost",
            "A FindReplaceFilter undoes Java escapes in its pattern first, so \\d becomes d.",
            "Set escapeFind to false.");
    public static final DiagnosticCode FIND_MISSED_AT_EDGE = new DiagnosticCode(
            "find-missed-at-edge",
            "A match that runs past the end of a FindReplaceFilter's buffer is missed, or stops all replacing.",
            "Raise bufferSize above the longest match.");
    public static final DiagnosticCode FIND_CONTEXT_LOST = new DiagnosticCode(
            "find-context-lost",
            "After each replacement a FindReplaceFilter forgets the text before, which misleads anchors, look-behind"
                    + " and empty matches.",
            "Capture the context in the pattern, and write it back in the replacement.");
    public static final DiagnosticCode FIND_BAD_REPLACEMENT = new DiagnosticCode(
            "find-bad-replacement",
            "A replacement names a group that the pattern lacks, or has a stray $ or backslash, and Stroom crashes at"
                    + " the first match.",
            "Put a backslash before a literal $ or backslash.");
    public static final DiagnosticCode BAD_TEXT_RUNAWAY = new DiagnosticCode(
            "bad-text-runaway",
            "BadTextXMLFilterReader took markup for the text of a listed element, and escaped it up to a later end"
                    + " tag.",
            "Expand empty tags first, with a FindReplaceFilter.");
    public static final DiagnosticCode BAD_TEXT_DOUBLE_ESCAPE = new DiagnosticCode(
            "bad-text-double-escape",
            "BadTextXMLFilterReader escapes references that were already sound, so &amp; ends up as &amp;amp;.",
            "Take the element off the list.");
    public static final DiagnosticCode BAD_TEXT_TAIL_DROPPED = new DiagnosticCode(
            "bad-text-tail-dropped",
            "BadTextXMLFilterReader silently drops whatever is unfinished when the input ends.",
            "Close the last tag.");
    public static final DiagnosticCode BAD_TEXT_UNSCANNABLE = new DiagnosticCode(
            "bad-text-unscannable",
            "BadTextXMLFilterReader crashes on an unclosed quote, such as an apostrophe in a comment, on </ without a"
                    + " name, and on a piece of over a million characters.",
            "Remove comments first, with a FindReplaceFilter.");
    public static final DiagnosticCode FRAGMENT_NEVER_READ = new DiagnosticCode(
            "fragment-never-read",
            "A fragment wrapper never includes the input, so none of it is read.",
            "Declare <!ENTITY fragment SYSTEM \"fragment\">, and write &fragment; in the root.");
    public static final DiagnosticCode FRAGMENT_READ_TWICE = new DiagnosticCode(
            "fragment-read-twice",
            "A fragment wrapper includes the input twice, on which Stroom crashes.",
            "Keep one reference.");
    public static final DiagnosticCode JSON_STRING_TRUNCATED = new DiagnosticCode(
            "json-string-truncated",
            "The end of a JSON string was lost, perhaps inside a surrogate pair.",
            "Raise the parser's stringTruncateLength.");
    public static final DiagnosticCode JSON_REST_LOST = new DiagnosticCode(
            "json-rest-lost",
            "One fault in JSON loses every later value of the part, and the good records of the current batch.",
            "Mend the value at source.");
    public static final DiagnosticCode JSON_MANY_ROOTS = new DiagnosticCode(
            "json-many-roots",
            "Without an added root each top-level JSON value is a root, and splitting merges their children under the"
                    + " first.",
            "Set addRootObject to true.");

    private ParserCodes() {}
}
