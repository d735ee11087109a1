package dev.sluice.parsers.splitter;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** One field found by a {@code split}, and how Stroom cuts {@code $1} out of it. */
final class SplitMatch implements ExpressionMatch {
    private final SplitFinder split;
    private final TextSlice text;
    private final int fieldEnd;
    private final int end;
    private final boolean unclosed;
    private final int leadingBlanks;
    private final boolean opened;
    private final boolean closed;
    private int from;
    private int to;

    SplitMatch(SplitFinder split, TextSlice text, int fieldEnd, int end, boolean unclosed) {
        this.split = split;
        this.text = text;
        this.fieldEnd = fieldEnd;
        this.end = end;
        this.unclosed = unclosed;
        to = fieldEnd;
        trim();
        leadingBlanks = from;
        String opening = split.containerStart();
        String closing = split.containerEnd();
        opened = opening != null && text.hasAt(from, opening);
        closed = closing != null && to > closing.length() && text.hasAt(to - closing.length(), closing);
        if (opening != null) {
            from += opened ? opening.length() : 0;
            // The start marker's length is taken off the end too.
            to -= closed ? opening.length() : 0;
            trim();
        }
    }

    private void trim() {
        while (from < to && text.charAt(from) <= ' ') {
            from++;
        }
        while (to > from && text.charAt(to - 1) <= ' ') {
            to--;
        }
    }

    @Override
    public int end() {
        return end;
    }

    @Override
    public @Nullable TextSlice capture(int number) {
        String escape = split.escape();
        return switch (number) {
            case 0 -> text.subSequence(0, end);
            case 1 -> field();
            case 2, 3 -> escape == null ? null : unescaped(escape, number == 3);
            default -> null;
        };
    }

    @Override
    public boolean has(int number) {
        return number <= (split.escape() == null ? 1 : 3);
    }

    TextSlice field() {
        return to < from ? TextSlice.INVERTED : text.subSequence(from, to);
    }

    /** It is built in the order of scanning, so in a reverse group it comes out backwards. */
    private TextSlice unescaped(String escape, boolean onlyBeforeDelimiters) {
        List<TextSlice> kept = new ArrayList<>();
        int run = from;
        for (int at = from; at < to; at++) {
            if (at + escape.length() <= to && text.hasAt(at, escape)) {
                keep(run, at, kept);
                at += escape.length();
                boolean stays =
                        at < to && onlyBeforeDelimiters && !escape.isEmpty() && !text.hasAt(at, split.delimiter());
                run = stays ? at - 1 : at;
            }
        }
        keep(run, to, kept);
        return TextSlice.join(kept);
    }

    private void keep(int start, int stop, List<TextSlice> kept) {
        int step = text.isBackwards() ? 1 : stop - start;
        for (int at = start; at < stop; at += step) {
            kept.add(text.subSequence(at, at + step));
        }
    }

    SplitFinder split() {
        return split;
    }

    boolean isBackwards() {
        return text.isBackwards();
    }

    boolean foundDelimiter() {
        return end > fieldEnd;
    }

    boolean endsInsideContainer() {
        return unclosed;
    }

    boolean lostOpeningMarker() {
        return opened;
    }

    boolean lostClosingMarker() {
        return closed;
    }

    /** Stroom fails on this, as it has no start marker whose length it could take. */
    boolean closesWithoutStartMarker() {
        return closed && split.containerStart() == null;
    }

    TextSlice trimmedFront() {
        return text.subSequence(0, leadingBlanks);
    }
}
