package dev.sluice.application;

import dev.sluice.authoring.DraftTranslation;
import dev.sluice.authoring.LogFiles;
import dev.sluice.authoring.RecognisedLog;
import dev.sluice.authoring.ReferenceFeed;
import dev.sluice.content.BuiltInLibrary;
import dev.sluice.content.Document;
import dev.sluice.content.LoaderSetting;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pack.Pack;
import dev.sluice.content.pack.StreamZip;
import dev.sluice.content.pipeline.PipelineBody;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.stream.ByteSource;
import dev.sluice.pipeline.element.ElementCatalogue;
import dev.sluice.pipeline.element.XsltFilter;
import dev.sluice.pipeline.model.EditablePipeline;
import dev.sluice.project.DocumentStore;
import dev.sluice.project.DownloadedStream;
import dev.sluice.project.FileTransaction;
import dev.sluice.project.Project;
import dev.sluice.project.ProjectCodes;
import dev.sluice.project.SampleStore;
import dev.sluice.xslt.date.StandardTime;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Writes into a project what has been drafted from a log or a table. */
public final class AuthoringActions {
    private static final String EARLIEST = "1970-01-01T00:00:00.000Z";

    private AuthoringActions() {}

    /** Whether a file or a folder is one to translate, rather than a pack or a download to import. */
    public static boolean isLog(Path path) throws Refusal {
        if (!Files.isDirectory(path) && !StreamZip.isZip(ByteSource.of(path))) {
            return true;
        }
        Pack pack = Pack.read(path);
        return pack.documents().isEmpty()
                && pack.omissions().isEmpty()
                && LogFiles.at(path).download().isEmpty();
    }

    /**
     * Adds a translation's documents and a sample to a project, which is made if need be.
     *
     * @return the sample's folder
     */
    public static Path addTranslation(Project project, DraftTranslation translation) throws Refusal {
        List<Document> documents = translation.documents();
        RecognisedLog recognised = translation.recognised();
        FileTransaction changes = project.changes();

        new DocumentStore(project).put(documents, changes);
        Path sample = SampleStore.newFolder(project, translation.name());
        JsonObject settings = JsonObject.EMPTY
                .with("pipeline", documents.getLast().name())
                .with("feed", documents.getFirst().name());
        LogFiles files = recognised.files();
        if (files.download().flatMap(DownloadedStream::createTime).isEmpty()) {
            settings = settings.with("createTime", StandardTime.format(translation.received()));
        }
        if (files.download().isEmpty()) {
            settings = settings.with("meta", SampleStore.jsonOf(SampleStore.USUAL_HEADERS));
        }
        SampleStore.create(sample, files.addTo(settings, sample, changes), changes);
        changes.apply();
        return sample;
    }

    /** Adds a reference feed's documents, gives the pipeline's first stylesheet a loader for them, and gives the file to each of its samples. */
    public static void addLookup(Project project, ReferenceFeed feed, Document pipeline) throws Refusal {
        List<Document> documents = feed.documents();
        Snapshot known = project.snapshot();
        String filter = ElementCatalogue.assemble(pipeline, known).elements().stream()
                .filter(element -> element.type() == XsltFilter.TYPE
                        && element.get(XsltFilter.STYLESHEET.document()).isPresent())
                .findFirst()
                .orElseThrow(() ->
                        new Refusal(ProjectCodes.USAGE.fatal(pipeline + " has no stylesheet that could make lookups.")))
                .id();
        EditablePipeline editable = EditablePipeline.of(pipeline, known, ElementCatalogue::named);
        LoaderSetting loader = new LoaderSetting(
                BuiltInLibrary.REFERENCE_LOADER, documents.getFirst().ref(), LoaderSetting.REFERENCE);
        JsonObject body = editable.setLoaders(
                        filter,
                        Stream.concat(editable.merged().loadersOf(filter).stream(), Stream.of(loader))
                                .toList())
                .body();
        Document loading = PipelineBody.replace(pipeline, body);
        FileTransaction changes = project.changes();
        new DocumentStore(project)
                .put(Stream.concat(documents.stream(), Stream.of(loading)).toList(), changes);
        for (Path sample : SampleStore.of(project, pipeline)) {
            JsonObject settings = SampleStore.read(sample, changes);
            JsonObject reference = JsonObject.EMPTY
                    .with("feed", documents.getFirst().name())
                    .with(
                            "input",
                            feed.recognised().files().bring(sample, changes).getFirst())
                    .with("effectiveTime", EARLIEST);
            SampleStore.write(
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
