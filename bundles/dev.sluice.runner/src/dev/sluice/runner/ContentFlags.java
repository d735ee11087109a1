package dev.sluice.runner;

import dev.sluice.content.ContentCodes;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentFile;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.PipelineChain;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pack.ContentFault;
import dev.sluice.content.pack.Pack;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.pipeline.element.ElementCatalogue;
import dev.sluice.pipeline.model.ElementProperty;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.project.DependencyGraph;
import dev.sluice.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The flags that say which documents a run can see. */
final class ContentFlags {
    /**
     * @param own those of the packs or the project, and not of any library
     * @param faults what could not be read, and so stops a run that needs it
     */
    record Content(List<Document> own, List<Document> all, List<ContentFault> faults) {}

    @Option(
            names = "--content",
            paramLabel = "DIR|ZIP",
            order = 1101,
            description = "A pack, in place of the sample's project. Repeatable; the later wins.")
    List<Path> packs = new ArrayList<>();

    @Option(
            names = "--pipeline",
            paramLabel = "NAME",
            order = 1102,
            description = "The pipeline to run, by name or UUID; or the name for one made from files.")
    Optional<String> pipeline = Optional.empty();

    @Option(
            names = "--library",
            paramLabel = "DIR|ZIP",
            order = 1103,
            description = "Content that the server already holds. Repeatable; the later wins.")
    List<Path> libraries = new ArrayList<>();

    @Option(
            names = "--property",
            paramLabel = "ID.NAME=VALUE",
            order = 1104,
            description = "Set a property of an element. Repeatable.")
    List<String> properties = new ArrayList<>();

    @Option(
            names = "--include",
            paramLabel = "NAME=FILE",
            order = 1105,
            description = "Add a stylesheet for xsl:import and xsl:include. Repeatable.")
    List<String> includes = new ArrayList<>();

    @Option(
            names = "--dictionary",
            paramLabel = "NAME=FILE",
            order = 1106,
            description = "Add a dictionary. Repeatable.")
    List<String> dictionaries = new ArrayList<>();

    Content read(Optional<Project> project, CommandConsole console, DiagnosticLog hints) throws Refusal {
        List<Pack> own = new ArrayList<>();
        for (Path pack : packs) {
            own.add(Project.readPack(pack));
        }
        List<Document> all =
                new ArrayList<>(project.isPresent() ? List.of() : console.home().documents());
        project.ifPresent(opened -> {
            all.addAll(opened.libraries());
            opened.hints().forEach(hints::report);
            if (packs.isEmpty()) {
                own.add(opened.content());
            }
        });
        List<Document> ownDocuments =
                own.stream().flatMap(pack -> pack.documents().stream()).toList();
        all.addAll(Project.readLibraries(libraries));
        all.addAll(ownDocuments);
        add("--include", DocumentType.XSLT, includes, console, all);
        add("--dictionary", DocumentType.DICTIONARY, dictionaries, console, all);
        Snapshot snapshot = Snapshot.of(all);
        List<ContentFault> faults = new ArrayList<>();
        for (Pack pack : own) {
            for (ContentFault fault : pack.faults()) {
                hints.report(fault.at(Severity.HINT));
                faults.add(fault);
            }
            new DependencyGraph(snapshot).hintsFor(pack).forEach(hints::report);
        }
        // A pack stands for what a server has imported, and a server takes a body that it cannot read to be empty.
        return new Content(
                ownDocuments,
                all,
                faults.stream()
                        .filter(fault -> packs.isEmpty() || !fault.code().equals(ContentCodes.PIPELINE_BODY_UNREADABLE))
                        .toList());
    }

    private static void add(
            String flag, DocumentType type, List<String> pairs, CommandConsole console, List<Document> documents)
            throws Refusal {
        for (int i = 0; i < pairs.size(); i++) {
            Map.Entry<String, String> named = StreamFlags.split(flag, pairs.get(i));
            documents.add(documentOf(
                    DocumentRef.derived(type, named.getKey(), flag + i),
                    JsonObject.EMPTY,
                    console.directory().resolve(named.getValue())));
        }
    }

    static Document documentOf(DocumentRef ref, JsonObject meta, Path body) throws Refusal {
        try {
            return Document.of(ref, meta).withBody(new DocumentFile(body.toString(), Files.readAllBytes(body)));
        } catch (IOException e) {
            throw new Refusal(FileFaults.unreadable(body, e));
        }
    }

    /** Adds a child of the pipeline that sets the properties, if there are any, and gives the one to run. */
    Document withProperties(Document parent, List<Document> documents) throws Refusal {
        if (properties.isEmpty()) {
            return parent;
        }
        Pipeline merged = ElementCatalogue.assemble(parent, Snapshot.of(documents));
        PipelineChain settings = new PipelineChain();
        for (String flag : properties) {
            Map.Entry<String, String> setting = StreamFlags.split("--property", flag);
            int dot = setting.getKey().lastIndexOf('.');
            String id = setting.getKey().substring(0, Math.max(dot, 0));
            String name = setting.getKey().substring(dot + 1);
            ElementType type = merged.element(id)
                    .map(PipelineElement::type)
                    .orElseThrow(() -> AbstractCommand.usage("--property " + flag
                            + " names no element. The pipeline has "
                            + MessageText.choices(
                                    merged.elements().stream()
                                            .map(PipelineElement::id)
                                            .toList(),
                                    20) + "."));
            ElementProperty<?> property = type.property(name)
                    .orElseThrow(() -> AbstractCommand.usage(
                            "--property " + flag + " names no property of a " + type.name() + ". It has "
                                    + (type.properties().isEmpty()
                                            ? "none"
                                            : MessageText.choices(
                                                    type.properties().stream()
                                                            .map(ElementProperty::name)
                                                            .toList(),
                                                    20))
                                    + "."));
            settings.set(
                    id,
                    name,
                    property.parse(setting.getValue())
                            .orElseThrow(() -> AbstractCommand.usage(
                                    "--property " + flag + " needs a value of the kind " + property.kind() + ".")));
        }
        DocumentRef ref = DocumentRef.derived(DocumentType.PIPELINE, parent.name(), "--property");
        Document child = Document.of(
                        ref,
                        JsonObject.EMPTY.with("parentPipeline", parent.ref().toJson()))
                .withBody(new DocumentFile(
                        parent.body().location(),
                        settings.toDocument(ref).body().bytes()));
        documents.add(child);
        return child;
    }
}
