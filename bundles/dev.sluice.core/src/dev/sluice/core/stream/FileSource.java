package dev.sluice.core.stream;

import dev.sluice.core.io.FileStamp;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

record FileSource(String label, Path file) implements ByteSource {

    @Override
    public InputStream open() throws IOException {
        return Files.newInputStream(file);
    }

    @Override
    public long size() throws IOException {
        return Files.size(file);
    }

    @Override
    public String version() throws IOException {
        return file.toRealPath() + " " + FileStamp.settled(file).toVersionOf(file);
    }
}
