package dev.sluice.core.diagnostic;

/** The diagnostics that any bundle may raise. */
public final class CoreCodes {
    public static final Code FILE_UNREADABLE =
            new Code("file-unreadable", "A file or folder could not be read.", "Check the path and its permissions.");
    public static final Code FILE_UNWRITABLE = new Code(
            "file-unwritable",
            "A file could not be written.",
            "Check that the folder exists, is writable and has room.");

    private CoreCodes() {}
}
