package dev.sluice.application;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.pack.Pack;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.core.Cancellation;
import dev.sluice.core.StroomVersion;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.exchange.AddedFilters;
import dev.sluice.fixtures.MessageLog;
import dev.sluice.pipeline.Engine;
import dev.sluice.project.DocumentStore;
import dev.sluice.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The options of one export, and the ways in which a test expects it to end. */
final class ExportDriver {

    /** @param checklist what is left to do on the server, a line for each item */
    record Result(MessageLog log, String checklist) {}

    private final ProjectDriver project;
    private final Path zip;
    private final List<String> chosen = new ArrayList<>();
    private final List<Path> libraries = new ArrayList<>();
    private Optional<PackFormat> format = Optional.empty();
    private Optional<StroomVersion> version = Optional.empty();
    private AddedFilters filters = AddedFilters.NEW;
    private boolean forced;

    ExportDriver(ProjectDriver project, Path zip) {
        this.project = project;
        this.zip = zip;
    }

    ExportDriver pipeline(String name) {
        return document(DocumentType.PIPELINE + ":" + name);
    }

    ExportDriver document(String name) {
        chosen.add(name);
        return this;
    }

    ExportDriver library(String pack) {
        libraries.add(project.workFolder().resolve(pack));
        return this;
    }

    ExportDriver format(PackFormat wanted) {
        format = Optional.of(wanted);
        return this;
    }

    ExportDriver version(String server) {
        version = Optional.of(assertDoesNotThrow(() -> StroomVersion.parse(server)));
        return this;
    }

    ExportDriver filters(AddedFilters wanted) {
        filters = wanted;
        return this;
    }

    ExportDriver forced() {
        forced = true;
        return this;
    }

    /** The pack must be written, with no fault. */
    Result succeeds() throws Refusal, IOException {
        PackExport export = write();
        Result result = resultOf(export);
        assertEquals(PackExport.Outcome.WRITTEN, export.outcome(), result::toString);
        assertFalse(result.log.hasFaults(), result::toString);
        return result;
    }

    /** The export must find a fault, and write no pack. */
    MessageLog fails() throws Refusal, IOException {
        MessageLog log = resultOf(write()).log;
        assertTrue(log.hasFaults(), log::toString);
        assertFalse(Files.exists(zip));
        return log;
    }

    /** The documents of the pack, less its folders. The export must succeed. */
    List<Document> documents() throws Refusal, IOException {
        succeeds();
        return Pack.read(zip).documents().stream()
                .filter(document -> !document.type().isFolder())
                .toList();
    }

    PackExport write() throws Refusal, IOException {
        Project withLibraries = project.open().withLibraries(Project.readLibraries(libraries));
        Project opened = version.map(withLibraries::withStroomVersion).orElse(withLibraries);
        DocumentStore store = new DocumentStore(opened);
        List<Document> documents = new ArrayList<>();
        for (String name : chosen) {
            documents.addAll(store.withContent(store.named(name)));
        }
        try (Engine engine = project.newEngine()) {
            return PackExport.write(
                    opened, new PackExport.Order(documents, zip, format, filters, forced), engine, Cancellation.NEVER);
        }
    }

    private static Result resultOf(PackExport export) {
        return new Result(
                new MessageLog(Stream.concat(export.hints().stream(), export.failures().stream())
                        .toList()),
                String.join("\n", export.checklist().lines()));
    }
}
