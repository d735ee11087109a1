package dev.sluice.ui.workspace;

import dev.sluice.project.EditedFile;
import dev.sluice.project.EncodedText;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** Unsaved text at one moment, with all that is needed to save it or bring it back. Any thread may use it. */
final class UnsavedText {

    private final Optional<Path> project;
    private final EditedFile file;
    private final String base;
    private final EncodedText origin;
    private final String text;
    private byte @Nullable [] bytes;

    /**
     * @param project the folder of the file's project
     * @param base the digest of the file that was edited
     * @param origin gives the bytes of what has not been edited
     */
    UnsavedText(Optional<Path> project, EditedFile file, String base, EncodedText origin, String text) {
        this.project = project;
        this.file = file;
        this.base = base;
        this.origin = origin;
        this.text = text;
    }

    Optional<Path> project() {
        return project;
    }

    EditedFile file() {
        return file;
    }

    String base() {
        return base;
    }

    EncodedText origin() {
        return origin;
    }

    String text() {
        return text;
    }

    /** The bytes that saving would write. They are encoded once, since that is slow for a big file. */
    synchronized byte[] bytes() {
        byte[] known = bytes;
        if (known == null) {
            known = origin.encode(text);
            bytes = known;
        }
        return known;
    }
}
