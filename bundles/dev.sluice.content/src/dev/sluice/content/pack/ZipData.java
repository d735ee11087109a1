package dev.sluice.content.pack;

import dev.sluice.core.stream.Data;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** One entry of a zip, unpacked afresh each time that it is read. */
record ZipData(Path zip, String entry, long size) implements Data {
    static Data of(Path zip, ZipEntry entry) {
        return new ZipData(zip, entry.getName(), entry.getSize());
    }

    @Override
    public String label() {
        return zip + "!/" + entry;
    }

    @Override
    public InputStream open() throws IOException {
        return new EntryStream(new ZipFile(zip.toFile()), entry);
    }

    @Override
    public String version() throws IOException {
        return Data.of(zip).version() + "!/" + entry;
    }

    /** Closes the zip with the entry. */
    private static final class EntryStream extends FilterInputStream {
        private final ZipFile file;

        EntryStream(ZipFile file, String name) throws IOException {
            super(null);
            this.file = file;
            ZipEntry entry = file.getEntry(name);
            if (entry == null) {
                file.close();
                throw new NoSuchFileException(name);
            }
            in = file.getInputStream(entry);
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }
}
