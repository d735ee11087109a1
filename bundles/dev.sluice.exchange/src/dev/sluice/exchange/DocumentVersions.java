package dev.sluice.exchange;

import dev.sluice.content.Document;
import dev.sluice.content.pack.DocumentFingerprint;
import dev.sluice.content.pack.MetaFile;
import dev.sluice.content.pack.Pack;
import dev.sluice.core.Cancellation;
import dev.sluice.project.DocumentStore;
import dev.sluice.project.Project;
import dev.sluice.project.Provenance;
import dev.sluice.project.git.GitWorkTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Gives each document the version under which it leaves in a pack. A server lets a save through if the editor has the stored
 * version, so a changed document needs a new one. Saves cannot give it that: two authors' saves would conflict in Git, and other
 * editors give none. So a document keeps its version only if it is shown to be unchanged, and else has one made from its content.
 */
final class DocumentVersions {
    private DocumentVersions() {}

    static List<Document> settle(
            List<Document> documents, Project project, Provenance provenance, Cancellation cancellation) {
        Map<String, String> settled = new HashMap<>();
        List<Document> doubtful = new ArrayList<>();
        for (Document document : documents) {
            if (MetaFile.versionOf(document).isEmpty()) {
                continue;
            }
            DocumentFingerprint fingerprint = DocumentFingerprint.of(document);
            Optional<Provenance.Imported> imported =
                    provenance.entryOf(document).imported();
            if (imported.filter(state -> state.fingerprint().equals(fingerprint))
                    .isPresent()) {
                settled.put(document.uuid(), imported.get().version());
            } else if (DocumentFingerprint.isVersionDerived(document) || provenance.hasOutdatedVersion(document)) {
                settled.put(document.uuid(), fingerprint.toVersion());
            } else {
                doubtful.add(document);
            }
        }
        Map<String, Boolean> edited = editedAmong(doubtful, project, cancellation);
        for (Document document : doubtful) {
            // With no evidence either way, a needless new version does less harm than a stale one. A type that Sluice
            // does
            // not interpret is exported byte for byte.
            if (edited.getOrDefault(document.uuid(), document.type().isInterpreted())) {
                settled.put(document.uuid(), DocumentFingerprint.of(document).toVersion());
            }
        }
        return documents.stream()
                .map(document -> settled.containsKey(document.uuid())
                        ? document.withVersion(settled.get(document.uuid()))
                        : document)
                .toList();
    }

    /** The documents of another project, whose own provenance tells which have been edited there. */
    static Pack ofOtherProject(Pack pack, Provenance provenance) {
        return pack.with(pack.documents().stream()
                .map(document -> provenance.hasOutdatedVersion(document)
                        ? document.withVersion(DocumentFingerprint.of(document).toVersion())
                        : document)
                .toList());
    }

    /** By UUID, whether each has changed since it was given its stored version, as far as that can be told. */
    private static Map<String, Boolean> editedAmong(
            List<Document> documents, Project project, Cancellation cancellation) {
        DocumentStore stored = new DocumentStore(project);
        Map<String, Boolean> edited = new HashMap<>();
        List<Document> asStored = new ArrayList<>();
        for (Document document : documents) {
            if (!stored.find(document.uuid()).equals(Optional.of(document))) {
                edited.put(document.uuid(), true);
            } else if (project.isZip()) {
                edited.put(document.uuid(), false);
            } else {
                asStored.add(document);
            }
        }
        edited.putAll(new GitWorkTree(project.contentFolder()).editedAmong(asStored, cancellation));
        return edited;
    }
}
