package dev.sluice.ui.project;

import dev.sluice.core.Trust;
import dev.sluice.core.io.UserFolders;
import dev.sluice.pipeline.Engine;
import java.io.File;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** What the user lets stylesheets reach, kept in the workspace's preferences, and the engine that obeys it. */
public final class Grants {
    public static final IPreferenceStore STORE =
            new ScopedPreferenceStore(InstanceScope.INSTANCE, "dev.sluice.ui.project");
    public static final String NETWORK = "allowNetwork";
    /** Separated as in a class path. */
    public static final String FOLDERS = "allowFiles";

    private static @Nullable Engine engine;

    private Grants() {}

    /** The same one for as long as the grants stay the same, since it holds what has been compiled. */
    public static synchronized Engine engine() {
        Trust trust = new Trust(
                STORE.getBoolean(NETWORK),
                Stream.of(STORE.getString(FOLDERS).split(File.pathSeparator))
                        .filter(folder -> !folder.isBlank())
                        .map(Path::of)
                        .toList());
        Engine current = engine;
        if (current == null || !current.trust().equals(trust)) {
            current = new Engine(trust, UserFolders.cache());
            engine = current;
        }
        return current;
    }
}
