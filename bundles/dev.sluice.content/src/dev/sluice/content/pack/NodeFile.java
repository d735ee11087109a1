package dev.sluice.content.pack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.core.io.ByteOrderMark;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A {@code .node} file: a document's identity and place, in Java's properties syntax.
 *
 * @param path the names of the enclosing folders, which only V1 heeds
 */
record NodeFile(DocumentRef ref, @Nullable String path, String tags, PackFormat format) {
    /** Empty if the file names no document, or has a malformed escape. */
    static Optional<NodeFile> parse(byte[] bytes) {
        Properties values = new Properties();
        try {
            values.load(new ByteArrayInputStream(ByteOrderMark.strip(bytes)));
        } catch (IOException | IllegalArgumentException malformed) {
            return Optional.empty();
        }
        String type = values.getProperty("type", "");
        String uuid = values.getProperty("uuid", "");
        if (type.isEmpty() || uuid.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new NodeFile(
                new DocumentRef(new DocumentType(type), uuid, values.getProperty("name", "")),
                values.getProperty("path"),
                values.getProperty("tags", ""),
                "V2".equals(values.getProperty("version")) ? PackFormat.V2 : PackFormat.V1));
    }

    static NodeFile of(Document document, PackFormat format) {
        String folders = document.folders().stream().map(DocumentRef::name).collect(joining("/"));
        return format == PackFormat.V1
                ? new NodeFile(document.ref(), folders, "", format)
                : new NodeFile(document.ref(), "/" + FileTree.join(folders, document.name()), document.tags(), format);
    }

    /** The folders that a V1 path names. Their UUIDs follow from their names, so every reading gives the same. */
    static List<DocumentRef> foldersOf(String path) {
        List<DocumentRef> folders = new ArrayList<>();
        String walked = "";
        for (String name : path.split("/")) {
            if (!name.isEmpty()) {
                walked = FileTree.join(walked, name);
                folders.add(DocumentRef.derived(DocumentType.FOLDER, name, walked));
            }
        }
        return folders;
    }

    /** As Stroom writes it. {@link Properties#store} would add a date, and so change the bytes of every export. */
    byte[] toBytes() {
        boolean v2 = format == PackFormat.V2;
        String text = (ref.name().isEmpty() ? "" : line("name", ref.name()))
                + line("path", requireNonNullElse(path, ""))
                + (tags.isEmpty() ? "" : line("tags", tags))
                + line("type", ref.type().name())
                + line("uuid", ref.uuid())
                + (v2 ? line("version", "V2") : "");
        return text.getBytes(ISO_8859_1);
    }

    private static String line(String key, String value) {
        StringBuilder line = new StringBuilder(key).append(value.startsWith(" ") ? "=\\" : "=");
        for (char c : value.toCharArray()) {
            switch (c) {
                case '\\', '=', ':', '#', '!' -> line.append('\\').append(c);
                case '\t' -> line.append("\\t");
                case '\n' -> line.append("\\n");
                case '\r' -> line.append("\\r");
                case '\f' -> line.append("\\f");
                default -> line.append(c < ' ' || c > '~' ? "\\u%04X".formatted((int) c) : String.valueOf(c));
            }
        }
        return line.append('\n').toString();
    }
}
