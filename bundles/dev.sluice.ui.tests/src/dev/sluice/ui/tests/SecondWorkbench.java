package dev.sluice.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.ui.common.UiThread;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.function.Executable;

/** Starts the workbench in another process and runs a check there, for the tests that need a start of their own. */
public final class SecondWorkbench implements IStartup {

    private static final String CHECK = "sluice.check";
    private static final String PASSED = "The check has passed.";

    /** @param check has a constructor without parameters. It runs on the UI thread, and the workbench then exits. */
    static void run(Path home, Class<? extends Executable> check)
            throws IOException, InterruptedException, URISyntaxException {
        Path configuration = Files.createDirectories(home.resolveSibling("configuration"));
        Files.copy(
                pathOf(Platform.getConfigurationLocation()).resolve("config.ini"),
                configuration.resolve("config.ini"),
                StandardCopyOption.REPLACE_EXISTING);
        Path output = home.resolveSibling("output.txt");
        List<String> command = new ArrayList<>(List.of(
                ProcessHandle.current().info().command().orElseThrow(),
                "--enable-native-access=ALL-UNNAMED",
                "-XX:TieredStopAtLevel=1",
                "-D" + CHECK + "=" + check.getName(),
                "-cp",
                System.getProperty("java.class.path"),
                "org.eclipse.equinox.launcher.Main",
                "-install",
                pathOf(Platform.getInstallLocation()).toString(),
                "-configuration",
                configuration.toString(),
                "-data",
                home.resolve("workspace").toString(),
                "-product",
                "dev.sluice.ui.app.product",
                "-application",
                "dev.sluice.ui.app.workbench"));
        Optional.ofNullable(System.getProperty("osgi.dev"))
                .ifPresent(classes -> command.addAll(List.of("-dev", classes)));
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        builder.environment().put("SLUICE_HOME", home.toString());
        Process process = builder.start();
        try {
            process.waitFor(3, TimeUnit.MINUTES);
        } finally {
            process.destroyForcibly();
            WorkbenchDriver.page().getWorkbenchWindow().getShell().forceActive();
        }
        Path log = home.resolve("workspace/.metadata/.log");
        String logged = Files.exists(log) ? Files.readString(log) : "";
        assertTrue(Files.readString(output).contains(PASSED), Files.readString(output) + logged);
        assertEquals("", logged);
    }

    private static Path pathOf(Location location) throws URISyntaxException {
        return Path.of(URIUtil.toURI(location.getURL()));
    }

    @Override
    public void earlyStartup() {
        Optional.ofNullable(System.getProperty(CHECK)).ifPresent(check -> UiThread.later(() -> checkAndExit(check)));
    }

    private static void checkAndExit(String check) {
        try {
            Class.forName(check)
                    .asSubclass(Executable.class)
                    .getDeclaredConstructor()
                    .newInstance()
                    .execute();
            System.out.println(PASSED);
        } catch (Throwable failure) {
            failure.printStackTrace(System.out);
            WorkbenchDriver.page().closeAllEditors(false);
        }
        PlatformUI.getWorkbench().close();
    }
}
