package dev.sluice.ui.workspace;

import static java.util.stream.Collectors.joining;

import dev.sluice.core.diagnostic.MessageText;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/**
 * What a workspace from before grants named their project allowed to all projects. It allows nothing now, since nobody
 * can tell which projects and hosts were meant. It is kept until the user has reviewed it.
 */
public record BlanketGrants(boolean network, List<String> folders) {

    private static final String NETWORK = "allowNetwork";
    private static final String FOLDERS = "allowFiles";

    static Optional<BlanketGrants> storedIn(Preferences preferences) {
        return Optional.of(new BlanketGrants(
                        preferences.getBoolean(NETWORK, false),
                        Stream.of(preferences.get(FOLDERS, "").split(File.pathSeparator))
                                .filter(folder -> !folder.isBlank())
                                .toList()))
                .filter(stored -> stored.network || !stored.folders.isEmpty());
    }

    static void removeFrom(Preferences preferences) throws BackingStoreException {
        preferences.remove(NETWORK);
        preferences.remove(FOLDERS);
        preferences.flush();
    }

    /** Such as {@code use the network and read 2 folders}. */
    public String words() {
        return Stream.concat(
                        Stream.of("use the network").filter(_ -> network),
                        Stream.of("read " + MessageText.count(folders.size(), "folder"))
                                .filter(_ -> !folders.isEmpty()))
                .collect(joining(" and "));
    }
}
