package dev.sluice.core.io;

import java.io.OutputStream;
import java.io.PrintStream;

/** Keeps standard error for Sluice's own log. */
public final class StandardError {

    private StandardError() {}

    /**
     * Silences {@code System.err}. Saxon prints a stack trace there for any exception that
     * passes through a template, even one that only cancels a run or ends a part, and has no setting to stop that.
     */
    public static void claim() {
        System.setErr(new PrintStream(OutputStream.nullOutputStream()));
    }
}
