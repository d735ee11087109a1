package dev.sluice.ui.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.io.AtomicFile;
import dev.sluice.core.io.UserFolders;
import dev.sluice.ui.workspace.HomePaths;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;

/** The folder that holds the open projects, the layout and the preferences. It is asked for only if the user wants another. */
final class WorkspaceChooser {

    private static final Path USUAL = HomePaths.resolve("workspace");
    private static final Path CHOICE = UserFolders.home().resolve("workspace.txt");

    private WorkspaceChooser() {}

    /** The usual one, if the chosen one has gone. */
    static Path current() {
        try {
            return Optional.of(HomePaths.resolve(Files.readString(CHOICE)))
                    .filter(Files::isWritable)
                    .orElse(USUAL);
        } catch (IOException | InvalidPathException noChoice) {
            return USUAL;
        }
    }

    /** Chooses the workspace for the next start. */
    static void choose(Path folder) throws IOException {
        // This fails now, and not after the restart, if the folder is unusable.
        Files.createDirectories(folder.resolve(".metadata"));
        AtomicFile.write(CHOICE, HomePaths.toStore(folder).toString().getBytes(UTF_8));
    }

    /** Such as {@code Sluice (other)}. */
    static String title() {
        Path folder = current();
        return folder.equals(USUAL) ? "Sluice" : "Sluice (" + folder.getFileName() + ")";
    }

    /** @return why it cannot be used */
    static Optional<String> lock() {
        Location location = Platform.getInstanceLocation();
        Path folder = current();
        try {
            boolean locked =
                    location.isSet() ? location.lock() : location.set(urlOf(Files.createDirectories(folder)), true);
            return locked
                    ? Optional.empty()
                    : Optional.of(
                            "Sluice is already running. Use File > Open Project there, or set SLUICE_HOME to another folder for a second workbench.");
        } catch (IOException e) {
            return Optional.of(
                    FileFaults.unwritable(folder, e).message() + " Set SLUICE_HOME to a folder that can be written.");
        }
    }

    /** Equinox takes a location's path as it stands, so it must not be escaped. */
    @SuppressWarnings("deprecation")
    private static URL urlOf(Path folder) throws IOException {
        return folder.toFile().toURL();
    }
}
