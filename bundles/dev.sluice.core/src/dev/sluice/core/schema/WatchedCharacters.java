package dev.sluice.core.schema;

import dev.sluice.core.CurrentCancellation;
import java.text.CharacterIterator;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A value for one of Xerces's patterns to match. Reading its characters checks for cancellation. */
@NonNullByDefault({})
final class WatchedCharacters implements CharacterIterator {

    private final String text;
    private int index;
    private short reads;

    WatchedCharacters(String text) {
        this.text = text;
    }

    @Override
    public char setIndex(int position) {
        if (++reads == 0) {
            CurrentCancellation.get().check();
        }
        index = position;
        return current();
    }

    @Override
    public char current() {
        return index < text.length() ? text.charAt(index) : DONE;
    }

    @Override
    public char first() {
        return setIndex(0);
    }

    @Override
    public char last() {
        return setIndex(Math.max(text.length() - 1, 0));
    }

    @Override
    public char next() {
        return setIndex(Math.min(index + 1, text.length()));
    }

    @Override
    public char previous() {
        return index == 0 ? DONE : setIndex(index - 1);
    }

    @Override
    public int getBeginIndex() {
        return 0;
    }

    @Override
    public int getEndIndex() {
        return text.length();
    }

    @Override
    public int getIndex() {
        return index;
    }

    @Override
    public Object clone() {
        WatchedCharacters copy = new WatchedCharacters(text);
        copy.index = index;
        return copy;
    }
}
