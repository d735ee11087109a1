package dev.sluice.runner;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The bundles stand in the layers of {@code docs/architecture.md}, have no cycles, and export nothing to strangers. */
class ArchitectureTest {
    private static final Path ROOT = Path.of(System.getProperty("sluice.root"));
    private static final String PREFIX = "dev.sluice.";
    private static final Pattern IMPORT = Pattern.compile("(?m)^import (?:static )?([a-z0-9.]+)\\.[A-Z]");

    /** A bundle may use any in an earlier layer. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("core", "content", "parsers", "reference", "xslt", "pipeline"),
            List.of("syntax", "project"),
            List.of("stepping", "language", "testing", "exchange", "authoring"),
            List.of("application"),
            List.of("runner", "ui.common", "ui.workspace", "ui.project", "ui.editors", "ui.stepping", "ui.app"));

    /** All that a bundle may use of its own layer. */
    private static final Map<String, List<String>> NEIGHBOURS = Map.ofEntries(
            Map.entry("content", List.of("core")),
            Map.entry("parsers", List.of("core", "content")),
            Map.entry("reference", List.of("core", "content")),
            Map.entry("xslt", List.of("core", "content", "parsers", "reference")),
            Map.entry("pipeline", List.of("core", "content", "parsers", "reference", "xslt")),
            Map.entry("project", List.of("syntax")),
            Map.entry("testing", List.of("stepping")),
            Map.entry("authoring", List.of("stepping", "language")),
            Map.entry("ui.workspace", List.of("ui.common")),
            Map.entry("ui.project", List.of("ui.common", "ui.workspace")),
            Map.entry("ui.editors", List.of("ui.common", "ui.workspace")),
            Map.entry("ui.stepping", List.of("ui.common", "ui.workspace", "ui.editors")),
            Map.entry("ui.app", List.of("ui.common", "ui.workspace", "ui.project", "ui.editors", "ui.stepping")));

    /** @param imports the packages that it imports from */
    private record SourceFile(String name, String packageName, Set<String> imports) {}

    static List<String> bundles() {
        return LAYERS.stream().flatMap(List::stream).toList();
    }

    private static Path folderOf(String bundle) {
        return ROOT.resolve("bundles").resolve(PREFIX + bundle);
    }

    private static List<SourceFile> sourcesOf(String bundle) throws IOException {
        Path root = folderOf(bundle).resolve("src");
        List<SourceFile> sources = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(path -> path.getFileName().toString().matches("[A-Z]\\w*\\.java"))
                    .toList()) {
                sources.add(new SourceFile(
                        file.getFileName().toString(),
                        root.relativize(file.getParent()).toString().replace(File.separatorChar, '.'),
                        IMPORT.matcher(Files.readString(file))
                                .results()
                                .map(found -> found.group(1))
                                .collect(toSet())));
            }
        }
        return sources;
    }

    /** Each clause of a manifest's header, with its attributes. */
    private static List<String> clausesOf(String bundle, String header) throws IOException {
        try (InputStream in = Files.newInputStream(folderOf(bundle).resolve("META-INF/MANIFEST.MF"))) {
            String value = Objects.toString(new Manifest(in).getMainAttributes().getValue(header), "");
            return Pattern.compile("(?:[^,\"]|\"[^\"]*\")+")
                    .matcher(value.replace(" ", ""))
                    .results()
                    .map(MatchResult::group)
                    .toList();
        }
    }

    private static List<String> ownIn(String bundle, String header) throws IOException {
        return clausesOf(bundle, header).stream()
                .filter(clause -> clause.startsWith(PREFIX))
                .map(clause -> clause.split(";")[0].substring(PREFIX.length()))
                .toList();
    }

    @Test
    void everyBundleIsInALayerAndInTheManual() throws IOException {
        try (Stream<Path> folders = Files.list(ROOT.resolve("bundles"))) {
            assertEquals(
                    Set.copyOf(bundles()),
                    folders.filter(folder -> Files.isRegularFile(folder.resolve("META-INF/MANIFEST.MF")))
                            .map(folder -> folder.getFileName().toString().substring(PREFIX.length()))
                            .filter(bundle -> !bundle.equals("ui.tests") && !bundle.equals("fixtures"))
                            .collect(toSet()));
        }
        assertEquals(
                bundles(),
                Pattern.compile("(?m)^\\|[\\w ]*\\| `([a-z.]*[a-z])` \\|")
                        .matcher(Files.readString(ROOT.resolve("docs/architecture.md")))
                        .results()
                        .map(row -> row.group(1))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void aBundleUsesOnlyEarlierLayersAndItsNeighbours(String bundle) throws IOException {
        List<String> required = new ArrayList<>(ownIn(bundle, "Require-Bundle"));
        LAYERS.stream().takeWhile(layer -> !layer.contains(bundle)).forEach(required::removeAll);
        required.removeAll(NEIGHBOURS.getOrDefault(bundle, List.of()));
        assertEquals(List.of(), required);
        assertEquals(List.of(), ownIn(bundle, "Import-Package"));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void noPackageIsInACycle(String bundle) throws IOException {
        Map<String, Set<String>> uses = new TreeMap<>();
        sourcesOf(bundle)
                .forEach(file -> uses.computeIfAbsent(file.packageName, _ -> new TreeSet<>())
                        .addAll(file.imports));
        uses.forEach((name, used) -> used.remove(name));
        // A package that uses none of those that are left is in no cycle, so only cycles and their users remain.
        boolean removed = true;
        while (removed) {
            uses.values().forEach(used -> used.retainAll(uses.keySet()));
            removed = uses.values().removeIf(Set::isEmpty);
        }
        assertEquals(Map.of(), uses);
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void everyExportIsToFriendsThatRequireIt(String bundle) throws IOException {
        for (String export : clausesOf(bundle, "Export-Package")) {
            assertTrue(export.contains(";x-friends:=\""), export);
            for (String friend : export.split("\"")[1].split(",")) {
                assertTrue(
                        ownIn(friend.substring(PREFIX.length()), "Require-Bundle")
                                .contains(bundle),
                        friend + " has no use for " + export);
            }
        }
    }

    @Test
    void outsideTheWorkbenchOnlyTheRunnersEntryKnowsEclipse() throws IOException {
        List<String> users = new ArrayList<>();
        for (String bundle :
                bundles().stream().filter(name -> !name.startsWith("ui.")).toList()) {
            sourcesOf(bundle).stream()
                    .filter(file -> file.imports.stream()
                            .anyMatch(used -> used.matches("org\\.eclipse\\.(?!jdt\\.annotation|jgit).*")))
                    .forEach(file -> users.add(file.name));
        }
        assertEquals(List.of("RunnerApplication.java"), users);
    }

    @Test
    void noTwoClassesShareAName() throws IOException {
        Set<String> seen = new HashSet<>();
        for (String bundle : bundles()) {
            sourcesOf(bundle).forEach(file -> assertTrue(seen.add(file.name), file.name));
        }
    }
}
