package dev.sluice.xslt.function;

/** What a function does beyond computing from its arguments and logging. */
public enum FunctionEffect {
    PURE,
    /** It reads the stream or the content. */
    READS_STREAM,
    READS_POSITION,
    /** It leaves state for later records. */
    WRITES_STATE,
    /** It depends on the clock, chance or the network. */
    EXTERNAL
}
