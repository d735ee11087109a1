package dev.sluice.reference;

import dev.sluice.core.diagnostic.Code;

/** The diagnostics of reference data and lookups. */
public final class ReferenceCodes {
    public static final Code LOOKUP = new Code(
            "lookup",
            "A lookup missed or failed, met faults while loading its data, or was asked for a trace.",
            "Check the map, key and time that it names. Pass true() as ignoreWarnings where a miss is expected.");

    public static final Code MISS_IS_TRUE = new Code(
            "lookup-miss-is-true",
            "A key that is not found gives an empty document, which is true in a test and exists.",
            "Test string($v) or $v/node().");
    public static final Code DEFAULT_TIME = new Code(
            "lookup-default-time",
            "A lookup without a time uses the stream's creation time, not the event's, to choose among reference"
                    + " streams.",
            "Pass the event's time as the third argument.");
    public static final Code EMPTY_TIME = new Code(
            "lookup-empty-time",
            "A lookup whose time is () or null is skipped.",
            "Pass a real time, such as stroom:meta('CreatedTime').");
    public static final Code TOO_EARLY = new Code(
            "lookup-too-early",
            "The time of a lookup is before every stream of a reference feed.",
            "Backdate the feed's first stream.");
    public static final Code NEAR_MISS = new Code(
            "lookup-near-miss",
            "A key or map that was missed would match if trimmed, or in another case.",
            "Normalise both sides, with normalize-space() and lower-case().");
    public static final Code OLDER_STREAM = new Code(
            "lookup-older-stream",
            "Only a superseded reference stream has the key, and older streams never fill the gaps of a newer one.",
            "Make each stream complete.");
    public static final Code RANGE_KEY = new Code(
            "lookup-range-key",
            "A key that is not a number is an error in a map that has ranges.",
            "Test the key first, or keep keys and ranges in separate maps.");
    public static final Code NESTED_XML = new Code(
            "lookup-nested-xml",
            "A map before the last of a nested lookup gave XML, which was returned in place of the answer.",
            "Keep text in the maps that link to others.");
    public static final Code BITMAP_KEY_RANGE = new Code(
            "bitmap-key-range",
            "bitmap-lookup handles only 31 bits: a negative key gives nothing, and a larger one is an error.",
            "Split the mask in two.");
    public static final Code ENTRY_SKIPPED = new Code(
            "ref-entry-skipped",
            "An entry with no map, or with neither a key nor a range, is silently skipped.",
            "Mend the reference translation.");
    public static final Code VALUE_CARRIED_OVER = new Code(
            "ref-value-carried-over",
            "An entry without a value element takes the previous entry's value.",
            "Always write a value.");
    public static final Code BLANK_VALUE = new Code(
            "ref-blank-value",
            "A blank value is not stored, and deletes any earlier entry for its key.",
            "Store a marker instead.");
    public static final Code DUPLICATE_KEY = new Code(
            "ref-duplicate-key",
            "A key has two different values, and one of them is silently lost.",
            "Remove the duplicate, or set warnOnDuplicateKeys.");
    public static final Code KEY_TOO_LONG = new Code(
            "ref-key-too-long",
            "A key of over 501 bytes cannot be stored.",
            "Hash the key, in the reference data and in the lookup.");
    public static final Code RANGES_OVERLAP = new Code(
            "ref-ranges-overlap",
            "Ranges of one map overlap. Only the one that starts nearest below a key is tested, so keys in the other"
                    + " can be missed.",
            "Cut them into ranges that do not overlap.");
    public static final Code VALUE_TEXT_LOST = new Code(
            "ref-value-text-lost",
            "An XML value loses text beside its top-level element, and spaces between inline elements.",
            "Wrap the text in an element.");
    public static final Code VALUE_NAMESPACE = new Code(
            "ref-value-namespace",
            "An element in a value has no xmlns of its own, so it is in reference-data:2 and is invalid in an event.",
            "Give it the namespace of the output.");
    public static final Code LOAD_BLAMES_RECORD = new Code(
            "ref-load-blames-record",
            "Errors in reference data are logged by the first lookup to need it, so a good record is dropped for them.",
            "Mend the reference data at the place given.");
    public static final Code SAME_EFFECTIVE_TIME = new Code(
            "ref-same-effective-time",
            "Two streams of a reference feed have the same effective time, and a server may use either.",
            "Make the times differ.");
    public static final Code CONTEXT_LOAD_SILENT = new Code(
            "context-load-silent",
            "Context data is absent, has bad entries or cannot be parsed, and Stroom logs none of that.",
            "Supply or mend the part's context data.");

    private ReferenceCodes() {}
}
