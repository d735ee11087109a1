package dev.sluice.parsers.splitter;

import dev.sluice.core.Range;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A stretch of characters, shared with the text that it was cut from, which expressions may see back to front.
 *
 * <p>Two of Stroom's oddities live here. A capture of all of a reversed text stays <em>marked</em> as reversed; and a
 * split can make an <em>inverted</em> capture, which ends before it starts.
 */
@NonNullByDefault({})
final class TextSlice implements CharSequence {
    static final @NonNull TextSlice EMPTY = of("");
    static final @NonNull TextSlice INVERTED = of("");

    private final char[] chars;
    private final int start;
    private final int end;
    private final boolean backwards;

    /**
     * For each of the array's characters, its index in the raw text that a listener follows, or -1. It is null if no
     * character is in that text.
     */
    private final int[] places;

    TextSlice(char[] chars, int[] places, int start, int end, boolean backwards) {
        this.chars = chars;
        this.places = places;
        this.start = start;
        this.end = end;
        this.backwards = backwards;
    }

    static @NonNull TextSlice of(String text) {
        return new TextSlice(text.toCharArray(), null, 0, text.length(), false);
    }

    /** A new text of these, each read forwards. */
    static @NonNull TextSlice join(List<@NonNull TextSlice> pieces) {
        int length = 0;
        boolean inSight = false;
        for (TextSlice piece : pieces) {
            length += piece.length();
            inSight |= piece.isInSight();
        }
        TextSlice joined = new TextSlice(new char[length], inSight ? new int[length] : null, 0, length, false);
        int at = 0;
        for (TextSlice piece : pieces) {
            System.arraycopy(piece.chars, piece.start, joined.chars, at, piece.length());
            for (int index = 0; inSight && index < piece.length(); index++) {
                joined.places[at + index] = piece.isInSight() ? piece.places[piece.start + index] : -1;
            }
            at += piece.length();
        }
        return joined;
    }

    boolean isInSight() {
        return places != null;
    }

    /** Where its characters lie in the raw text that a listener follows. */
    @NonNull
    List<@NonNull Range> raw() {
        List<@NonNull Range> runs = new ArrayList<>();
        for (int index = start; places != null && index < end; index++) {
            int place = places[index];
            if (place >= 0) {
                boolean continues = !runs.isEmpty() && runs.getLast().end() == place;
                runs.add(new Range(continues ? runs.removeLast().start() : place, place + 1));
            }
        }
        return runs;
    }

    @Override
    public int length() {
        return end - start;
    }

    @Override
    public char charAt(int index) {
        return chars[backwards ? end - 1 - index : start + index];
    }

    /** A capture. It reads forwards, unless it is the whole of a reversed text. */
    @Override
    public @NonNull TextSlice subSequence(int from, int to) {
        if (from == 0 && to == length()) {
            return this;
        }
        return backwards
                ? new TextSlice(chars, places, end - to, end - from, false)
                : new TextSlice(chars, places, start + from, start + to, false);
    }

    /** What is left when the front, as expressions see it, has been consumed. */
    @NonNull
    TextSlice after(int count) {
        return backwards
                ? new TextSlice(chars, places, start, end - count, true)
                : new TextSlice(chars, places, start + count, end, false);
    }

    @NonNull
    TextSlice without(int from, int to) {
        return join(List.of(subSequence(0, from), after(to)));
    }

    @NonNull
    TextSlice reversed() {
        return this == INVERTED ? this : new TextSlice(chars, places, start, end, true);
    }

    boolean isBackwards() {
        return backwards;
    }

    /** Stroom's copy of a marked capture goes wrong unless the capture starts its array. */
    boolean isUncopyable() {
        return backwards && start > 0;
    }

    /** Its index in the given array, or -1 if it was cut from another. */
    int indexIn(char[] array) {
        return chars == array ? start : -1;
    }

    boolean hasAt(int index, String marker) {
        if (index < 0 || index + marker.length() > length()) {
            return false;
        }
        for (int i = 0; i < marker.length(); i++) {
            if (charAt(index + i) != marker.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    boolean isBlank() {
        return trimmed().isEmpty();
    }

    @NonNull
    TextSlice trimmed() {
        int from = start;
        int to = end;
        while (from < to && chars[from] <= ' ') {
            from++;
        }
        while (to > from && chars[to - 1] <= ' ') {
            to--;
        }
        return new TextSlice(chars, places, from, to, false);
    }

    /** The text in its forward order, even if the slice is reversed. */
    @Override
    public @NonNull String toString() {
        return new String(chars, start, length());
    }
}
