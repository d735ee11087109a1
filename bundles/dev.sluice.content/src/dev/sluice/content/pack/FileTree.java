package dev.sluice.content.pack;

import dev.sluice.content.DocumentFile;
import java.io.Closeable;
import java.io.IOException;
import java.util.Collections;
import java.util.NavigableSet;
import java.util.SortedSet;

/** The files under a folder or in a zip, by paths that use {@code /}. */
interface FileTree extends Closeable {
    NavigableSet<String> files();

    SortedSet<String> directories();

    /** Symbolic links, and whatever else is neither a plain file nor a folder. */
    default NavigableSet<String> links() {
        return Collections.emptyNavigableSet();
    }

    /** Whether one of the {@link #links} leads to a folder. */
    default boolean leadsToFolder(String link) {
        return false;
    }

    byte[] read(String file) throws IOException;

    default DocumentFile load(String file) throws IOException {
        return new DocumentFile(locationOf(file), read(file));
    }

    /** What the user would call a file of this tree. */
    String locationOf(String file);

    /** The enclosing directory, which is empty at the top. */
    static String parentOf(String path) {
        return path.substring(0, Math.max(path.lastIndexOf('/'), 0));
    }

    static String nameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    static String join(String directory, String name) {
        return directory.isEmpty() ? name : directory + "/" + name;
    }
}
