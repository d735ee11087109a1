package dev.sluice.content.pack;

import dev.sluice.content.Document;
import dev.sluice.content.Snapshot;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The documents of one folder or zip.
 *
 * @param documents folders included, each UUID once
 * @param hints what Stroom would make of the way its files are laid out
 */
public record Pack(List<Document> documents, List<Diagnostic> hints) {
    public Pack {
        documents = List.copyOf(documents);
        hints = List.copyOf(hints);
    }

    /** Reads leniently: every document in the tree, in either layout. */
    public static Pack read(Path folderOrZip) throws Refusal {
        try (FileTree tree = FileTree.open(folderOrZip)) {
            return new PackReader(tree).read();
        } catch (IOException e) {
            throw new Refusal(FileFaults.unreadable(folderOrZip, e));
        }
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

    /** Everything that is amiss in the pack, given all that its references may resolve to. */
    public List<Diagnostic> check(Snapshot snapshot) {
        return Stream.concat(hints.stream(), new ContentChecks(documents, snapshot).all().stream())
                .toList();
    }
}
