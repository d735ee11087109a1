package dev.sluice.application.session;

/** Why the step on show is not of the text as it stands. */
public enum StaleReason {
    /** The text does not compile, or cannot be read. */
    BROKEN,
    /** The run of the text is taking long. */
    RUNNING
}
