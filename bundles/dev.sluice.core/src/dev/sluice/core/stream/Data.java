package dev.sluice.core.stream;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** Bytes that can be read any number of times without being held in memory. */
public interface Data {
    /** What messages call it. */
    String label();

    InputStream open() throws IOException;

    long size() throws IOException;

    /** Differs whenever the bytes may differ, and is cheap enough to key a cache. */
    String version() throws IOException;

    static Data of(Path file) {
        return new FileData(file.toString(), file);
    }

    static Data of(String label, Path file) {
        return new FileData(label, file);
    }

    static Data of(String label, byte[] bytes) {
        return new MemoryData(label, bytes.clone());
    }
}
