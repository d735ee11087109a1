package dev.sluice.project;

import dev.sluice.content.Document;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A file that is being edited. A document's file is followed by the document's UUID, whatever it comes to be called.
 *
 * @param path where it was last seen
 * @param owner its document, as that was last seen
 */
public record EditedFile(Path path, Optional<Document> owner) {

    public EditedFile {
        path = path.toAbsolutePath().normalize();
    }

    /** Where it is in a project. It stays as it was if the project lacks it. */
    public EditedFile in(Project project) {
        List<Document> candidates = project.content().documents().stream()
                .filter(document -> owner.isEmpty() || owner.get().uuid().equals(document.uuid()))
                .toList();
        return candidates.stream()
                .filter(document -> fileOf(document).equals(path))
                .findFirst()
                .or(() -> owner.flatMap(_ -> candidates.stream().findFirst()))
                .map(document -> new EditedFile(fileOf(document), Optional.of(document)))
                .orElse(this);
    }

    /** The file of a document that plays the part that this one does. */
    private Path fileOf(Document document) {
        Path body = Path.of(document.body().location()).toAbsolutePath().normalize();
        return document.type().bodySuffixes().contains(suffix()) ? body : withSuffix(body, suffix());
    }

    /** Such as {@code .xsl}. */
    public String suffix() {
        return suffixOf(path);
    }

    /** Another file of the same document. */
    public EditedFile sibling(String suffix) {
        return new EditedFile(withSuffix(path, suffix), owner);
    }

    /** Stroom exports no file for an empty body, so a document's file is there for as long as the document is. */
    boolean exists() {
        return Files.exists(path) || owner.isPresent() && Files.exists(withSuffix(path, Document.NODE));
    }

    /** The document's name, or else the file's. */
    public String name() {
        return owner.map(Document::name).orElse(String.valueOf(path.getFileName()));
    }

    private static String suffixOf(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.')) : "";
    }

    private static Path withSuffix(Path file, String suffix) {
        String name = String.valueOf(file.getFileName());
        return file.resolveSibling(
                name.substring(0, name.length() - suffixOf(file).length()) + suffix);
    }
}
