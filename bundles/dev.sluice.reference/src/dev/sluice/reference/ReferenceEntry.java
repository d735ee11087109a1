package dev.sluice.reference;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;

/**
 * An entry on its way into the store.
 *
 * @param slot its place in the table; duplicates have the same
 * @param key the key or range, for messages
 * @param upperBound that of a range, or -1 for a key
 * @param value empty for a blank
 * @param line where it stands in its stream
 */
record ReferenceEntry(String slot, String key, long upperBound, byte[] value, int line) {
    boolean isRange() {
        return upperBound >= 0;
    }

    long memory() {
        return 150L + 2L * (slot.length() + key.length()) + value.length;
    }

    void writeTo(DataOutput out) throws IOException {
        out.writeUTF(slot);
        out.writeUTF(key);
        out.writeLong(upperBound);
        out.writeInt(value.length);
        out.write(value);
        out.writeInt(line);
    }

    static ReferenceEntry readFrom(DataInputStream in) throws IOException {
        return new ReferenceEntry(in.readUTF(), in.readUTF(), in.readLong(), in.readNBytes(in.readInt()), in.readInt());
    }
}
