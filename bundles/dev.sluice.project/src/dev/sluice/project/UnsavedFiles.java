package dev.sluice.project;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentFile;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonSyntaxException;
import dev.sluice.core.stream.ByteSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** Text that the user has typed and not saved, as the bytes that saving would write, by absolute file. */
public record UnsavedFiles(Map<Path, byte[]> files) {
    public static final UnsavedFiles NONE = new UnsavedFiles(Map.of());

    public UnsavedFiles {
        files = Map.copyOf(files);
    }

    /** Compares the bytes, since {@code equals} on a record compares arrays by identity. */
    public boolean hasSameTextAs(UnsavedFiles other) {
        return files.keySet().equals(other.files.keySet())
                && files.entrySet().stream()
                        .allMatch(file -> Arrays.equals(file.getValue(), other.files.get(file.getKey())));
    }

    Optional<byte[]> of(Path file) {
        return Optional.ofNullable(files.get(file.toAbsolutePath().normalize()));
    }

    byte[] read(Path file) throws IOException {
        Optional<byte[]> edited = of(file);
        return edited.isPresent() ? edited.get() : Files.readAllBytes(file);
    }

    ByteSource dataOf(Path file) {
        return of(file).map(bytes -> ByteSource.of(file.toString(), bytes)).orElseGet(() -> ByteSource.ofLog(file));
    }

    Document over(Document saved) {
        if (files.isEmpty()) {
            return saved;
        }
        Document document = saved.file(Document.META)
                .flatMap(meta -> of(Path.of(meta.location())))
                .map(bytes -> withMeta(saved, bytes))
                .orElse(saved);
        String location = document.body().location();
        return of(Path.of(location))
                .filter(_ -> !document.bodySuffix().isEmpty())
                .map(bytes -> document.withBody(new DocumentFile(location, bytes)))
                .orElse(document);
    }

    private static Document withMeta(Document saved, byte[] bytes) {
        try {
            return saved.withMeta(Json.parse(bytes));
        } catch (JsonSyntaxException shownInItsEditor) {
            return saved;
        }
    }
}
