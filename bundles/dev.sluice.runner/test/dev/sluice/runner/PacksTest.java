package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.pack.Pack;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.TestData;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.junit.jupiter.api.Test;

/** Import, export and libraries. */
class PacksTest extends ProjectFixture {
    private static Map<String, String> entriesOf(Path zip) throws IOException {
        try (FileSystem files = FileSystems.newFileSystem(zip)) {
            return FileTrees.contentOf(files.getPath("/"));
        }
    }

    /** Our own, in both formats, and any under {@code SLUICE_CORPUS}. */
    private List<Path> packs() throws IOException {
        succeeds("document", "new", "project", "Dictionary", "Doors & gates", "--in", "Odd: näme");
        Files.writeString(
                project.resolve("content/Board.Dashboard.1.node"),
                "name=Board\npath=/Board\ntype=Dashboard\nuuid=1\nversion=V2\n");
        Files.writeString(
                project.resolve("content/Board.Dashboard.1.meta"),
                "{\"uuid\":\"1\", \"version\":\"v\",  \"own\":[1.50]}");
        Files.write(project.resolve("content/Board.Dashboard.1.bin"), new byte[] {0, -1});
        List<Path> packs = new ArrayList<>();
        for (String format : List.of("v1", "v2")) {
            succeeds("export", "project", "--output", format + ".zip", "--format", format);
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
            succeeds("import", pack.toString(), "--into", copy);
            for (PackFormat format : PackFormat.values()) {
                Path again = folder.resolve(copy + "." + format + ".zip");
                // One of Stroom's packs imports a stylesheet from another.
                Path templates = pack.resolveSibling("template-pipelines.zip");
                String library = Files.exists(templates) ? templates.toString() : pack.toString();
                succeeds("export", copy, "--output", again.toString(), "--format", format.name(), "--library", library);
                assertEquals(documentsIn(pack), documentsIn(again));
                assertEquals(
                        List.of(),
                        succeeds("import", again.toString(), "--into", copy, "--preview")
                                .out()
                                .lines()
                                .filter(line -> !line.startsWith("the same"))
                                .toList());
                if (format == PackFormat.V2 && Pack.read(pack).format() == format) {
                    assertEquals(entriesOf(pack).keySet(), entriesOf(again).keySet(), pack::toString);
                    assertEquals(entriesOf(pack), entriesOf(again), pack::toString);
                }
            }
        }
    }

    @Test
    void nothingIsOverwrittenUnasked() throws IOException, Refusal {
        succeeds("export", "project", "--output", "old.zip", "--filters", "none");
        FileTrees.edit(project, ".xsl", "<Generator>", "<Generator>Mine ");
        succeeds("document", "delete", "project", "Badge List Splitter", "--force");
        succeeds("document", "delete", "project", "Badge List to Reference", "--force");
        succeeds("document", "new", "project", "XSLT", "Badge List to Reference");
        assertTrue(refuses("needs-consent", "import", "old.zip", "--into", "project")
                .contains("1 new, 4 the same, 1 changed, 1 in conflict"));

        succeeds("import", "old.zip", "--into", "project", "--only-new");
        assertEquals(7, documentsIn(project).size());
        assertTrue(FileTrees.contentOf(project).toString().contains("<Generator>Mine"));
        succeeds("import", "old.zip", "--into", "project", "--overwrite");
        assertEquals(
                1,
                Pack.read(project).documents().stream()
                        .filter(document -> document.type().isFolder())
                        .count());
        succeeds("test", "project");
    }

    @Test
    void badInputChangesNothing() throws IOException {
        Files.writeString(folder.resolve("bad.zip"), "PK and no more");
        refuses("file-unreadable", "import", "bad.zip", "--into", "project");
        refuses("file-unreadable", "import", "bad.zip", "--into", "fresh");
        assertFalse(Files.exists(folder.resolve("fresh")));
        succeeds("export", "project", "--output", "good.zip");
        Files.writeString(project.resolve("sluice.json"), "{\"format\": 2}");
        assertTrue(refuses("project-invalid", "import", "good.zip", "--into", "project")
                .contains("newer Sluice"));
    }

    @Test
    void aWriteThatFailsLeavesNothingBehind() throws IOException {
        succeeds("export", "project", "--output", "all.zip");
        Files.writeString(folder.resolve("gate.csv"), "time,user\n2024-03-19 08:00:00,ada\n");
        project = Files.createDirectory(folder.resolve("blocked"));
        Files.writeString(project.resolve("sluice.json"), "{\"format\": 1}");
        Files.writeString(project.resolve("samples"), "in the way");
        refuses("file-unwritable", "new", "blocked", "--from", "gate.csv");
        assertFalse(Files.exists(project.resolve("content")));
    }

