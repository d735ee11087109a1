package dev.sluice.authoring.input;

/**
 * A hash of a text's punctuation, by which the few texts that are laid out unlike all the others can be found among
 * millions. Numbers count only by their size and words only by their case, so times of one form have few shapes.
 */
public final class TextShape {
    private static final int MONTHS = 12;
    private static final int DAYS = 31;
    private static final int LONGEST_ABBREVIATION = 5;

    private TextShape() {}

    /** @param most how many characters to look at */
    public static long of(String text, int most) {
        int end = Math.min(text.length(), most);
        long hash = 1;
        int numbers = 0;
        for (int at = 0; at < end; ) {
            int start = at;
            char c = text.charAt(at++);
            if (isDigit(c)) {
                while (at < end && isDigit(text.charAt(at))) {
                    at++;
                }
                hash = 31 * hash + sizeOf(text, start, at, ++numbers);
            } else if (Character.isLetter(c)) {
                boolean capitals = Character.isUpperCase(c);
                for (; at < end && Character.isLetter(text.charAt(at)); at++) {
                    capitals &= Character.isUpperCase(text.charAt(at));
                }
                // A zone's name counts letter by letter.
                boolean abbreviation = capitals && numbers > 2 && at - start <= LONGEST_ABBREVIATION;
                hash = 31 * hash
                        + (abbreviation ? text.substring(start, at).hashCode() : 'a' + Math.min(at - start, 4));
            } else {
                hash = 31 * hash + c;
            }
        }
        return hash;
    }

    /** The first two numbers of a date tell whether its day or its month comes first. */
    private static int sizeOf(String text, int start, int end, int ordinal) {
        if (end - start > 2 || ordinal > 2) {
            return -10 - (ordinal > 3 ? 0 : Math.max(end - start, 2));
        }
        int value = Integer.parseInt(text, start, end, 10);
        return value > DAYS ? -1 : value > MONTHS ? -2 : -3;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
