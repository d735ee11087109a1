package dev.sluice.language.xslt;

import dev.sluice.content.Document;
import dev.sluice.content.Snapshot;
import dev.sluice.language.schema.Grammars;
import dev.sluice.xslt.XsltEngine;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Analyses documents, and remembers the trees and schemas that have not changed since. Any thread may use it. */
public final class Analyser {
    private final XsltEngine xslt;
    private final Map<String, Sheet> sheets = new ConcurrentHashMap<>();
    private final Grammars grammars = new Grammars();

    public Analyser(XsltEngine xslt) {
        this.xslt = xslt;
    }

    /** @param documents has the document too, with the same text if it is to be compiled */
    public Analysis analyse(Document document, Snapshot documents, Evidence evidence) {
        return new Analysis(this, sheetOf(document), documents, evidence);
    }

    Sheet sheetOf(Document document) {
        Sheet known = sheets.get(document.uuid());
        if (known == null
                || !known.document().body().equals(document.body())
                || !known.document().name().equals(document.name())) {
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
