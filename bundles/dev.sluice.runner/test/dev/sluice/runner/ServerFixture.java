package dev.sluice.runner;

import dev.sluice.content.Document;
import dev.sluice.content.pack.Pack;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.PackWriter;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Starts from packs that a real server took or gave, and stands in for that server's import. */
abstract class ServerFixture extends ProjectFixture {
    static final String GATES = recorded("gates.zip");

    static String recorded(String name) {
        return TestData.serverZip(name).toString();
    }

    /** Makes {@code project} a new one, of these packs. */
    void importAfresh(String... packs) throws IOException {
        Files.move(project, folder.resolve("example"));
        for (String pack : packs) {
            succeeds("import", pack, "--into", "project", "--overwrite");
        }
    }

    CommandResult exports(String... flags) {
        return succeeds(Stream.concat(Stream.of("export", "project", "--output", "a.zip"), Stream.of(flags))
                .toArray(String[]::new));
    }

    /** The documents of a new export. */
    List<Document> exported(String... flags) throws Refusal {
        exports(flags);
        return read("a.zip");
    }

    List<Document> read(String pack) throws Refusal {
        return Pack.read(folder.resolve(pack)).documents().stream()
                .filter(document -> !document.type().isFolder())
                .toList();
    }

    static Document named(String name, List<Document> documents) {
        return documents.stream()
                .filter(document -> document.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " is not in " + documents));
    }

    void write(String pack, Collection<Document> documents) throws IOException {
        Files.write(folder.resolve(pack), new PackWriter(documents, PackFormat.V2).toZip());
    }

    /** Writes {@code server.zip}: what a server holds once it has imported {@code a.zip} over {@code gates.zip}. */
    void importOnTheServer(boolean useImportNames) throws IOException, Refusal {
        Map<String, Document> held = new LinkedHashMap<>();
        read(GATES).forEach(document -> held.put(document.uuid(), document));
        read("a.zip")
                .forEach(document -> held.merge(
                        document.uuid(), document, (old, sent) -> useImportNames ? sent : sent.renamed(old.name())));
        write("server.zip", held.values());
    }

    /** The output and the messages of the gates' pipeline, in some content. */
    String runGates(String content) throws IOException {
        Files.writeString(
                folder.resolve("gates.csv"),
                "time,gate,user\n2026-03-01 08:00:00,north,ada\n2026-03-01 08:01:00,south,eve\n");
        CommandResult outcome = succeeds(
                "run",
                "--content",
                content,
                "--pipeline",
                "f1969bfa-f85b-414e-9e8f-1b5228fe57e3",
                "--input",
                "gates.csv");
        return outcome.out()
                + outcome.log().stream().map(entry -> entry.string("message")).toList();
    }
}
