package dev.sluice.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** A quick check on bytes, which finds accidents but not forgeries. */
final class Checksum {

    private Checksum() {}

    static String of(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return of(in);
        }
    }

    static String of(InputStream bytes) throws IOException {
        CheckedInputStream in = new CheckedInputStream(bytes, new CRC32C());
        return in.transferTo(OutputStream.nullOutputStream()) + " "
                + in.getChecksum().getValue();
    }
}
