package dev.sluice.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.sluice.core.io.Digest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** One file of a document, held in memory. */
public final class DocumentFile {
    private final String location;
    private final Supplier<byte[]> content;
    private volatile @Nullable String digest;

    /** @param location a path, or a zip's path and an entry's joined by {@code !/} */
    public DocumentFile(String location, byte[] bytes) {
        byte[] copy = bytes.clone();
        this(location, () -> copy);
    }

    private DocumentFile(String location, Supplier<byte[]> content) {
        this.location = location;
        this.content = content;
    }

    /** A resource of this package. It is read only when its text is wanted, since a run needs few of them. */
    static DocumentFile builtIn(String resource) {
        DocumentFile file = new DocumentFile(
                resource.substring(resource.lastIndexOf('/') + 1) + " (built in)", () -> read(resource));
        // The name serves as the digest, since no cache outlives the build that made it.
        file.digest = new Digest().add(resource).toHex();
        return file;
    }

    private static byte[] read(String resource) {
        try (InputStream in = requireNonNull(DocumentFile.class.getResourceAsStream(resource), resource)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String location() {
        return location;
    }

    public byte[] bytes() {
        return content.get().clone();
    }

    public int size() {
        return content.get().length;
    }

    /** Stroom decodes every body as UTF-8, whatever it declares. */
    public String text() {
        return new String(content.get(), UTF_8);
    }

    String digest() {
        String known = digest;
        if (known == null) {
            known = new Digest().add(location).add(content.get()).toHex();
            digest = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || other instanceof DocumentFile file
                        && location.equals(file.location)
                        && Arrays.equals(content.get(), file.content.get());
    }

    @Override
    public int hashCode() {
        return location.hashCode();
    }
}
