package dev.sluice.xslt.function;

/** What a function does beyond computing from its arguments and logging. */
public enum FunctionEffect {
    PURE("Depends only on its arguments."),
    READS_STREAM("Reads the stream or the content."),
    READS_POSITION("Reads the record's position."),
    WRITES_STATE("Leaves state for later records."),
    EXTERNAL("Depends on the clock, chance or the network.");

    private final String description;

    FunctionEffect(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }
}
