package dev.sluice.ui.app;

import dev.sluice.core.io.AtomicFile;
import dev.sluice.core.io.UserFolders;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** The example projects, of which the user gets copies to change. */
final class Example {
    private static final String FOLDER = "examples/";
    private static final String FIRST = "web-access";

    private Example() {}

    /** The copy to open, unless an earlier start has opened it. A copy that is already there keeps the user's changes. */
    static Optional<Path> onFirstStart() throws IOException {
        Bundle bundle = FrameworkUtil.getBundle(Example.class);
        IDialogSettings settings = PlatformUI.getDialogSettingsProvider(bundle).getDialogSettings();
        if (settings.getBoolean("exampleOpened")) {
            return Optional.empty();
        }
        Path copy = UserFolders.home().resolve(FOLDER).resolve(FIRST);
        for (String resource : bundle.adapt(BundleWiring.class)
                .listResources(FOLDER, "*", BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE)) {
            Path file = UserFolders.home().resolve(resource);
            if (!resource.endsWith("/") && !Files.exists(file)) {
                Files.createDirectories(file.getParent());
                try (InputStream in = bundle.getResource(resource).openStream()) {
                    AtomicFile.write(file, in.readAllBytes());
                }
            }
        }
        settings.put("exampleOpened", true);
        return Optional.of(copy);
    }
}
