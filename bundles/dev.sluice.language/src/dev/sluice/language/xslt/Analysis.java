package dev.sluice.language.xslt;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.core.CurrentCancellation;
import dev.sluice.language.schema.Grammars;
import dev.sluice.language.xml.XmlTree;
import dev.sluice.xslt.Compilation;
import dev.sluice.xslt.XsltEngine;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;

/** One document among the others, with what a sample shows of it. It belongs to one thread. */
public final class Analysis {
    private final Analyser analyser;
    private final Sheet sheet;
    private final Snapshot documents;
    private final Evidence evidence;
    private final Map<Sheet, Set<Sheet>> programs = new HashMap<>();
    private final Map<Sheet, List<Sheet>> relatives = new HashMap<>();
    private final Map<String, Optional<Grammars.Choice>> grammars = new HashMap<>();

    Analysis(Analyser analyser, Sheet sheet, Snapshot documents, Evidence evidence) {
        this.analyser = analyser;
        this.sheet = sheet;
        this.documents = documents;
        this.evidence = evidence;
    }

    public Sheet sheet() {
        return sheet;
    }

    public XmlTree tree() {
        return sheet.tree();
    }

    public Snapshot documents() {
        return documents;
    }

    public Evidence evidence() {
        return evidence;
    }

    public boolean isStylesheet() {
        return sheet.document().type().equals(DocumentType.XSLT);
    }

    public Compilation compile(Sheet main) {
        return analyser.xslt().compile(main.document(), documents, CurrentCancellation.get());
    }

    private Sheet sheetOf(Document document) {
        return document.uuid().equals(sheet.document().uuid()) ? sheet : analyser.sheetOf(document);
    }

    /** The stylesheet that an {@code href} names. */
    public Optional<Sheet> imported(String href) {
        return XsltEngine.candidatesFor(href, documents).stream().findFirst().map(this::sheetOf);
    }

    /** A stylesheet, and then all that it takes in. */
    public Set<Sheet> programOf(Sheet main) {
        return programs.computeIfAbsent(main, _ -> {
            Set<Sheet> program = new LinkedHashSet<>();
            for (Queue<Sheet> waiting = new ArrayDeque<>(List.of(main)); !waiting.isEmpty(); waiting.remove()) {
                if (program.add(waiting.element())) {
                    waiting.element()
                            .declarations("import", "include")
                            .flatMap(node -> node.attribute("href").flatMap(this::imported).stream())
                            .forEach(waiting::add);
                }
            }
            return program;
        });
    }

    /** The other stylesheets that take one in, directly or not. */
    public List<Sheet> importersOf(Sheet module) {
        return !isStylesheet()
                ? List.of()
                : documents.all(DocumentType.XSLT).stream()
                        .map(this::sheetOf)
                        .filter(other -> other != module && programOf(other).contains(module))
                        .toList();
    }

    /** All that are ever compiled with this one, itself first. */
    public List<Sheet> related() {
        return relatedTo(sheet);
    }

    public List<Sheet> relatedTo(Sheet module) {
        return relatives.computeIfAbsent(
                module,
                _ -> Stream.concat(Stream.of(module), importersOf(module).stream())
                        .flatMap(main -> programOf(main).stream())
                        .distinct()
                        .toList());
    }

    /** What the sample gives this stylesheet, or one that takes it in. */
    public Optional<Evidence.Input> input() {
        return Stream.concat(Stream.of(sheet), importersOf(sheet).stream())
                .flatMap(main -> evidence.inputOf(main.document()).stream())
                .findFirst();
    }

    /** The schema of a namespace: that which the stylesheets name, or else the newest. */
    public Optional<Grammars.Choice> grammarOf(String namespace) {
        return grammars.computeIfAbsent(
                namespace,
                _ -> analyser.grammars()
                        .choose(
                                namespace,
                                related().stream()
                                        .flatMap(other -> other.tree().elements().stream())
                                        .flatMap(node -> node.attribute("xsi:schemaLocation").stream())
                                        .flatMap(locations -> {
                                            List<String> words =
                                                    List.of(locations.strip().split("\\s+"));
                                            return words.stream()
                                                    .skip(
                                                            words.contains(namespace)
                                                                    ? words.indexOf(namespace) + 1
                                                                    : words.size())
                                                    .limit(1);
                                        })
                                        .findFirst(),
                                documents));
    }
}
