package dev.sluice.runner;

import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Runs {@link Main} as an Equinox application. */
@NonNullByDefault({})
public final class RunnerApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        // Without this the launcher adds its own report of a non-zero exit code.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        return Main.run(
                List.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS)),
                CommandConsole.ofProcess());
    }

    @Override
    public void stop() {
        // A run ends by itself.
    }
}
