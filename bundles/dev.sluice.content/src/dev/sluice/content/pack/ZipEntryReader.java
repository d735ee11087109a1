package dev.sluice.content.pack;

import dev.sluice.core.diagnostic.MessageText;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads a zip's entries into memory. It counts the bytes that it unpacks, since the sizes that a zip declares may be false. */
final class ZipEntryReader {

    private ZipEntryReader() {}

    static byte[] read(ZipFile zip, ZipEntry entry, int mostMegabytes) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes(mostMegabytes << 20);
            if (in.read() >= 0) {
                throw overLimit(MessageText.quote(entry.getName()), mostMegabytes);
            }
            return bytes;
        }
    }

    static IOException overLimit(String what, int megabytes) {
        return new IOException(what + " unpacks to over " + megabytes + " MB, which is Sluice's limit");
    }
}
