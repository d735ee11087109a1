package dev.sluice.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.core.io.Digest;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** One file of a document, held in memory. */
public final class DocumentFile {
    private final String location;
    private final byte[] bytes;
    private volatile @Nullable String digest;

    /** @param location a path, or a zip's path and an entry's joined by {@code !/} */
    public DocumentFile(String location, byte[] bytes) {
        this.location = location;
        this.bytes = bytes.clone();
    }

    public String location() {
        return location;
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    /** Stroom decodes every body as UTF-8, whatever it declares. */
    public String text() {
        return new String(bytes, UTF_8);
    }

    String digest() {
        String known = digest;
        if (known == null) {
            known = new Digest().add(location).add(bytes).toHex();
            digest = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DocumentFile file && location.equals(file.location) && Arrays.equals(bytes, file.bytes);
    }

    @Override
    public int hashCode() {
        return 31 * location.hashCode() + bytes.length;
    }
}
