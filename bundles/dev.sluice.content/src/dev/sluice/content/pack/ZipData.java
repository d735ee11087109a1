package dev.sluice.content.pack;

import dev.sluice.core.stream.ByteSource;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** One entry of a zip, unpacked afresh each time that it is read. */
record ZipData(Path zip, String entry, long size, long checksum) implements ByteSource {
    static ByteSource of(Path zip, ZipEntry entry) {
        return new ZipData(zip, entry.getName(), entry.getSize(), entry.getCrc());
    }

    @Override
    public String label() {
        return zip + "!/" + entry;
    }

    @Override
    public InputStream open() throws IOException {
        return new EntryStream(new ZipFile(zip.toFile()), entry, checksum);
    }

    @Override
    public String version() {
        // The zip's own version could cost a reading of it all, for each part.
        return label() + " " + size + " " + checksum;
    }

    /** Closes the zip with the entry. */
    private static final class EntryStream extends FilterInputStream {
        private final ZipFile file;

        EntryStream(ZipFile file, String name, long checksum) throws IOException {
            super(null);
            this.file = file;
            ZipEntry entry = file.getEntry(name);
            if (entry == null || entry.getCrc() != checksum) {
                file.close();
                throw new FileSystemException(name, null, "the zip has changed since the work began");
            }
            in = file.getInputStream(entry);
        }

        @Override
        public void close() throws IOException {
            try {
                in.close();
            } finally {
                ZipKeepAlive.closeSoon(file);
            }
        }
    }
}
