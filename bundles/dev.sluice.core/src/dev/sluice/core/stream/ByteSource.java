package dev.sluice.core.stream;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** Bytes that can be read any number of times without being held in memory. */
public interface ByteSource {
    /** The name by which messages refer to it. */
    String label();

    InputStream open() throws IOException;

    long size() throws IOException;

    /** Differs whenever the bytes may differ, and is cheap enough to key a cache. */
    String version() throws IOException;

    static ByteSource of(Path file) {
        return new FileSource(file.toString(), file);
    }

    static ByteSource of(String label, Path file) {
        return new FileSource(label, file);
    }

    static ByteSource of(String label, byte[] bytes) {
        return new MemorySource(label, bytes.clone());
    }
}
