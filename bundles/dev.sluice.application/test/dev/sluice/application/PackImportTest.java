package dev.sluice.application;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.DocumentType;
import dev.sluice.content.pack.Pack;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.Zips;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Packs are imported whole, and only into their project. */
class PackImportTest extends ActionsFixture {

    private static Map<String, String> entriesOf(Path zip) throws IOException {
        try (FileSystem files = FileSystems.newFileSystem(zip)) {
            return FileTrees.contentOf(files.getPath("/"));
        }
    }

    /** Our own packs in both formats, and any that lie under {@code SLUICE_CORPUS}. */
    private List<Path> packs() throws IOException, Refusal {
        actions.create(DocumentType.DICTIONARY, "Doors & gates", "Odd: näme");
        Files.writeString(
                project.resolve("content/Board.Dashboard.1.node"),
                "name=Board\npath=/Board\ntype=Dashboard\nuuid=1\nversion=V2\n");
        Files.writeString(
                project.resolve("content/Board.Dashboard.1.meta"),
                "{\"uuid\":\"1\", \"version\":\"v\",  \"own\":[1.50]}");
        Files.write(project.resolve("content/Board.Dashboard.1.bin"), new byte[] {0, -1});
        List<Path> packs = new ArrayList<>();
        for (PackFormat format : PackFormat.values()) {
            actions.export(format + ".zip").format(format).succeeds();
            packs.add(folder.resolve(format + ".zip"));
        }
        for (Path corpus :
                Stream.ofNullable(System.getenv("SLUICE_CORPUS")).map(Path::of).toList()) {
            FileTrees.filesIn(corpus).stream()
                    .filter(file -> file.getParent().endsWith("packs")
                            && file.toString().endsWith(".zip"))
                    .forEach(packs::add);
        }
        return packs;
    }

    @Test
    void everyPackSurvivesImportAndExportInBothFormats() throws IOException, Refusal {
        for (Path pack : packs()) {
            String copy = pack.getFileName() + ".project";
            actionsOn(copy).importPack(pack.toString());
            for (PackFormat format : PackFormat.values()) {
                Path again = folder.resolve(copy + "." + format + ".zip");
                // One of Stroom's packs imports a stylesheet from another.
                Path templates = pack.resolveSibling("template-pipelines.zip");
                String library = Files.exists(templates) ? templates.toString() : pack.toString();
                actionsOn(copy)
                        .export(again.toString())
                        .format(format)
                        .library(library)
                        .succeeds();
                assertEquals(documentsIn(pack), documentsIn(again));
                assertEquals(
                        List.of(),
                        actionsOn(copy).previewImport(again.toString()).items().stream()
                                .filter(item -> item.state() != PackImport.State.SAME)
                                .toList());
                if (format == PackFormat.V2 && Pack.read(pack).format() == format) {
                    assertEquals(entriesOf(pack).keySet(), entriesOf(again).keySet(), pack::toString);
                    assertEquals(entriesOf(pack), entriesOf(again), pack::toString);
                }
            }
        }
    }

    private static byte[] nodeOf(String name, String uuid, String path) {
        return ("type=Dictionary\nname=" + name + "\nuuid=" + uuid + "\npath=" + path + "\n").getBytes(UTF_8);
    }

    @Test
    void noEntryOrNameLeadsOutOfAProject() throws IOException, Refusal {
        ProjectDriver nested = actionsOn("a/b/c/project");
        List<Path> before = FileTrees.filesIn(folder);
        byte[] zip = Zips.of(Map.of(
                "../../slip.node",
                nodeOf("slip", "1", ""),
                folder + "/rooted.node",
                nodeOf("rooted", "2", ""),
                "..\\..\\back.node",
                nodeOf("back", "3", ""),
                "name.node",
                nodeOf("../../../name", "../../../4", "../../.."),
                "name-path-assets/../../../../asset",
                new byte[1]));
        Path pack = Files.write(folder.resolve("pack.zip"), zip);
        nested.importPack("pack.zip");
        nested.create(DocumentType.XSLT, "..", "../..");
        assertTrue(FileTrees.filesIn(nested.project()).stream()
                .anyMatch(file -> file.toString().contains("name.Dictionary")));
        assertEquals(
                List.of(pack),
                FileTrees.filesIn(folder).stream()
                        .filter(file -> !file.startsWith(nested.project()) && !before.contains(file))
                        .toList());
    }
}
