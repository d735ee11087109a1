package dev.sluice.ui.app;

import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.AtomicFile;
import dev.sluice.core.io.UserFolders;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.stepping.WorkbenchSession;
import dev.sluice.ui.workspace.OpenProjects;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IServiceLocator;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** The example projects, of which the user gets copies to change. */
final class BundledExample {
    private static final String FOLDER = "examples/";
    private static final String FIRST = "web-access";

    private BundledExample() {}

    /** True only for the first call in a workspace. */
    static boolean isFirstStart() {
        IDialogSettings settings = PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(BundledExample.class))
                .getDialogSettings();
        boolean first = !settings.getBoolean("exampleOpened");
        settings.put("exampleOpened", true);
        return first;
    }

    static void open(IServiceLocator services) {
        OpenProjects projects = services.getService(OpenProjects.class);
        WorkbenchSession stepping = services.getService(WorkbenchSession.class);
        new SupersedingJob("Copying the examples")
                .start(
                        _ -> copy(),
                        folder -> stepping.prefer(projects.open(folder)),
                        reasons -> MessageDialog.openError(
                                null,
                                "Open the Example",
                                LegacyActionTools.escapeMnemonics(
                                        reasons.getFirst().message())));
    }

    /** A copy that is already there keeps the user's changes. */
    private static Path copy() throws Refusal {
        Bundle bundle = FrameworkUtil.getBundle(BundledExample.class);
        Path copy = UserFolders.home().resolve(FOLDER).resolve(FIRST);
        for (String resource : bundle.adapt(BundleWiring.class)
                .listResources(FOLDER, "*", BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE)) {
            Path file = UserFolders.home().resolve(resource);
            if (!resource.endsWith("/") && !Files.exists(file)) {
                try (InputStream in = bundle.getResource(resource).openStream()) {
                    Files.createDirectories(file.getParent());
                    AtomicFile.write(file, in.readAllBytes());
                } catch (IOException e) {
                    throw new Refusal(FileFaults.unwritable(file, e));
                }
            }
        }
        return copy;
    }
}
