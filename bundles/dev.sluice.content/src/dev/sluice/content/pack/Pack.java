package dev.sluice.content.pack;

import dev.sluice.content.Document;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The documents of one folder or zip.
 *
 * @param documents folders included, each UUID once
 * @param hints what Stroom would make of the way its files are laid out
 * @param omissions the files that are there, and are in none of the documents
 */
public record Pack(List<Document> documents, List<Diagnostic> hints, List<ContentFault> omissions) {

    public static final Pack EMPTY = new Pack(List.of(), List.of(), List.of());

    public Pack {
        documents = List.copyOf(documents);
        hints = List.copyOf(hints);
        omissions = List.copyOf(omissions);
    }

    /** The later documents win when they go into a snapshot. */
    public static Pack joining(List<Pack> packs) {
        return new Pack(
                packs.stream().flatMap(pack -> pack.documents.stream()).toList(),
                packs.stream().flatMap(pack -> pack.hints.stream()).toList(),
                packs.stream().flatMap(pack -> pack.omissions.stream()).toList());
    }

    /** Reads leniently: every document in the tree, in either layout. */
    public static Pack read(Path folderOrZip) throws Refusal {
        return read(folderOrZip, folderOrZip);
    }

    /** @param name what messages are to call a zip that does not yet have its name */
    public static Pack read(Path folderOrZip, Path name) throws Refusal {
        try (FileTree tree =
                Files.isDirectory(folderOrZip) ? new FolderTree(folderOrZip) : new ZipTree(folderOrZip, name)) {
            return new PackReader(tree, EMPTY).read();
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    static Refusal unreadable(Path pack, IOException cause) {
        return new Refusal(FileFaults.unreadable(
                cause instanceof FileSystemException inner && inner.getFile() != null ? inner.getFile() : pack, cause));
    }

    public Pack with(List<Document> others) {
        return new Pack(others, hints, omissions);
    }

    /** All that could not be read. */
    public List<ContentFault> faults() {
        return Stream.concat(
                        omissions.stream(),
                        documents.stream().flatMap(document -> DocumentFaults.of(document).stream()))
                .toList();
    }

    /** That of its first document, or V2 if it has none. */
    public PackFormat format() {
        return documents.stream()
                .flatMap(
                        document -> document.file(Document.NODE).flatMap(node -> NodeFile.parse(node.bytes())).stream())
                .map(NodeFile::format)
                .findFirst()
                .orElse(PackFormat.V2);
    }

    /** Those about the layout of its files, and then those about each document by itself. */
    public List<Diagnostic> allHints() {
        return Stream.concat(hints.stream(), new ContentChecks(documents).all().stream())
                .toList();
    }
}
