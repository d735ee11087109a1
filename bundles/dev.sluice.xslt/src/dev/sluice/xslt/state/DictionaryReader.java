package dev.sluice.xslt.state;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.xslt.fault.FunctionCodes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a dictionary with its imports. */
final class DictionaryReader {
    private DictionaryReader() {}

    static Optional<String> read(String nameOrUuid, Snapshot documents, DiagnosticLog log) {
        List<Document> found = documents
                .find(DocumentType.DICTIONARY, nameOrUuid)
                .map(List::of)
                .orElseGet(() -> documents.named(DocumentType.DICTIONARY, nameOrUuid));
        if (found.isEmpty()) {
            log.report(FunctionCodes.DICTIONARY.warning(
                    "dictionary finds none named " + MessageText.quote(nameOrUuid) + "."));
            return Optional.empty();
        }
        if (found.size() > 1) {
            log.report(FunctionCodes.DICTIONARY.info(found.size() + " dictionaries are named "
                    + MessageText.quote(nameOrUuid) + ". The one with the lowest UUID is used."));
        }
        List<String> lines = new ArrayList<>();
        collect(found.getFirst(), documents, new HashSet<>(), lines);
        return Optional.of(String.join("\n", lines));
    }

    private static void collect(Document dictionary, Snapshot documents, Set<String> visited, List<String> lines) {
        if (visited.add(dictionary.uuid())) {
            for (DocumentRef imported : dictionary.imports()) {
                documents
                        .find(DocumentType.DICTIONARY, imported.uuid())
                        .ifPresent(found -> collect(found, documents, visited, lines));
            }
            Stream.of(dictionary.text().split("\n"))
                    .map(String::trim)
                    .filter(line -> !line.isBlank())
                    .forEach(lines::add);
        }
    }
}
