package dev.sluice.content.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.PipelineChain;
import dev.sluice.content.PropertyValue;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pipeline.PipelineLayer;
import dev.sluice.core.diagnostic.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackTest {
    @Property(seed = "1", tries = 100)
    void documentsSurviveEitherFormatWhateverTheirNames(
            @ForAll("names") String name, @ForAll("names") String setting, @ForAll PackFormat format)
            throws IOException, Refusal {
        List<DocumentRef> folders = List.of(DocumentRef.derived(DocumentType.FOLDER, "Gates & Weirs", "Gates & Weirs"));
        Document stylesheet = new Document(
                        DocumentRef.derived(DocumentType.XSLT, name, "1"),
                        folders,
                        "",
                        JsonObject.EMPTY.with("unheardOf", setting),
                        Map.of())
                .withText(setting);
        Document pipeline = new PipelineChain()
                .then("reader", "FindReplaceFilter")
                .set("find", new PropertyValue.Str(setting))
                .set("bufferSize", new PropertyValue.Int(-7))
                .then("filter", "XSLTFilter")
                .set("xslt", new PropertyValue.Entity(stylesheet.ref()))
                .toDocument(DocumentRef.derived(DocumentType.PIPELINE, name, "2"));
        Path zip = Files.createTempFile("pack", ".zip");
        try {
            Files.write(zip, new PackWriter(List.of(stylesheet, pipeline), format).toZip());
            Pack pack = Pack.read(zip);
            Snapshot read = Snapshot.of(pack.documents());
            assertEquals(List.of(), pack.faults());
            assertEquals(List.of(), pack.allHints());
            assertEquals(
                    List.of(stylesheet.ref()),
                    PipelineLayer.of(read.find(pipeline.uuid()).orElseThrow()).uses());
            Document back = read.require(DocumentType.XSLT, stylesheet.ref());
            assertEquals(
                    List.of(stylesheet.ref(), folders, setting, Optional.of(setting)),
                    List.of(back.ref(), back.folders(), back.text(), back.meta().string("unheardOf")));
            assertEquals(
                    PipelineLayer.of(pipeline), PipelineLayer.of(read.require(DocumentType.PIPELINE, pipeline.ref())));
        } finally {
            Files.delete(zip);
        }
    }

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.strings()
                .withChars("a ./\\=:#!\"<&\n\té€")
                .ofMinLength(1)
                .ofMaxLength(12);
    }

    @Test
    void aZipEntryThatClimbsOutIsNoDocument(@TempDir Path folder) throws IOException, Refusal {
        Path file = folder.resolve("a.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (String name : List.of("../out.node", "/top.node", "in.node")) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(("type=XSLT\npath=\nuuid=" + name).getBytes(UTF_8));
            }
        }
        assertEquals(
                List.of("in.node"),
                Pack.read(file).documents().stream().map(Document::uuid).toList());
    }
}
