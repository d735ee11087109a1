package dev.sluice.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/**
 * Writes a product's {@code runner.jar}, which starts the runner without OSGi. Its class path holds every bundle that
 * the runner's manifest leads to, except through an optional requirement.
 */
public final class RunnerJar {
    private static final String RUNNER = "dev.sluice.runner";
    private static final String SERVICE = "osgi.serviceloader";

    private RunnerJar() {}

    /** The one argument is the product's folder. */
    public static void main(String[] arguments) throws IOException {
        Path product = Path.of(arguments[0]);
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.put(Attributes.Name.MAIN_CLASS, RUNNER + ".Main");
        headers.put(Attributes.Name.CLASS_PATH, String.join(" ", classPath(product)));
        new JarOutputStream(Files.newOutputStream(product.resolve("runner.jar")), manifest).close();
    }

    static List<String> classPath(Path product) throws IOException {
        List<Plugin> plugins = new ArrayList<>();
        try (var jars = Files.newDirectoryStream(product.resolve("plugins"), "*.jar")) {
            for (Path jar : jars) {
                plugins.add(Plugin.read(jar));
            }
        }
        Set<Capability> needs = new HashSet<>(Set.of(new Capability(Kind.BUNDLE, RUNNER)));
        List<Plugin> needed;
        do {
            needed = plugins.stream()
                    .filter(plugin -> plugin.provides().stream().anyMatch(needs::contains))
                    .toList();
        } while (needs.addAll(
                needed.stream().flatMap(plugin -> plugin.requires().stream()).toList()));
        return needed.stream()
                .map(plugin -> "plugins/" + plugin.file())
                .sorted()
                .toList();
    }

    private enum Kind {
        BUNDLE,
        PACKAGE,
        SERVICE
    }

    private record Capability(Kind kind, String name) {}

    private record Plugin(Path file, List<Capability> provides, List<Capability> requires) {
        static Plugin read(Path file) throws IOException {
            try (JarFile jar = new JarFile(file.toFile(), false)) {
                Attributes headers = jar.getManifest().getMainAttributes();
                return new Plugin(
                        file.getFileName(),
                        capabilities(
                                clauses(headers, Constants.BUNDLE_SYMBOLICNAME),
                                clauses(headers, Constants.EXPORT_PACKAGE),
                                clauses(headers, Constants.PROVIDE_CAPABILITY)),
                        capabilities(
                                clauses(headers, Constants.REQUIRE_BUNDLE),
                                clauses(headers, Constants.IMPORT_PACKAGE),
                                clauses(headers, Constants.REQUIRE_CAPABILITY)));
            } catch (BundleException e) {
                throw new IOException("The manifest of " + file + " is malformed.", e);
            }
        }

        private static List<Capability> capabilities(
                List<ManifestElement> bundles, List<ManifestElement> packages, List<ManifestElement> others) {
            List<Capability> all = new ArrayList<>();
            bundles.forEach(clause -> all.add(new Capability(Kind.BUNDLE, clause.getValue())));
            packages.stream()
                    .flatMap(clause -> Stream.of(clause.getValueComponents()))
                    .forEach(name -> all.add(new Capability(Kind.PACKAGE, name)));
            others.stream()
                    .filter(clause -> clause.getAttribute(SERVICE) != null)
                    .forEach(clause -> all.add(new Capability(Kind.SERVICE, clause.getAttribute(SERVICE))));
            return all;
        }

        private static List<ManifestElement> clauses(Attributes headers, String name) throws BundleException {
            return Stream.ofNullable(ManifestElement.parseHeader(name, headers.getValue(name)))
                    .flatMap(Stream::of)
                    .filter(clause ->
                            !Constants.RESOLUTION_OPTIONAL.equals(clause.getDirective(Constants.RESOLUTION_DIRECTIVE)))
                    .toList();
        }
    }
}
