package dev.sluice.core.tape;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Writes numbers in seven-bit groups, and text as one such number for each UTF-16 unit. Unlike UTF-8, that keeps the
 * unpaired surrogates that raw logs can hold.
 */
final class CompactWriter {
    private final Map<String, Integer> words = new HashMap<>();
    private byte[] bytes = new byte[256];
    private int size;

    CompactWriter number(long value) {
        if (size + 10 > bytes.length) {
            bytes = Arrays.copyOf(bytes, bytes.length * 2);
        }
        long rest = value;
        while ((rest & ~0x7FL) != 0) {
            bytes[size++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[size++] = (byte) rest;
        return this;
    }

    CompactWriter flag(boolean value) {
        return number(value ? 1 : 0);
    }

    CompactWriter text(String value) {
        number(value.length());
        for (int i = 0; i < value.length(); i++) {
            number(value.charAt(i));
        }
        return this;
    }

    /** Writes text that is likely to recur: in full the first time, and afterwards as a number. */
    CompactWriter word(String value) {
        Integer known = words.get(value);
        if (known != null) {
            return number(known);
        }
        words.put(value, words.size() + 1);
        return number(0).text(value);
    }

    CompactWriter optionalWord(@Nullable String value) {
        flag(value != null);
        return value == null ? this : word(value);
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }
}
