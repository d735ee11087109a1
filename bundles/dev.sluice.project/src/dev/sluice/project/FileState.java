package dev.sluice.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentFile;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.ByteOrderMark;
import dev.sluice.core.io.Digest;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * An edited file as it is on disk at one moment.
 *
 * @param exists false once it has been deleted, or its document has
 * @param digest of its bytes, by which a change is told; empty if there is no file
 */
public record FileState(EditedFile file, boolean exists, String digest, EncodedText content) {

    /** A log can grow without end while its editor is open, or while the workbench is closed. */
    private static final long MOST_BYTES = 100L << 20;

    /** A document's {@linkplain Document#mainFile main file}, as it was when the document was read. */
    public static FileState ofMainFile(Document document) {
        DocumentFile file = document.mainFile();
        return new FileState(
                new EditedFile(Path.of(file.location()), Optional.of(document)),
                true,
                document.file(document.mainSuffix()).isPresent() ? digestOf(file.bytes()) : "",
                new EncodedText(file.bytes(), UTF_8));
    }

    /** Whether the file on disk is still the same. */
    boolean isCurrent() throws IOException {
        return file.exists() == exists
                && digest.equals(Files.exists(file.path()) ? digestOf(Files.readAllBytes(file.path())) : "");
    }

    private static String digestOf(byte[] bytes) {
        return new Digest().add(bytes).toHex();
    }

    /** @param known the file's project as it was last read, which is read again if the file has moved since */
    public static FileState read(EditedFile last, Optional<Project> known) throws Refusal {
        EditedFile seen = known.map(last::in).orElse(last);
        EditedFile file = seen.exists()
                ? seen
                : known.flatMap(FileState::reread).map(seen::in).orElse(seen);
        // Stroom reads every document as UTF-8.
        Charset charset = known.filter(_ -> file.owner().isEmpty())
                .flatMap(project -> SampleEncodings.of(file.path(), project))
                .orElse(UTF_8);
        try {
            if (Files.size(file.path()) > MOST_BYTES) {
                throw new FileSystemException(file.path().toString(), null, "it has grown too big to edit");
            }
            byte[] bytes = Files.readAllBytes(file.path());
            // Text typed in any other encoding would spoil a file that is marked as UTF-16 or UTF-32.
            Charset own = ByteOrderMark.charsetOf(bytes)
                    .filter(marked -> !marked.equals(UTF_8))
                    .orElse(charset);
            return new FileState(
                    file,
                    true,
                    digestOf(bytes),
                    new EncodedText(bytes, file.owner().isEmpty() ? own : charset));
        } catch (NoSuchFileException missing) {
            return new FileState(file, file.exists(), "", new EncodedText(new byte[0], charset));
        } catch (IOException e) {
            throw new Refusal(FileFaults.unreadable(file.path(), e));
        }
    }

    private static Optional<Project> reread(Project project) {
        try {
            return Optional.of(UserHome.ofUser().reopen(project));
        } catch (Refusal shownWithTheProject) {
            return Optional.empty();
        }
    }
}
