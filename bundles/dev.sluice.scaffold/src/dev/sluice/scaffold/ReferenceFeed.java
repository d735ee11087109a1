package dev.sluice.scaffold;

import dev.sluice.content.BuiltInLibrary;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pipeline.Loader;
import dev.sluice.content.pipeline.PipelineBody;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.language.xml.Decoded;
import dev.sluice.pipeline.element.ElementCatalogue;
import dev.sluice.pipeline.element.XsltFilter;
import dev.sluice.pipeline.model.Design;
import dev.sluice.project.Blank;
import dev.sluice.project.Changes;
import dev.sluice.project.Project;
import dev.sluice.project.ProjectCodes;
import dev.sluice.project.Samples;
import dev.sluice.project.Shelves;
import dev.sluice.scaffold.format.Xml;
import dev.sluice.scaffold.mapping.Field;
import dev.sluice.scaffold.mapping.ReferenceSheet;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A reference feed made of a table, which is yet to be written anywhere.
 *
 * @param documents the feed first, and the pipeline last
 */
public record ReferenceFeed(Intake intake, String map, Field key, Optional<Field> value, List<Document> documents) {
    private static final String EARLIEST = "1970-01-01T00:00:00.000Z";

    /** @param value empty for all the other fields */
    public static ReferenceFeed of(Intake intake, String map, Field key, Optional<Field> value, Project project)
            throws Refusal {
        Blank.checkName(map);
        String feed = Drafts.feedNameOf(map, "REFERENCE");
        if (map.contains("/")
                || !project.snapshot().named(DocumentType.FEED, feed).isEmpty()) {
            throw new Refusal(ProjectCodes.NAME_REFUSED.fatal(
                    map.contains("/")
                            ? "A map's name cannot hold a /."
                            : "There is already a feed named " + feed + ". Give the map another name."));
        }
        Drafts drafts = new Drafts(
                new Shelves(project).folders(List.of("Reference")),
                intake.specimen(),
                intake.syntax(),
                project.snapshot());
        return new ReferenceFeed(
                intake,
                map,
                key,
                value,
                drafts.forReference(
                        map, feed, ReferenceSheet.write(intake.syntax(), intake.survey(), map, key, value)));
    }

    public static String suggestedMap(Intake intake) {
        return Drafts.feedNameOf(intake.suggestedName(), "")
                .replaceFirst("-$", "")
                .replace('-', '_');
    }

    /** The first field whose values all differ, or else the first. */
    public static Field suggestedKey(Intake intake) {
        return intake.fields().stream()
                .filter(field ->
                        Set.copyOf(field.present()).size() == field.values().size())
                .findFirst()
                .orElse(intake.fields().getFirst());
    }

    /** The other field of a table that has just two. */
    public static Optional<Field> suggestedValue(Intake intake, Field key) {
        return intake.fields().stream()
                .filter(field -> field != key && intake.fields().size() == 2)
                .findFirst();
    }

    /** An instruction that uses the map. */
    public String usage() {
        return "<xsl:" + (value.isPresent() ? "value-of" : "copy-of") + " select=\""
                + Decoded.escape(
                        "stroom:lookup(" + Xml.literal(map) + ", "
                                + Xml.literal(key.present().stream().findFirst().orElse("")) + ")",
                        '"')
                + "\"/>";
    }

    /** Adds the documents, gives the pipeline's first stylesheet a loader for them, and gives the file to each of its samples. */
    public void addTo(Project project, Document pipeline) throws Refusal {
        Snapshot known = project.snapshot();
        String filter = ElementCatalogue.assemble(pipeline, known).elements().stream()
                .filter(element -> element.type() == XsltFilter.TYPE
                        && element.get(XsltFilter.STYLESHEET.document()).isPresent())
                .findFirst()
                .orElseThrow(() ->
                        new Refusal(ProjectCodes.USAGE.fatal(pipeline + " has no stylesheet that could make lookups.")))
                .id();
        Design design = Design.of(pipeline, known, ElementCatalogue::named);
        Loader loader =
                new Loader(BuiltInLibrary.REFERENCE_LOADER, documents.getFirst().ref(), Loader.REFERENCE);
        JsonObject body = design.setLoaders(
                        filter,
                        Stream.concat(design.merged().loadersOf(filter).stream(), Stream.of(loader))
                                .toList())
                .body();
        Document loading = PipelineBody.replace(pipeline, body);
        Changes changes = project.changes();
        new Shelves(project)
                .put(Stream.concat(documents.stream(), Stream.of(loading)).toList(), changes);
        for (Path sample : Samples.of(project, pipeline)) {
            JsonObject settings = Samples.read(sample, changes);
            JsonObject reference = JsonObject.EMPTY
                    .with("feed", documents.getFirst().name())
                    .with("input", Samples.bring(intake.file(), sample, changes))
                    .with("effectiveTime", EARLIEST);
            Samples.write(
                    sample,
                    settings.with(
                            "references",
                            Stream.concat(settings.objects("references").stream(), Stream.of(reference))
                                    .toList()),
                    changes);
        }
        changes.apply();
    }
}
