package dev.sluice.core.stream;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;

/** What a gzip holds. A server unpacks one as it receives it, so a pipeline never sees the packed bytes. */
record GzipSource(ByteSource packed) implements ByteSource {
    private static final byte[] SIGNATURE = {0x1F, (byte) 0x8B, 8};
    private static final int BUFFER = 1 << 16;

    /** What cannot be read is left for its reader to report. */
    static boolean isGzip(ByteSource data) {
        try (InputStream in = data.open()) {
            return Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE);
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public String label() {
        return packed.label();
    }

    @Override
    public InputStream open() throws IOException {
        InputStream in = packed.open();
        try {
            return new GZIPInputStream(in, BUFFER);
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** A gzip's own record of the size is wrong beyond 4 GB, and for files that were joined, so the bytes are counted. */
    @Override
    public long size() throws IOException {
        try (InputStream in = open()) {
            return in.transferTo(OutputStream.nullOutputStream());
        }
    }

    @Override
    public String version() throws IOException {
        return "unpacked " + packed.version();
    }
}
