package dev.sluice.ui.app;

import dev.sluice.core.io.StandardError;
import dev.sluice.exchange.ProxySettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Starts the workbench. */
@NonNullByDefault({})
public final class WorkbenchApplication implements IApplication {
    private static final Integer NOT_STARTED = 2;

    @Override
    public Object start(IApplicationContext context) throws IOException {
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        // The workbench has a log of its own.
        StandardError.claim();
        ProxySettings.enable();
        Display.setAppName("Sluice");
        Display display = PlatformUI.createDisplay();
        try {
            Optional<String> fault = WorkspaceChooser.lock();
            if (fault.isPresent()) {
                MessageDialog.openError(null, "Sluice", fault.get());
                return NOT_STARTED;
            }
            // The launcher gives the folder to open, if there is one, as the only argument.
            String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
            Optional<Path> folder = Stream.of(arguments)
                    .limit(1)
                    .map(Path::of)
                    .filter(Files::isDirectory)
                    .findFirst();
            return PlatformUI.createAndRunWorkbench(display, new SluiceWorkbenchAdvisor(folder))
                            == PlatformUI.RETURN_RESTART
                    ? EXIT_RESTART
                    : EXIT_OK;
        } finally {
            display.dispose();
            Platform.getInstanceLocation().release();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench()
                    .getDisplay()
                    .syncExec(() -> PlatformUI.getWorkbench().close());
        }
    }
}
