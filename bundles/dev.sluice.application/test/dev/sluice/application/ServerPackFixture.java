package dev.sluice.application;

import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.sluice.content.Document;
import dev.sluice.content.Snapshot;
import dev.sluice.content.pack.Pack;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.PackWriter;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.TestData;
import dev.sluice.fixtures.run.RunResult;
import dev.sluice.project.Sample;
import dev.sluice.project.UnsavedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Starts from packs that a real server took or gave, and simulates that server's import. */
abstract class ServerPackFixture extends ActionsFixture {

    static final String GATES = recorded("gates.zip");

    static String recorded(String name) {
        return TestData.serverZip(name).toString();
    }

    /** Moves the example to {@code example}, and makes {@code project} a new project of these packs. */
    void importAfresh(String... packs) throws IOException, Refusal {
        Files.move(project, folder.resolve("example"));
        for (String pack : packs) {
            actions.importOverwriting(pack);
        }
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
    String runGates(String content) throws IOException, Refusal {
        Files.writeString(
                folder.resolve("gates.csv"),
                "time,gate,user\n2026-03-01 08:00:00,north,ada\n2026-03-01 08:01:00,south,eve\n");
        List<Document> documents = read(content);
        Snapshot all = Snapshot.of(documents);
        Path sample = Files.createDirectories(folder.resolve("gates"));
        Files.writeString(sample.resolve(Sample.FILE), "{\"parts\": [{\"input\": \"../gates.csv\"}]}");
        Document pipeline = all.find("f1969bfa-f85b-414e-9e8f-1b5228fe57e3").orElseThrow();
        RunResult result = RunResult.of(
                Sample.read(sample, UnsavedFiles.NONE).toRequest(pipeline, documents, all, TrustGrants.NONE),
                folder.resolve("cache"),
                1);
        assertFalse(result.log().hasFaults(), result::toString);
        return result.out()
                + result.log().messages().stream().map(Diagnostic::message).toList();
    }
}
