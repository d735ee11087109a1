package dev.sluice.content.pack;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import dev.sluice.content.ContentCodes;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentFile;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonSyntaxException;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticCode;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** Reads the documents of one tree, noting what Stroom's stricter importer would trip over. */
final class PackReader {

    private static final Pattern OLD_STYLE_FILE =
            Pattern.compile(".*\\.(XSLT|Pipeline|TextConverter|Feed|XMLSchema)\\.xml");

    private final FileTree tree;
    private final Pack earlierPack;

    /** The documents of the earlier pack, by UUID. */
    private final Map<String, Document> earlierDocuments = new HashMap<>();
    /** By the path of the file, less its ending. */
    private final SortedMap<String, NodeFile> nodes = new TreeMap<>();
    /** By the directory that holds a V2 folder's children. */
    private final Map<String, DocumentRef> folders = new HashMap<>();

    private final List<Diagnostic> hints = new ArrayList<>();

    private final UnreadFiles omissions;

    /** @param earlier what the tree last held. Whatever is still equal is given back as the same object. */
    PackReader(FileTree tree, Pack earlier) {
        this.tree = tree;
        earlierPack = earlier;
        earlier.documents().forEach(document -> earlierDocuments.put(document.uuid(), document));
        omissions = new UnreadFiles(tree);
    }

    Pack read() throws IOException, Refusal {
        readNodes();
        if (nodes.isEmpty() && tree.files().stream().anyMatch(OLD_STYLE_FILE.asMatchPredicate())) {
            throw new Refusal(ContentCodes.PACK_UNREADABLE.fatal(tree.locationOf("")
                    + " was exported before Stroom 6. Import it into Stroom 7.0 to 7.9, and export it again."));
        }
        Map<String, Document> byUuid = new LinkedHashMap<>();
        Map<String, DocumentRef> stems = new HashMap<>();
        for (Map.Entry<String, NodeFile> node : nodes.entrySet()) {
            Document document = document(node.getKey(), node.getValue());
            stems.put(node.getKey(), document.ref());
            stems.putIfAbsent(computedStem(node.getKey(), node.getValue()), document.ref());
            Document earlier = byUuid.put(document.uuid(), document);
            if (earlier != null && !isSameFolder(earlier, document)) {
                omissions.addReplaced(earlier, document, node.getKey() + Document.NODE);
            }
        }
        checkLayout();
        Pack pack = new Pack(List.copyOf(byUuid.values()), hints, omissions.all(stems));
        return pack.equals(earlierPack) ? earlierPack : pack;
    }

    /** Packs that lie side by side may each have their common folders, and nothing is lost by that. */
    private static boolean isSameFolder(Document one, Document other) {
        return one.type().isFolder() && one.ref().equals(other.ref());
    }

    private void readNodes() throws IOException {
        for (String file : tree.files()) {
            if (!file.endsWith(Document.NODE)
                    || FileTree.nameOf(file).startsWith(".")
                    || file.contains(Document.ASSETS + "/")) {
                continue;
            }
            String stem = file.substring(0, file.length() - Document.NODE.length());
            byte[] bytes = tree.load(file).bytes();
            NodeFile.parse(bytes)
                    .ifPresentOrElse(
                            node -> {
                                nodes.put(stem, node);
                                if (node.ref().type().isFolder()) {
                                    folders.put(stem, node.ref());
                                    folders.put(computedStem(stem, node), node.ref());
                                }
                            },
                            () -> omissions.addNameless(file, bytes));
        }
    }

    private static String computedStem(String stem, NodeFile node) {
        return FileTree.join(FileTree.parentOf(stem), node.ref().stem());
    }

    private Document document(String stem, NodeFile node) throws IOException {
        String nodeFile = stem + Document.NODE;
        Map<String, DocumentFile> files = filesOf(stem);
        String computed = computedStem(stem, node);
        if (node.format() == PackFormat.V2 && !computed.equals(stem) && !nodes.containsKey(computed)) {
            hint(
                    ContentCodes.PACK_IDENTITY_MISMATCH,
                    "The files of " + node.ref() + " should be named "
                            + node.ref().stem() + ".",
                    nodeFile);
            files.putAll(filesOf(computed));
        }
        String path = node.path();
        if (node.format() == PackFormat.V1 && path == null) {
            hint(ContentCodes.PACK_DOCUMENT_INCOMPLETE, "The .node of " + node.ref() + " lacks a path.", nodeFile);
        }
        List<DocumentRef> enclosing = node.format() == PackFormat.V1
                ? NodeFile.foldersOf(path == null ? "" : path)
                : enclosingFolders(FileTree.parentOf(stem));
        Document document = new Document(
                node.ref(), enclosing, node.tags(), meta(node.ref(), files.get(Document.META), nodeFile), files);
        return earlier(node.ref()).filter(document::equals).orElse(document);
    }

