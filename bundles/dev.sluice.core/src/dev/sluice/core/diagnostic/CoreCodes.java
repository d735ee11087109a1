package dev.sluice.core.diagnostic;

/** The diagnostics that any bundle may raise. */
public final class CoreCodes {
    public static final DiagnosticCode FILE_UNREADABLE = new DiagnosticCode(
            "file-unreadable", "A file or folder could not be read.", "Check the path and its permissions.");
    public static final DiagnosticCode FILE_UNWRITABLE = new DiagnosticCode(
            "file-unwritable",
            "A file could not be written.",
            "Check that the folder exists, is writable and has room.");

    public static final DiagnosticCode STOPPED = new DiagnosticCode(
            "stopped",
            "The work was stopped before its end, by you or by --timeout.",
            "If it would never have ended, look at the line that is named, for a recursion with no way out or a pattern with nested repeats.");

    public static final DiagnosticCode OUT_OF_MEMORY = new DiagnosticCode(
            "out-of-memory",
            "The work needed more memory than Java was given.",
            "Lower the splitCount, or give more memory, as with SLUICE_OPTS=-Xmx4g.");

    public static final DiagnosticCode BACKGROUND_FAILED = new DiagnosticCode(
            "background-failed",
            "The indexing, the real run or a search of a sample has broken off, so what is shown of the sample is not all of it.",
            "Run it again. If it fails in the same way, that is a bug in Sluice: please report it with this message.");

    private CoreCodes() {}
}
