package dev.sluice.core.tape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** Reads what a {@link CompactWriter} wrote. */
final class CompactReader {
    private final List<String> words = new ArrayList<>();
    private final byte[] bytes;
    private int next;

    CompactReader(byte[] bytes) {
        this.bytes = bytes;
    }

    boolean hasMore() {
        return next < bytes.length;
    }

    long number() {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte group = bytes[next++];
            value |= (group & 0x7FL) << shift;
            if (group >= 0) {
                return value;
            }
        }
    }

    int integer() {
        return (int) number();
    }

    boolean flag() {
        return number() != 0;
    }

    String text() {
        char[] units = new char[integer()];
        for (int i = 0; i < units.length; i++) {
            units[i] = (char) number();
        }
        return new String(units);
    }

    String word() {
        int known = integer();
        if (known > 0) {
            return words.get(known - 1);
        }
        words.add(text());
        return words.getLast();
    }

    @Nullable
    String optionalWord() {
        return flag() ? word() : null;
    }

    <T> List<T> list(Supplier<T> item) {
        int count = integer();
        if (count == 0) {
            return List.of();
        }
        List<T> items = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            items.add(item.get());
        }
        return Collections.unmodifiableList(items);
    }
}
