package dev.sluice.core.stream;

import dev.sluice.core.io.Digest;
import java.io.ByteArrayInputStream;
import java.io.InputStream;

record MemorySource(String label, byte[] bytes) implements ByteSource {
    @Override
    public InputStream open() {
        return new ByteArrayInputStream(bytes);
    }

    @Override
    public long size() {
        return bytes.length;
    }

    @Override
    public String version() {
        return new Digest().add(bytes).toHex();
    }
}
