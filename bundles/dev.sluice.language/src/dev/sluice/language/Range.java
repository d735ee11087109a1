package dev.sluice.language;

/** Offsets into a text, from the start up to but not including the end. */
public record Range(int start, int end) {
    public int length() {
        return end - start;
    }
}
