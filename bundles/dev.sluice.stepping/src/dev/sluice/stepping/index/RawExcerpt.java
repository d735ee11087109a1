package dev.sluice.stepping.index;

/**
 * The raw text round a record.
 *
 * @param offset that of the text in its part
 * @param firstLine the number of the line on which the text starts
 * @param from the index in the text at which the record starts
 * @param to the index just past its end
 */
public record RawExcerpt(String file, String text, long offset, int firstLine, int from, int to) {
    public String record() {
        return text.substring(from, to);
    }
}
