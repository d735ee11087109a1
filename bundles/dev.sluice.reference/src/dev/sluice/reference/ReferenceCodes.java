package dev.sluice.reference;

import dev.sluice.core.diagnostic.DiagnosticCode;

/** The diagnostics of reference data and lookups. */
public final class ReferenceCodes {
    public static final DiagnosticCode LOOKUP = new DiagnosticCode(
            "lookup",
            "A lookup missed or failed, met faults while loading its data, or was asked for a trace.",
            "Check the map, key and time that it names. Pass true() as ignoreWarnings where a miss is expected.");

    public static final DiagnosticCode MISS_IS_TRUE = new DiagnosticCode(
            "lookup-miss-is-true",
            "A key that is not found gives an empty document, which is true in a test and exists.",
            "Test string($v) or $v/node().");
    public static final DiagnosticCode DEFAULT_TIME = new DiagnosticCode(
            "lookup-default-time",
            "A lookup without a time uses the stream's creation time, not the event's, to choose among reference"
                    + " streams.",
            "Pass the event's time as the third argument.");
    public static final DiagnosticCode EMPTY_TIME = new DiagnosticCode(
            "lookup-empty-time",
            "A lookup whose time is () or null is skipped.",
            "Pass a real time, such as stroom:meta('CreatedTime').");
    public static final DiagnosticCode TOO_EARLY = new DiagnosticCode(
            "lookup-too-early",
            "The time of a lookup is before every stream of a reference feed.",
            "Backdate the feed's first stream.");
    public static final DiagnosticCode NEAR_MISS = new DiagnosticCode(
            "lookup-near-miss",
            "A key or map that was missed would match if trimmed, or in another case.",
            "Normalise both sides, with normalize-space() and lower-case().");
    public static final DiagnosticCode OLDER_STREAM = new DiagnosticCode(
            "lookup-older-stream",
            "Only a superseded reference stream has the key, and older streams never fill the gaps of a newer one.",
            "Make each stream complete.");
    public static final DiagnosticCode RANGE_KEY = new DiagnosticCode(
            "lookup-range-key",
            "A key that is not a number is an error in a map that has ranges.",
            "Test the key first, or keep keys and ranges in separate maps.");
    public static final DiagnosticCode NESTED_XML = new DiagnosticCode(
            "lookup-nested-xml",
            "A map before the last of a nested lookup gave XML, which was returned in place of the answer.",
            "Keep text in the maps that link to others.");
    public static final DiagnosticCode BITMAP_KEY_RANGE = new DiagnosticCode(
            "bitmap-key-range",
            "bitmap-lookup handles only 31 bits: a negative key gives nothing, and a larger one is an error.",
            "Split the mask in two.");
    public static final DiagnosticCode ENTRY_SKIPPED = new DiagnosticCode(
            "ref-entry-skipped",
            "An entry with no map, or with neither a key nor a range, is silently skipped.",
            "Mend the reference translation.");
    public static final DiagnosticCode VALUE_CARRIED_OVER = new DiagnosticCode(
            "ref-value-carried-over",
            "An entry without a value element takes the previous entry's value.",
            "Always write a value.");
    public static final DiagnosticCode BLANK_VALUE = new DiagnosticCode(
            "ref-blank-value",
            "A blank value is not stored, and deletes any earlier entry for its key.",
            "Store a marker instead.");
    public static final DiagnosticCode DUPLICATE_KEY = new DiagnosticCode(
            "ref-duplicate-key",
            "A key has two different values, and one of them is silently lost.",
            "Remove the duplicate, or set warnOnDuplicateKeys.");
    public static final DiagnosticCode KEY_TOO_LONG = new DiagnosticCode(
            "ref-key-too-long",
            "A key of over 501 bytes cannot be stored.",
            "Hash the key, in the reference data and in the lookup.");
    public static final DiagnosticCode RANGES_OVERLAP = new DiagnosticCode(
            "ref-ranges-overlap",
            "Ranges of one map overlap. Only the one that starts nearest below a key is tested, so keys in the other"
                    + " can be missed.",
            "Cut them into ranges that do not overlap.");
    public static final DiagnosticCode VALUE_TEXT_LOST = new DiagnosticCode(
            "ref-value-text-lost",
            "An XML value loses text beside its top-level element, and spaces between inline elements.",
            "Wrap the text in an element.");
    public static final DiagnosticCode VALUE_NAMESPACE = new DiagnosticCode(
            "ref-value-namespace",
            "An element in a value has no xmlns of its own, so it is in reference-data:2 and is invalid in an event.",
            "Give it the namespace of the output.");
    public static final DiagnosticCode LOAD_BLAMES_RECORD = new DiagnosticCode(
            "ref-load-blames-record",
            "Errors in reference data are logged by the first lookup to need it, so a good record is dropped for them.",
            "Mend the reference data at the place given.");
    public static final DiagnosticCode SAME_EFFECTIVE_TIME = new DiagnosticCode(
            "ref-same-effective-time",
            "Two streams of a reference feed have the same effective time, and a server may use either.",
            "Make the times differ.");
    public static final DiagnosticCode CONTEXT_LOAD_SILENT = new DiagnosticCode(
            "context-load-silent",
            "Context data is absent, has bad entries or cannot be parsed, and Stroom logs none of that.",
            "Supply or mend the part's context data.");

    private ReferenceCodes() {}
}
