package dev.sluice.ui.workspace;

import static java.util.stream.Collectors.joining;

import dev.sluice.core.diagnostic.MessageText;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.preference.IPersistentPreferenceStore;
import org.eclipse.jface.util.SafeRunnable;

/**
 * What a workspace from before grants named their project allowed to all projects. It allows nothing now, since nobody
 * can tell which projects and hosts were meant. It is kept until the user has reviewed it.
 */
public record BlanketGrants(boolean network, List<String> folders) {

    private static final String NETWORK = "allowNetwork";
    private static final String FOLDERS = "allowFiles";

    public static Optional<BlanketGrants> stored() {
        return Optional.of(new BlanketGrants(
                        ProjectGrants.STORE.getBoolean(NETWORK),
                        Stream.of(ProjectGrants.STORE.getString(FOLDERS).split(File.pathSeparator))
                                .filter(folder -> !folder.isBlank())
                                .toList()))
                .filter(stored -> stored.network || !stored.folders.isEmpty());
    }

    public static void discard() {
        Stream.of(NETWORK, FOLDERS).forEach(ProjectGrants.STORE::setToDefault);
        SafeRunnable.run(((IPersistentPreferenceStore) ProjectGrants.STORE)::save);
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
