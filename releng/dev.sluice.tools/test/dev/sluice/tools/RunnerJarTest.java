package dev.sluice.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunnerJarTest {
    @TempDir
    Path product;

    @Test
    void followsBundlesPackagesAndServices() throws IOException {
        plugin("dev.sluice.runner", "Require-Bundle: git;bundle-version=\"[7,8)\"");
        plugin("git", "Import-Package: javax.crypto,org.log;version=\"[2,3)\"");
        plugin("log", "Export-Package: org.log.spi;org.log", "Require-Capability: s;osgi.serviceloader=org.log.Sink");
        plugin("sink", "Provide-Capability: s;osgi.serviceloader=org.log.Sink", "Import-Package: org.log");
        plugin("workbench", "Require-Bundle: dev.sluice.runner");

        assertEquals(
                List.of("plugins/dev.sluice.runner.jar", "plugins/git.jar", "plugins/log.jar", "plugins/sink.jar"),
                RunnerJar.classPath(product));
    }

    @Test
    void leavesOutWhatIsOptional() throws IOException {
        plugin(
                "dev.sluice.runner",
                "Require-Bundle: equinox;resolution:=optional",
                "Import-Package: org.icu;resolution:=optional");
        plugin("equinox");
        plugin("icu", "Export-Package: org.icu");

        assertEquals(List.of("plugins/dev.sluice.runner.jar"), RunnerJar.classPath(product));
    }

    private void plugin(String name, String... headers) throws IOException {
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.putValue("Manifest-Version", "1.0");
        attributes.putValue("Bundle-SymbolicName", name + ";singleton:=true");
        for (String header : headers) {
            String[] parts = header.split(": ");
            attributes.putValue(parts[0], parts[1]);
        }
        Path jar = Files.createDirectories(product.resolve("plugins")).resolve(name + ".jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    }
}
