package dev.sluice.core.diagnostic;

/** Bounds that lie well above real use, and that a heap of 512 MB can reach. {@code docs/limits.md} gives them to users. */
public final class SizeLimits {

    /** The longest record of XML or JSON. A Data Splitter's records are bounded by its own buffer. */
    public static final int RECORD_CHARACTERS = 20_000_000;

    public static final int RECORD_ELEMENTS = 1_000_000;
    public static final int NESTING = 1_000;
    /** The most entity expansions in one document, not counting the five entities that XML predefines. */
    public static final int ENTITY_EXPANSIONS = 1_000_000;

    /** The largest result of an XPath that is tried on a record, in items and in text. */
    public static final int QUERY_ITEMS = 100_000;

    public static final int QUERY_CHARACTERS = 50_000_000;

    /** How many numbers such an XPath may take from its ranges. */
    public static final int QUERY_NUMBERS = 5_000_000;

    /** A pack is held in memory. A zip's data is streamed, and may be of any size. */
    public static final int ZIPPED_PACK_MEGABYTES = 100;

    public static final int ZIPPED_FILE_MEGABYTES = 32;
    public static final int ZIPPED_HEADERS_MEGABYTES = 1;

    private SizeLimits() {}

    /** The diagnostic for running out of memory in a way that no limit prevented. */
    public static Diagnostic outOfMemory() {
        return CoreCodes.OUT_OF_MEMORY.fatal(
                "All of the " + MessageText.number(Runtime.getRuntime().maxMemory() >> 20) + " MB of memory is in use. "
                        + CoreCodes.OUT_OF_MEMORY.advice());
    }
}