    private Optional<Document> earlier(DocumentRef ref) {
        return Optional.ofNullable(earlierDocuments.get(ref.uuid()));
    }

    private Map<String, DocumentFile> filesOf(String stem) throws IOException {
        Map<String, DocumentFile> files = new HashMap<>();
        for (String file : tree.files().subSet(stem, stem + Character.MAX_VALUE)) {
            String suffix = file.substring(stem.length());
            boolean beside = suffix.startsWith(".") && !suffix.contains("/") && !belongsToLongerStem(file, stem);
            if (beside || suffix.startsWith(Document.ASSETS + "/")) {
                files.put(suffix, tree.load(file));
            }
        }
        return files;
    }

    /** V1 allows any stem, so {@code a.b.xsl} may be the body of {@code a.b} and no file of {@code a}. */
    private boolean belongsToLongerStem(String file, String stem) {
        String ownStem = file.substring(0, file.lastIndexOf('.'));
        return !ownStem.equals(stem) && nodes.containsKey(ownStem);
    }

    private List<DocumentRef> enclosingFolders(String directory) {
        List<DocumentRef> enclosing = new ArrayList<>();
        for (String step = directory; !step.isEmpty(); step = FileTree.parentOf(step)) {
            Optional.ofNullable(folders.get(step)).ifPresent(enclosing::addFirst);
        }
        return enclosing;
    }

    private JsonObject meta(DocumentRef ref, @Nullable DocumentFile file, String nodeFile) {
        if (file == null) {
            if (!ref.type().equals(DocumentType.FOLDER)) {
                hint(ContentCodes.PACK_DOCUMENT_INCOMPLETE, ref + " has no .meta file.", nodeFile);
            }
            return JsonObject.EMPTY;
        }
        SourceLocation place = SourceLocation.inFile(file.location());
        try {
            // A file that gave no fields may be malformed, so it is parsed again.
            Optional<JsonObject> known = earlier(ref)
                    .filter(document -> document.file(Document.META).equals(Optional.of(file)))
                    .map(Document::meta)
                    .filter(fields -> !fields.members().isEmpty());
            JsonObject meta = known.isPresent() ? known.get() : Json.parse(file.bytes());
            MetaFile.faultsOf(ref, meta).forEach(fault -> hints.add(fault.at(place)));
            return meta;
        } catch (JsonSyntaxException reportedAsAFault) {
            return JsonObject.EMPTY;
        }
    }

    private void checkLayout() {
        Set<PackFormat> formats = nodes.values().stream().map(NodeFile::format).collect(toSet());
        if (formats.size() > 1) {
            hint(ContentCodes.PACK_SEVERAL_ROOTS, "The pack mixes V1 and V2 documents.", "");
        } else if (formats.contains(PackFormat.V2)) {
            String root = nodes.keySet().stream()
                    .map(FileTree::parentOf)
                    .min(comparing(directory -> directory.isEmpty() ? 0 : directory.split("/").length))
                    .orElse("");
            String inside = root.isEmpty() ? "" : root + "/";
            nodes.keySet().stream()
                    .filter(stem -> !stem.startsWith(inside))
                    .findFirst()
                    .ifPresent(stem -> hint(
                            ContentCodes.PACK_SEVERAL_ROOTS,
                            nodes.get(stem).ref() + " lies outside the pack's root, " + root + ".",
                            stem + Document.NODE));
            for (String directory : tree.directories()) {
                String parent = FileTree.parentOf(directory);
                if ((parent.equals(root) || folders.containsKey(parent))
                        && !folders.containsKey(directory)
                        && !directory.endsWith(Document.ASSETS)) {
                    hint(
                            ContentCodes.PACK_STRAY_DIRECTORY,
                            "The directory " + directory + " has no folder .node.",
                            directory);
                }
            }
        }
    }

    private void hint(DiagnosticCode code, String cause, String file) {
        hints.add(code.hint(cause).at(SourceLocation.inFile(tree.locationOf(file))));
    }
}
