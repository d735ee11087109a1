package dev.sluice.content.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.sluice.content.ContentCodes;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentFile;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pipeline.EmbeddedDocuments;
import dev.sluice.content.pipeline.PipelineBody;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Lays documents out as a pack that Stroom imports. The same documents always give the same bytes. */
public final class PackWriter {
    /** A fixed time, in place of the clock's. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final PackFormat format;
    private final SortedMap<String, byte[]> files = new TreeMap<>();
    private final Set<String> losses = new LinkedHashSet<>();

    private final Predicate<Document> keptWhole;

    public PackWriter(Collection<Document> documents, PackFormat format) {
        this(documents, format, _ -> false);
    }

    /** @param keptWhole the documents that keep their bodies' form and every detail, even if the format has no use for it */
    public PackWriter(Collection<Document> documents, PackFormat format, Predicate<Document> keptWhole) {
        this.format = format;
        this.keptWhole = keptWhole;
        Set<DocumentRef> occupied = documents.stream()
                .flatMap(document -> document.folders().stream())
                .collect(toSet());
        if (format == PackFormat.V1) {
            V2Detail.in(documents).forEach(detail -> losses.add(detail.words()));
        }
        for (Document document : documents) {
            if (format == PackFormat.V2) {
                addV2(document);
            } else if (!document.type().isFolder()) {
                addV1(document);
            } else if (!occupied.contains(document.ref())) {
                losses.add("empty folders");
            }
        }
    }

    /** The pack's files, by path. */
    public SortedMap<String, byte[]> files() {
        return Collections.unmodifiableSortedMap(files);
    }

    /** Says what the format could not hold, if anything. */
    public Optional<Diagnostic> loss() {
        return losses.isEmpty()
                ? Optional.empty()
                : Optional.of(ContentCodes.EXPORT_LOSES_DETAIL.hint(
                        "The V1 pack leaves out " + String.join(", ", losses) + "."));
    }

    public byte[] toZip() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(ENTRY_TIME);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void addV1(Document document) {
        NodeFile node = NodeFile.of(document, format);
        if (!NodeFile.foldersOf(String.valueOf(node.path())).equals(document.folders())) {
            losses.add("the UUIDs of folders");
        }
        String directory = document.folders().stream()
                .map(DocumentRef::safeName)
                .filter(name -> !name.isEmpty())
                .collect(joining("/"));
        String stem = FileTree.join(directory, document.ref().stem());
        if (keptWhole.test(document)) {
            add(stem, document, new NodeFile(node.ref(), node.path(), document.tags(), format));
        } else {
            add(stem, EmbeddedDocuments.release(document), node);
        }
    }

    private void addV2(Document document) {
        String directory = "";
        List<DocumentRef> folders = document.folders();
        for (int depth = 0; depth < folders.size(); depth++) {
            directory = FileTree.join(directory, folders.get(depth).stem());
            // Content that came from a V1 pack has no documents for its folders.
            Document folder =
                    new Document(folders.get(depth), folders.subList(0, depth), "", JsonObject.EMPTY, Map.of());
            files.computeIfAbsent(
                    directory + Document.NODE, _ -> NodeFile.of(folder, format).toBytes());
        }
        add(FileTree.join(directory, document.ref().stem()), document, NodeFile.of(document, format));
    }

    private void add(String stem, Document document, NodeFile node) {
        JsonObject meta = MetaFile.completed(document);
        document.files().forEach((suffix, file) -> files.put(stem + suffix, file.bytes()));
        if (document.file(Document.NODE)
                .filter(original -> isSoundV2(original, node))
                .isEmpty()) {
            files.put(stem + Document.NODE, node.toBytes());
        }
        if (!meta.equals(document.meta())
                || document.file(Document.META).isEmpty() && !meta.members().isEmpty()) {
            files.put(stem + Document.META, Json.pretty(meta).getBytes(UTF_8));
        }
        if (document.type().equals(DocumentType.PIPELINE) && !keptWhole.test(document)) {
            convertBody(stem, document);
        }
    }

    /** V2 ignores the path, so a stale one is no reason to rewrite the file. */
    private static boolean isSoundV2(DocumentFile original, NodeFile wanted) {
        return wanted.format() == PackFormat.V2
                && NodeFile.parse(original.bytes())
                        .filter(node ->
                                node.format() == PackFormat.V2 && node.ref().equals(wanted.ref()))
                        .isPresent();
    }

    private void convertBody(String stem, Document pipeline) {
        JsonObject body;
        try {
            body = PipelineBody.read(pipeline);
        } catch (Refusal unreadable) {
            // It is blank, or else the caller has chosen to pack it as it is.
            return;
        }
        boolean toXml = format == PackFormat.V1;
        files.remove(stem + (toXml ? ".json" : ".xml"));
        if (PipelineBody.isXml(pipeline) != toXml) {
            files.put(
                    stem + (toXml ? ".xml" : ".json"),
                    PipelineBody.textOf(body, toXml).getBytes(UTF_8));
        }
    }
}
