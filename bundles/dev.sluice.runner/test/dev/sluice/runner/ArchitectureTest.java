package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The bundles depend on each other as {@code docs/architecture.md} says, and export nothing to strangers. */
class ArchitectureTest {

    private static final Path ROOT = Path.of(System.getProperty("sluice.root"));
    private static final String TESTS = "dev.sluice.ui.tests";

    /** Lowest first. */
    private final List<String> order = Stream.concat(
                    Pattern.compile("(?m)^\\| `([a-z.]*[a-z])` \\| [A-Z]")
                            .matcher(Files.readString(ROOT.resolve("docs/architecture.md"))
                                    .split("\n## ")[1])
                            .results()
                            .map(row -> "dev.sluice." + row.group(1)),
                    Stream.of(TESTS))
            .toList();

    ArchitectureTest() throws IOException {}

    /** Each clause of a header, with its attributes. */
    private static List<String> clausesOf(String bundle, String header) throws IOException {
        try (InputStream in =
                Files.newInputStream(ROOT.resolve("bundles").resolve(bundle).resolve("META-INF/MANIFEST.MF"))) {
            String value = Objects.toString(new Manifest(in).getMainAttributes().getValue(header), "");
            return Pattern.compile("(?:[^,\"]|\"[^\"]*\")+")
                    .matcher(value.replace(" ", ""))
                    .results()
                    .map(MatchResult::group)
                    .toList();
        }
    }

    private static List<String> requiredBy(String bundle) throws IOException {
        return clausesOf(bundle, "Require-Bundle").stream()
                .map(clause -> clause.split(";")[0])
                .toList();
    }

    @Test
    void thePageListsEveryBundle() {
        assertEquals(
                Set.of(ROOT.resolve("bundles").toFile().list((_, name) -> name.startsWith("dev."))), Set.copyOf(order));
    }

    @Test
    void eachDependsOnlyOnThoseAboveIt() throws IOException {
        for (String bundle : order) {
            assertEquals(
                    List.of(),
                    requiredBy(bundle).stream()
                            .filter(other -> order.indexOf(other) >= order.indexOf(bundle))
                            .toList(),
                    bundle);
            assertEquals(
                    List.of(),
                    clausesOf(bundle, "Import-Package").stream()
                            .filter(other -> other.startsWith("dev.sluice"))
                            .toList(),
                    bundle);
        }
    }

    @Test
    void belowTheWorkbenchOnlyTheRunnersEntryKnowsEclipse() throws IOException {
        List<String> users = new ArrayList<>();
        for (String bundle :
                order.stream().filter(name -> !name.contains(".ui.")).toList()) {
            for (Path file : ExampleProjects.filesIn(
                    ROOT.resolve("bundles").resolve(bundle).resolve("src"))) {
                if (Pattern.compile("import org\\.eclipse\\.(?!jdt\\.annotation|jgit)")
                        .matcher(Files.readString(file))
                        .find()) {
                    users.add(bundle + " " + file.getFileName());
                }
            }
        }
        assertEquals(List.of("dev.sluice.runner RunnerApplication.java"), users);
    }

    @Test
    void everyExportIsToFriendsThatRequireIt() throws IOException {
        for (String bundle : order) {
            for (String export : clausesOf(bundle, "Export-Package")) {
                assertTrue(export.contains(";x-friends:=\""), export);
                for (String friend : export.split("\"")[1].split(",")) {
                    assertTrue(requiredBy(friend).contains(bundle), friend + " has no use for " + export);
                }
            }
        }
    }
}
