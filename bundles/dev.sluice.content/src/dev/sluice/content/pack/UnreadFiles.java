package dev.sluice.content.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import dev.sluice.content.ConflictMarkers;
import dev.sluice.content.ContentCodes;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.core.diagnostic.DiagnosticCode;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.diagnostic.SourceLocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the files of a tree that look like a document's, but belong to none that was read. */
final class UnreadFiles {

    private static final Pattern META_OF_A_STEM =
            Pattern.compile("(?:.*[./])?[A-Z]\\w*\\.(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})\\.meta");

    private final FileTree tree;
    private final List<ContentFault> found = new ArrayList<>();

    UnreadFiles(FileTree tree) {
        this.tree = tree;
    }

    /** A {@code .node} that names no document. */
    void addNameless(String file, byte[] bytes) {
        Optional<Position> conflict = ConflictMarkers.in(new String(bytes, UTF_8));
        add(
                Optional.empty(),
                ContentCodes.DOCUMENT_UNREADABLE,
                FileTree.nameOf(file) + " "
                        + (conflict.isPresent()
                                ? ConflictMarkers.CAUSE
                                : "gives no type or no uuid, or has a malformed \\u escape, so its document is left out."),
                placeOf(file).at(conflict.orElse(Position.START)));
    }

    void addReplaced(Document earlier, Document later, String nodeFile) {
        add(
                Optional.of(later.uuid()),
                ContentCodes.PACK_DUPLICATE_UUID,
                later + " has the same UUID as " + earlier + ", and replaces it. "
                        + ContentCodes.PACK_DUPLICATE_UUID.advice(),
                placeOf(nodeFile));
    }

    /** @param stems the documents, by the paths of their files less the endings */
    List<ContentFault> all(Map<String, DocumentRef> stems) {
        for (String link : tree.links()) {
            Optional<DocumentRef> owner = ownerOf(link, stems);
            boolean hidden = FileTree.nameOf(link).startsWith(".");
            if (owner.isPresent() || !hidden && (link.endsWith(Document.NODE) || tree.leadsToFolder(link))) {
                add(
                        owner.map(DocumentRef::uuid),
                        ContentCodes.DOCUMENT_UNREADABLE,
                        FileTree.nameOf(link)
                                + owner.map(ref -> ", of " + ref + ",").orElse("")
                                + " is a symbolic link. Sluice follows none in content, since one could lead to any of your"
                                + " files. Put a copy of its target in its place.",
                        placeOf(link));
            }
        }
        Set<String> uuids = stems.values().stream().map(DocumentRef::uuid).collect(toSet());
        for (String file : tree.files()) {
            Matcher meta = META_OF_A_STEM.matcher(file);
            if (file.endsWith(Document.META)
                    && meta.matches()
                    && !uuids.contains(meta.group(1))
                    && isOrphan(file, stems)) {
                add(
                        Optional.empty(),
                        ContentCodes.DOCUMENT_UNREADABLE,
                        FileTree.nameOf(file)
                                + " has no .node beside it, so its document is left out. Restore that, or delete"
                                + " the document's other files.",
                        placeOf(file));
            }
        }
        return found;
    }

    private boolean isOrphan(String meta, Map<String, DocumentRef> stems) {
        String node = meta.substring(0, meta.length() - Document.META.length()) + Document.NODE;
        return !FileTree.nameOf(meta).startsWith(".")
                && ownerOf(meta, stems).isEmpty()
                && !tree.files().contains(node)
                && !tree.links().contains(node);
    }

    /** The document whose directory, file or asset a path is. */
    private static Optional<DocumentRef> ownerOf(String path, Map<String, DocumentRef> stems) {
        int assets = path.indexOf(Document.ASSETS);
        int ending = assets >= 0 ? assets : Math.max(path.lastIndexOf('.'), 0);
        return Optional.ofNullable(stems.getOrDefault(path, stems.get(path.substring(0, ending))));
    }

    private SourceLocation placeOf(String file) {
        return SourceLocation.inFile(tree.locationOf(file));
    }

    private void add(Optional<String> uuid, DiagnosticCode code, String message, SourceLocation place) {
        found.add(new ContentFault(uuid, code, message, place));
    }
}