    @Test
    void aPipelineIsExportedWithAllThatItNeedsAndNoMore() throws IOException, Refusal {
        List<String> needed = new ArrayList<>(documentsIn(project));
        for (String document : List.of("XSLT Common", "Dictionary Gates", "XSLT Unused", "Feed OTHER")) {
            succeeds("document", "new", "project", document.split(" ")[0], document.split(" ")[1]);
        }
        FileTrees.edit(
                project,
                ".xsl",
                "prefixes=\"stroom\">\n\n  <xsl:template",
                "prefixes=\"stroom\"><xsl:import href='Common'/><xsl:template");
        FileTrees.edit(
                project,
                ".xsl",
                "\n\n</xsl:stylesheet>",
                "<xsl:template match='none'><xsl:value-of select=\"stroom:dictionary('Gates')\"/></xsl:template></xsl:stylesheet>");
        succeeds("export", "project", "--pipeline", PIPELINE, "--output", "one.zip", "--filters", "none");
        needed.addAll(List.of("XSLT Common", "Dictionary Gates"));
        assertEquals(needed.stream().sorted().toList(), documentsIn(folder.resolve("one.zip")));
    }

    @Test
    void theTestsAreRunAgainstTheZip() throws IOException {
        FileTrees.edit(project, ".xsl", "<Generator>", "<Generator>Other ");
        CommandResult exported = sluice("export", "project", "--output", "a.zip");
        assertEquals(1, exported.status());
        assertTrue(exported.textOf("test-failed").contains("Generator"));
    }

    @Test
    void aZipOfStreamsBecomesASample() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("Download.zip"), Map.of("create", "true"))) {
            Files.copy(folder.resolve(SAMPLE).resolve("monday.jsonl"), zip.getPath("001.dat"));
            Files.writeString(zip.getPath("001.meta"), "Feed:DOOR-READER-EVENTS\nSystem:Downloaded\n");
        }
        succeeds("import", "Download.zip", "--into", "project");
        assertTrue(sluice("run", "project/samples/download").out().contains("<Name>Downloaded<"));
    }

    @Test
    void aLibraryFromGitServesEveryProjectAndIsNeverExported() throws IOException, GitAPIException, Refusal {
        try (Git git = Git.init().setDirectory(project.toFile()).call()) {
            git.add().addFilepattern(".").call();
            git.commit()
                    .setMessage("Add the doors")
                    .setAuthor("Test", "test@mill.example")
                    .setCommitter("Test", "test@mill.example")
                    .setSign(false)
                    .call();
        }
        succeeds("library", "add", project.toUri().toString(), "--name", "doors", "--path", "content");
        assertTrue(succeeds("library", "list").out().startsWith("  doors  7 documents  file:"));

        succeeds("document", "delete", "project", STYLESHEET, "--force");
        succeeds("export", "project", "--output", "a.zip", "--filters", "none");
        assertEquals(6, documentsIn(folder.resolve("a.zip")).size());
        succeeds("library", "remove", "doors");
        assertEquals(1, sluice("test", "project").status());
        assertFalse(refuses("pack-unreadable", "library", "add", "http://ada:secret@127.0.0.1:1/x.git")
                .contains("secret"));
    }

    @Test
    void bareContentKeepsItsSamplesElsewhere() throws IOException {
        Path bare = Files.move(project.resolve("content"), folder.resolve("clone"));
        Files.writeString(folder.resolve("gate.csv"), "time,user\n2024-03-19 08:00:00,ada\n");
        succeeds("new", "clone", "--from", "gate.csv");
        succeeds("test", "clone", "--update");
        assertEquals(
                List.of(),
                succeeds("export", "clone", "--output", "a.zip", "--format", "v2")
                        .codes());
        assertTrue(FileTrees.contentOf(bare).keySet().stream().allMatch(file -> file.contains(".Folder.")));
        assertTrue(succeeds("test", "clone").out().contains("1 passed"));
    }

    @Test
    void theFirstSampleOfAnImportedPipelineHasTheUsualHeaders() {
        Path example = TestData.EXAMPLES.resolve("web-access");
        succeeds("import", example.resolve("content").toString(), "--into", "web");
        succeeds(
                "sample",
                "web",
                "--from",
                example.resolve("samples/access-log/access.log").toString());
        assertTrue(sluice("run", "web").out().contains("<Environment>Test</Environment>"));
    }

    @Test
    void aLogBecomesASampleWithThePipelinesReferenceData() throws IOException {
        Files.copy(folder.resolve(SAMPLE).resolve("monday.jsonl"), folder.resolve("Again.jsonl"));
        succeeds("sample", "project", "--from", "Again.jsonl");
        CommandResult again = sluice("run", "project/samples/again");
        assertTrue(again.textOf("lookup-near-miss").contains("but has \"B-221\""));
        assertTrue(refuses("file-unreadable", "sample", "project", "--from", "missing.log")
                .contains("missing.log"));
    }
}
