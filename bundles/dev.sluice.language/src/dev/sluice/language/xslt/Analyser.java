package dev.sluice.language.xslt;

import dev.sluice.content.Document;
import dev.sluice.content.Snapshot;
import dev.sluice.language.schema.Grammars;
import dev.sluice.xslt.XsltEngine;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;

/** Analyses documents, and remembers the trees and schemas that have not changed since. Any thread may use it. */
public final class Analyser {
    private final XsltEngine xslt;
    private final Map<String, Sheet> sheets = new ConcurrentHashMap<>();
    private final Grammars grammars = new Grammars();

    private volatile @Nullable ImportGraph latest;

    public Analyser(XsltEngine xslt) {
        this.xslt = xslt;
    }

    /** @param documents has the document too, with the same text if it is to be compiled */
    public Analysis analyse(Document document, Snapshot documents, Evidence evidence) {
        boolean inSnapshot = documents
                .find(document.uuid())
                .filter(known -> isSame(known, document))
                .isPresent();
        ImportGraph imports = inSnapshot ? sharedGraphOf(documents) : new ImportGraph(documents, this::sheetOf);
        return new Analysis(this, imports.sheetOf(document), imports, evidence);
    }

    private ImportGraph sharedGraphOf(Snapshot documents) {
        ImportGraph graph = latest;
        if (graph == null || graph.documents() != documents) {
            graph = new ImportGraph(documents, this::sheetOf);
            latest = graph;
        }
        return graph;
    }

    private static boolean isSame(Document one, Document other) {
        return one.body().equals(other.body()) && one.name().equals(other.name());
    }

    private Sheet sheetOf(Document document) {
        Sheet known = sheets.get(document.uuid());
        if (known == null || !isSame(known.document(), document)) {
            known = new Sheet(document);
            sheets.put(document.uuid(), known);
        }
        return known;
    }

    public XsltEngine xslt() {
        return xslt;
    }

    public Grammars grammars() {
        return grammars;
    }
}
