package dev.sluice.language;

import dev.sluice.content.Document;
import dev.sluice.content.Snapshot;
import dev.sluice.language.schema.SchemaModels;
import dev.sluice.project.DependencyGraph;
import dev.sluice.syntax.xslt.ParsedStylesheet;
import dev.sluice.xslt.XsltEngine;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;

/** Analyses documents, and remembers the trees and schemas that have not changed since. Any thread may use it. */
public final class DocumentAnalyser {
    private final XsltEngine xslt;
    private final Map<String, ParsedStylesheet> stylesheets = new ConcurrentHashMap<>();
    private final SchemaModels schemaModels = new SchemaModels();

    private volatile @Nullable ImportGraph latest;

    public DocumentAnalyser(XsltEngine xslt) {
        this.xslt = xslt;
    }

    /** @param documents has the document too, with the same text if it is to be compiled */
    public DocumentAnalysis analyse(Document document, Snapshot documents, SampleFacts facts) {
        boolean inSnapshot = documents
                .find(document.uuid())
                .filter(known -> isSame(known, document))
                .isPresent();
        ImportGraph imports = inSnapshot ? sharedGraphOf(documents) : new ImportGraph(documents, this::stylesheetOf);
        return new DocumentAnalysis(this, imports.stylesheetOf(document), imports, facts);
    }

    /** The index that its analyses of these documents share. */
    public DependencyGraph referencesIn(Snapshot documents) {
        return sharedGraphOf(documents).references();
    }

    private ImportGraph sharedGraphOf(Snapshot documents) {
        ImportGraph graph = latest;
        if (graph == null || graph.documents() != documents) {
            graph = new ImportGraph(documents, this::stylesheetOf);
            latest = graph;
        }
        return graph;
    }

    private static boolean isSame(Document one, Document other) {
        return one.body().equals(other.body()) && one.name().equals(other.name());
    }

    private ParsedStylesheet stylesheetOf(Document document) {
        ParsedStylesheet known = stylesheets.get(document.uuid());
        if (known == null || !isSame(known.document(), document)) {
            known = new ParsedStylesheet(document);
            stylesheets.put(document.uuid(), known);
        }
        return known;
    }

    XsltEngine xslt() {
        return xslt;
    }

    public SchemaModels schemaModels() {
        return schemaModels;
    }
}
