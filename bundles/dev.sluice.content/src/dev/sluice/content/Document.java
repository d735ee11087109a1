package dev.sluice.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.json.JsonObject;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.io.ByteOrderMark;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A Stroom document with all of its files, understood or not.
 *
 * @param folders the folders that enclose it, outermost first
 * @param tags space-separated, or empty
 * @param meta the fields of its {@code .meta} file
 * @param files by what follows the stem in their names, such as {@code .xsl}
 */
public record Document(
        DocumentRef ref, List<DocumentRef> folders, String tags, JsonObject meta, Map<String, DocumentFile> files) {
    public static final String NODE = ".node";
    public static final String META = ".meta";

    /** Ends the name of the directory that holds a document's assets. */
    public static final String ASSETS = "-path-assets";

    /** The field by which a server tells that a document has changed since an editor opened it. */
    public static final String VERSION = "version";

    public Document {
        folders = List.copyOf(folders);
        files = Collections.unmodifiableMap(new TreeMap<>(files));
    }

    /** A document that comes from no pack. */
    public static Document of(DocumentRef ref, JsonObject meta) {
        return new Document(ref, List.of(), "", meta, Map.of());
    }

    public String uuid() {
        return ref.uuid();
    }

    public String name() {
        return ref.name();
    }

    /** What people are to call it. A processor filter has no name, and goes by its pipeline's. */
    public String label() {
        return name().isEmpty()
                ? ProcessorFilter.of(this).map(ProcessorFilter::label).orElse("")
                : name();
    }

    public DocumentType type() {
        return ref.type();
    }

    public Optional<DocumentFile> file(String suffix) {
        return Optional.ofNullable(files.get(suffix));
    }

    /** The ending of the body that it has, or else would be given; empty for a type without a body. */
    public String bodySuffix() {
        List<String> suffixes = type().bodySuffixes();
        return suffixes.stream()
                .filter(files::containsKey)
                .findFirst()
                .orElse(suffixes.isEmpty() ? "" : suffixes.getLast());
    }

    /** A body that was never set is empty, and lies where it would be put. */
    public DocumentFile body() {
        return file(bodySuffix()).orElseGet(() -> {
            String node = file(NODE).map(DocumentFile::location).orElse(ref.stem() + NODE);
            String stem = node.substring(0, node.length() - NODE.length());
            return new DocumentFile(stem + (bodySuffix().isEmpty() ? META : bodySuffix()), new byte[0]);
        });
    }

    /** The ending of the file that people edit: its body, or the {@code .meta} of a type that has none. */
    public String mainSuffix() {
        return bodySuffix().isEmpty() ? META : bodySuffix();
    }

    public DocumentFile mainFile() {
        return file(mainSuffix()).orElseGet(this::body);
    }

    /** Its fields stay as they are, even if that file is the {@code .meta}. */
    public Document withMainFile(byte[] bytes) {
        return with(mainSuffix(), new DocumentFile(mainFile().location(), bytes));
    }

    /** The body as Stroom reads it, with any byte-order mark. */
    public String text() {
        return body().text();
    }

    /** The body as its author sees it. Offsets and edits count from the start of this. */
    public String sourceText() {
        return ByteOrderMark.strip(text());
    }

    /** The body, as a place for diagnostics. */
    public SourceLocation place() {
        return new SourceLocation(body().location(), uuid(), Position.UNKNOWN);
    }

    public Document withBody(DocumentFile body) {
        return with(bodySuffix(), body);
    }

    private Document with(String suffix, DocumentFile file) {
        Map<String, DocumentFile> changed = new HashMap<>(files);
        changed.put(suffix, file);
        return new Document(ref, folders, tags, meta, changed);
    }

    /** A copy with unsaved fields. It keeps its {@code .meta} file, which no longer agrees with them. */
    public Document withMeta(JsonObject fields) {
        return new Document(ref, folders, tags, fields, files);
    }

    /** A copy with other fields. If they differ it drops its {@code .meta} file, so that a new one is written. */
    public Document withNewMeta(JsonObject fields) {
        return fields.equals(meta) ? this : new Document(ref, folders, tags, fields, without(META));
    }

    public Document withVersion(String version) {
        return withNewMeta(meta.with(VERSION, version));
    }

    /** A copy that lies in other folders. */
    public Document in(List<DocumentRef> otherFolders) {
        return new Document(ref, otherFolders, tags, meta, otherFolders.equals(folders) ? files : without(NODE));
    }

    public Document renamed(String name) {
        return as(new DocumentRef(type(), uuid(), name));
    }

    /** A copy with another UUID or name. No field is added, since its type may not allow it. */
    public Document as(DocumentRef other) {
        JsonObject fields = meta.get("uuid").isPresent() ? meta.with("uuid", other.uuid()) : meta;
        return new Document(other, folders, tags, meta, without(NODE))
                .withNewMeta(meta.get("name").isPresent() ? fields.with("name", other.name()) : fields);
    }

    private Map<String, DocumentFile> without(String suffix) {
        Map<String, DocumentFile> rest = new HashMap<>(files);
        rest.remove(suffix);
        return rest;
    }

    /** A copy with another {@link #sourceText}. */
    public Document withText(String text) {
        return withBody(new DocumentFile(
                body().location(), ByteOrderMark.keep(text(), text).getBytes(UTF_8)));
    }

    /** A text field of {@code .meta}, unless it is absent or blank. */
    public Optional<String> field(String key) {
        return meta.string(key).filter(value -> !value.isBlank());
    }

    /** A reference held in {@code .meta}, such as {@code parentPipeline}. */
    public Optional<DocumentRef> reference(String key) {
        return DocumentRef.fromJson(meta.object(key));
    }

    /** The dictionaries that a dictionary imports. */
    public List<DocumentRef> imports() {
        return meta.objects("imports").stream()
                .flatMap(json -> DocumentRef.fromJson(json).stream())
                .toList();
    }

    @Override
    public String toString() {
        return new DocumentRef(type(), uuid(), label()).toString();
    }
}
