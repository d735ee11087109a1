package dev.sluice.xslt;

/**
 * Line numbers as Saxon knows them. Each module's start at a different multiple of a million, which is all that tells the
 * modules apart. Neither a stylesheet nor a user may ever see one.
 */
final class ShiftedLines {
    private static final int STRIDE = 1_000_000;

    private ShiftedLines() {}

    /** What is added to the lines of a module, by its place in the order of reading. */
    static int shiftOf(int module) {
        return module * STRIDE;
    }

    static int moduleOf(int shifted) {
        return Math.max(shifted, 0) / STRIDE;
    }

    static int lineOf(int shifted) {
        return shifted % STRIDE;
    }
}
