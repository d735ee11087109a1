package dev.sluice.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Brings a copy of the last product up to date without Maven, by repeating Tycho's compiler commands for the bundles
 * that a change affects. It handles only bundles' sources and resources, and leaves any other change to Tycho.
 */
public final class QuickBuild {
    private static final int COMPILATION_FAILED = 4;
    private static final int NEEDS_TYCHO = 3;

    /** Sluice keys its caches by this bundle's version, so each build must give it a new one. */
    private static final String VERSIONED = "dev.sluice.core";

    private final Path product;
    private final Path scratch;
    private final List<Bundle> bundles = new ArrayList<>();
    private final Set<Bundle> visited = new HashSet<>();
    private final Set<Bundle> toCompile = new HashSet<>();
    private final Set<Bundle> withNewDeclarations = new HashSet<>();

    /**
     * The arguments are the repository, the product to change, and a scratch folder. Standard input names the files that
     * have changed, come or gone, one a line.
     */
    public static void main(String[] arguments) throws IOException {
        Path root = Path.of(arguments[0]);
        List<Path> changes =
                new String(System.in.readAllBytes()).lines().map(root::resolve).toList();
        System.exit(new QuickBuild(root, Path.of(arguments[1]), Path.of(arguments[2])).apply(changes));
    }

    private QuickBuild(Path root, Path product, Path scratch) throws IOException {
        this.product = product;
        this.scratch = scratch;
        try (var jars = Files.newDirectoryStream(product.resolve("plugins"), "dev.sluice.*.jar")) {
            for (Path jar : jars) {
                String name = jar.getFileName().toString().replaceFirst("_.*", "");
                CompilerCommand command = CompilerCommand.read(product.resolve("tools/commands/" + name + ".xml"));
                bundles.add(new Bundle(name, root.resolve("bundles/" + name), jar, command));
            }
        }
    }

    private int apply(List<Path> changes) throws IOException {
        if (!librariesExist()) {
            return NEEDS_TYCHO;
        }
        for (Path file : changes) {
            if (!accept(file)) {
                return NEEDS_TYCHO;
            }
        }
        for (Bundle bundle : bundles) {
            if (!compile(bundle)) {
                return COMPILATION_FAILED;
            }
        }
        renewVersion();
        return 0;
    }

    /** They lie in Maven's repository, which may have been emptied. */
    private boolean librariesExist() {
        return bundles.stream()
                .flatMap(bundle -> bundle.command().entries().stream())
                .allMatch(entry -> Files.exists(entry) || owner(entry) != null);
    }

    /** Copies a resource or notes a source file, and says whether the file was either. */
    private boolean accept(Path file) throws IOException {
        Bundle bundle = owner(file);
        Path entry = bundle == null ? null : bundle.entryOf(file);
        if (bundle == null || entry == null) {
            return false;
        }
        if (file.startsWith(bundle.sources()) && file.toString().endsWith(".java")) {
            toCompile.add(bundle);
        } else {
            try (BundleJar jar = new BundleJar(bundle.jar())) {
                jar.update(entry, file);
            }
        }
        return true;
    }

    /** Compiles a bundle after those that it uses, if its sources or their declarations have changed. */
    private boolean compile(Bundle bundle) throws IOException {
        if (!visited.add(bundle)) {
            return true;
        }
        Map<Path, Path> substitutes = new HashMap<>();
        for (Path entry : bundle.command().entries()) {
            if (owner(entry) instanceof Bundle used) {
                if (!compile(used)) {
                    return false;
                }
                substitutes.put(entry, used.jar());
                if (withNewDeclarations.contains(used)) {
                    toCompile.add(bundle);
                }
            }
        }
        if (!toCompile.contains(bundle)) {
            return true;
        }
        Path classes = Files.createDirectory(scratch.resolve(bundle.name()));
        if (!bundle.command().compile(bundle.sources(), classes, substitutes)) {
            return false;
        }
        try (BundleJar jar = new BundleJar(bundle.jar())) {
            if (jar.replaceClasses(classes)) {
                withNewDeclarations.add(bundle);
            }
        }
        return true;
    }

    private void renewVersion() throws IOException {
        Bundle core = bundles.stream()
                .filter(bundle -> bundle.name().equals(VERSIONED))
                .findAny()
                .orElseThrow();
        try (BundleJar jar = new BundleJar(core.jar())) {
            String start = VERSIONED + "," + jar.setQualifier("quick" + System.currentTimeMillis());
            Path list = product.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
            Files.writeString(list, Files.readString(list).replaceFirst(VERSIONED + ",[^,]+", start));
        }
    }

    private @Nullable Bundle owner(Path file) {
        for (Bundle bundle : bundles) {
            if (file.startsWith(bundle.folder())) {
                return bundle;
            }
        }
        return null;
    }

    private record Bundle(String name, Path folder, Path jar, CompilerCommand command) {
        Path sources() {
            return folder.resolve("src");
        }

        /** Where a file belongs in the jar, or null if Tycho does more with it than compile or copy it. */
        @Nullable
        Path entryOf(Path file) throws IOException {
            if (file.startsWith(sources())) {
                return sources().relativize(file);
            }
            Path description = folder.resolve("build.properties");
            if (file.startsWith(folder.resolve("META-INF")) || !Files.exists(description)) {
                return null;
            }
            Properties build = new Properties();
            try (var in = Files.newInputStream(description)) {
                build.load(in);
            }
            Path entry = folder.relativize(file);
            String[] included = build.getProperty("bin.includes", "").split("\\s*,\\s*");
            return Stream.of(included).anyMatch(entry::startsWith) ? entry : null;
        }
    }
}
