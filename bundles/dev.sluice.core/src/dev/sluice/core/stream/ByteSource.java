package dev.sluice.core.stream;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;

/** Bytes that can be read any number of times without being held in memory. */
public interface ByteSource {
    /** The name by which messages refer to it. */
    String label();

    InputStream open() throws IOException;

    long size() throws IOException;

    /** Differs whenever the bytes may differ, and is cheap enough to key a cache. */
    String version() throws IOException;

    /** What it holds if it is a gzip, and otherwise itself. */
    default ByteSource gunzipped() {
        return GzipSource.isGzip(this) ? new GzipSource(this) : this;
    }

    /** A file of data to run, which is unpacked if it is a gzip and is named as one. */
    static ByteSource ofLog(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".gz") ? of(file).gunzipped() : of(file);
    }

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
