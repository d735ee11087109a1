package dev.sluice.language;

import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.core.CurrentCancellation;
import dev.sluice.language.program.ModuleSet;
import dev.sluice.language.schema.SchemaModels;
import dev.sluice.project.DependencyGraph;
import dev.sluice.syntax.xml.XmlTree;
import dev.sluice.syntax.xslt.ParsedStylesheet;
import dev.sluice.xslt.CompilationResult;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One document among the others, with what a sample shows of it. It belongs to one thread. */
public final class DocumentAnalysis {
    private final DocumentAnalyser analyser;
    private final ParsedStylesheet stylesheet;
    private final ImportGraph imports;
    private final SampleFacts facts;
    private final Map<ParsedStylesheet, Set<ParsedStylesheet>> programs = new HashMap<>();
    private final Map<ParsedStylesheet, List<ParsedStylesheet>> relatives = new HashMap<>();
    private final Map<String, Optional<SchemaModels.Choice>> schemaModels = new HashMap<>();

    DocumentAnalysis(DocumentAnalyser analyser, ParsedStylesheet stylesheet, ImportGraph imports, SampleFacts facts) {
        this.analyser = analyser;
        this.stylesheet = stylesheet;
        this.imports = imports;
        this.facts = facts;
    }

    public ParsedStylesheet stylesheet() {
        return stylesheet;
    }

    public XmlTree tree() {
        return stylesheet.tree();
    }

    public Snapshot documents() {
        return imports.documents();
    }

    public SampleFacts facts() {
        return facts;
    }

    public boolean isStylesheet() {
        return stylesheet.document().type().equals(DocumentType.XSLT);
    }

    /** What Saxon says of each program that this is part of, by its main stylesheet. */
    public Map<ParsedStylesheet, List<CompilationResult.Problem>> compile() {
        Map<ParsedStylesheet, List<CompilationResult.Problem>> problems = new LinkedHashMap<>();
        for (ParsedStylesheet main : imports.mainsOf(stylesheet)) {
            CurrentCancellation.get().check();
            problems.put(main, imports.problemsOf(main, analyser.xslt(), CurrentCancellation.get()));
        }
        return problems;
    }

    /** What refers to what, among these documents as they now stand. */
    public DependencyGraph references() {
        return imports.references();
    }

    public Optional<ParsedStylesheet> stylesheetOf(String uuid) {
        return documents().find(uuid).map(imports::stylesheetOf);
    }

    /** The stylesheet that an {@code href} names. */
    public Optional<ParsedStylesheet> imported(String href) {
        return imports.imported(href);
    }

    /** A stylesheet, followed by all that it imports or includes, directly or not. */
    public Set<ParsedStylesheet> programOf(ParsedStylesheet main) {
        return programs.computeIfAbsent(main, imports::programOf);
    }

    /** The other stylesheets that import or include one, directly or not. */
    public List<ParsedStylesheet> importersOf(ParsedStylesheet module) {
        return isStylesheet() ? imports.importersOf(module) : List.of();
    }

    /** The same stylesheets as {@link #related}, for questions to which their order does not matter. */
    public ModuleSet modules() {
        return imports.compiledWith(stylesheet);
    }

    /** All the stylesheets that are ever compiled with this one, itself first. */
    public List<ParsedStylesheet> related() {
        return relatedTo(stylesheet);
    }

    public List<ParsedStylesheet> relatedTo(ParsedStylesheet module) {
        return relatives.computeIfAbsent(module, _ -> {
            Set<ParsedStylesheet> all = new LinkedHashSet<>(imports.programOf(module));
            importersOf(module).forEach(importer -> imports.addProgramOf(importer, all));
            return List.copyOf(all);
        });
    }

    /** The sample's input to this stylesheet, or to one that imports it. */
    public Optional<SampleFacts.Input> input() {
        return Stream.concat(Stream.of(stylesheet), importersOf(stylesheet).stream())
                .flatMap(main -> facts.inputOf(main.document()).stream())
                .findFirst();
    }

    /** The schema of a namespace: that which the stylesheets name, or else the newest. */
    public Optional<SchemaModels.Choice> schemaOf(String namespace) {
        return schemaModels.computeIfAbsent(
                namespace, _ -> analyser.schemaModels().choose(namespace, schemaLocationOf(namespace), documents()));
    }

    /** The schema location that the stylesheets name for a namespace. If they disagree, the nearest decides. */
    private Optional<String> schemaLocationOf(String namespace) {
        List<String> all = modules().schemaLocationsOf(namespace);
        return (all.size() > 1 ? ModuleSet.schemaLocationsIn(related(), namespace) : all.stream()).findFirst();
    }
}
