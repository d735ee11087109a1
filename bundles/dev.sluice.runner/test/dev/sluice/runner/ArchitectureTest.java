package dev.sluice.runner;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The bundles stand in the layers of {@code docs/architecture.md}, have no cycles, and show no more than others need. */
class ArchitectureTest {
    private static final Path ROOT = Path.of(System.getProperty("sluice.root"));
    private static final String PREFIX = "dev.sluice.";

    /** It is no part of the product, but needs its exports as any other bundle does. */
    private static final String UI_TESTS = "ui.tests";

    /** Saxon makes it by reflection, as it does two nested classes. */
    private static final String MADE_BY_SAXON = "CaughtError";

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

    /** By full name, the types of the product and of the workbench's tests. */
    private static final Map<String, SourceType> TYPES = new TreeMap<>();

    @BeforeAll
    static void parseSources() throws IOException {
        for (String bundle :
                Stream.concat(bundles().stream(), Stream.of(UI_TESTS)).toList()) {
            SourceType.allIn(bundle, folderOf(bundle).resolve("src")).forEach(type -> TYPES.put(type.fullName(), type));
        }
    }

    static List<String> bundles() {
        return LAYERS.stream().flatMap(List::stream).toList();
    }

    private static Path folderOf(String bundle) {
        return ROOT.resolve("bundles").resolve(PREFIX + bundle);
    }

    private static List<SourceType> typesOf(String bundle) {
        return TYPES.values().stream()
                .filter(type -> type.bundle().equals(bundle))
                .toList();
    }

    /** The types that some others import, and those that these hand on through the signatures of the chosen members. */
    private static Set<SourceType> reachedBy(Stream<SourceType> users, Predicate<String> member) {
        Set<String> reached = new HashSet<>();
        Deque<String> waiting = users.flatMap(user -> user.imports().stream()).collect(toCollection(ArrayDeque::new));
        while (!waiting.isEmpty()) {
            SourceType type = TYPES.get(waiting.pop());
            if (type != null && reached.add(type.fullName())) {
                type.signatures().forEach((name, words) -> {
                    if (name.equals(type.name()) || member.test(name)) {
                        words.stream().map(type::resolve).forEach(waiting::add);
                    }
                });
            }
        }
        return reached.stream().map(TYPES::get).collect(toSet());
    }

    /** The public types of a package that no outsider needs, unless they are public for the sake of reflection. */
    private static List<String> needlesslyPublicIn(String bundle, String packageName, Predicate<SourceType> outsider)
            throws IOException {
        Set<SourceType> needed = reachedBy(TYPES.values().stream().filter(outsider), _ -> true);
        Path pluginXml = folderOf(bundle).resolve("plugin.xml");
        String extensions = Files.exists(pluginXml) ? Files.readString(pluginXml) : "";
        return typesOf(bundle).stream()
                .filter(type -> type.packageName().equals(packageName) && type.isPublic() && !needed.contains(type))
                .filter(type -> !Pattern.compile(Pattern.quote(type.fullName()) + "[\":]")
                        .matcher(extensions)
                        .find())
                .map(SourceType::name)
                .filter(name -> !name.endsWith("Codes") && !name.equals(MADE_BY_SAXON))
                .toList();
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
    void noPackageIsInACycle(String bundle) {
        Map<String, Set<String>> uses = new TreeMap<>();
        for (SourceType type : typesOf(bundle)) {
            type.imports().stream()
                    .map(imported -> imported.substring(0, imported.lastIndexOf('.')))
                    .forEach(uses.computeIfAbsent(type.packageName(), _ -> new TreeSet<>())::add);
        }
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

    @ParameterizedTest
    @MethodSource("bundles")
    void everyFriendUsesThePackage(String bundle) throws IOException {
        List<String> unused = new ArrayList<>();
        for (String export : clausesOf(bundle, "Export-Package")) {
            String exported = export.split(";")[0];
            for (String friend : export.split("\"")[1].split(",")) {
                List<SourceType> users = typesOf(friend.substring(PREFIX.length()));
                Set<String> words =
                        users.stream().flatMap(user -> user.words().stream()).collect(toSet());
                if (reachedBy(users.stream(), words::contains).stream()
                        .noneMatch(type -> type.packageName().equals(exported))) {
                    unused.add(exported + " to " + friend);
                }
            }
        }
        assertEquals(List.of(), unused);
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void everyTypeOfItsFaceIsNeededByAnotherBundle(String bundle) throws IOException {
        List<String> needless = new ArrayList<>();
        for (String export : clausesOf(bundle, "Export-Package")) {
            needless.addAll(needlesslyPublicIn(
                    bundle, export.split(";")[0], user -> !user.bundle().equals(bundle)));
        }
        assertEquals(List.of(), needless, "Make these package-private, or move them to a package that is not exported");
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void everyPublicTypeIsNeededByAnotherPackage(String bundle) throws IOException {
        List<String> needless = new ArrayList<>();
        for (String own :
                typesOf(bundle).stream().map(SourceType::packageName).distinct().toList()) {
            needless.addAll(
                    needlesslyPublicIn(bundle, own, user -> !user.packageName().equals(own)));
        }
        assertEquals(List.of(), needless, "Make these package-private");
    }

    @Test
    void outsideTheWorkbenchOnlyTheRunnersEntryKnowsEclipse() {
        List<String> users = new ArrayList<>();
        for (String bundle :
                bundles().stream().filter(name -> !name.startsWith("ui.")).toList()) {
            typesOf(bundle).stream()
                    .filter(type -> type.imports().stream()
                            .anyMatch(used -> used.matches("org\\.eclipse\\.(?!jdt\\.annotation|jgit).*")))
                    .forEach(type -> users.add(type.name()));
        }
        assertEquals(List.of("RunnerApplication"), users);
    }

    @Test
    void noTwoClassesShareAName() {
        Set<String> seen = new HashSet<>();
        for (String bundle : bundles()) {
            typesOf(bundle).forEach(type -> assertTrue(seen.add(type.name()), type.name()));
        }
    }
}
