package dev.sluice.application;

import dev.sluice.authoring.LogFiles;
import dev.sluice.content.ContentCodes;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pack.StreamZip;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.DownloadedStream;
import dev.sluice.project.FileTransaction;
import dev.sluice.project.Project;
import dev.sluice.project.Sample;
import dev.sluice.project.SampleStore;
import dev.sluice.project.TestFiles;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** Adds samples to a project, for the pipelines that it has. */
public final class SampleActions {
    private SampleActions() {}

    /** @throws Refusal if the project has no pipeline to offer for a zip that holds no documents, and so may hold streams */
    public static void checkTakesStreams(Project project, Path zip) throws Refusal {
        if (project.pipelines().isEmpty()) {
            throw new Refusal(
                    ContentCodes.PACK_UNREADABLE.fatal(
                            zip
                                    + " holds no Stroom document. If it holds streams, import it into a project that has their pipeline."));
        }
    }

    /**
     * Makes a sample of streams that were downloaded from Stroom. It has the reference data of the pipeline's first sample.
     *
     * @return its folder
     */
    public static Path addStreams(Project project, Path zip, Document pipeline, DiagnosticLog hints) throws Refusal {
        StreamZip streams = StreamZip.read(zip);
        streams.hints().forEach(hints::report);
        Path sample =
                SampleStore.newFolder(project, String.valueOf(zip.getFileName()).replaceFirst("(?i)\\.zip$", ""));
        FileTransaction changes = project.changes();
        JsonObject settings = settingsFor(sample, pipeline, project)
                .without("meta")
                .without("streamId")
                .without("streamType")
                .without("parentId");
        // The feed is written down, so that it follows a rename.
        settings = settings.with(
                "feed", new DownloadedStream(streams.parts()).feed().orElse(SampleStore.feedOf(settings)));
        SampleStore.create(sample, settings.with("inputZip", SampleStore.bring(zip, sample, changes)), changes);
        changes.apply();
        return sample;
    }

    /**
     * Makes a sample of a log, a folder or zip of logs, or a stream zip, with the headers and reference data of the pipeline's first sample, if it has one.
     *
     * @return its folder
     */
    public static Path addLog(Project project, Path log, Document pipeline, DiagnosticLog hints) throws Refusal {
        if (!Files.exists(log)) {
            throw new Refusal(FileFaults.unreadable(log, new NoSuchFileException(log.toString())));
        }
        LogFiles files = LogFiles.at(log);
        if (files.download().isPresent()) {
            return addStreams(project, log, pipeline, hints);
        }
        Path sample = SampleStore.newFolder(
                project, String.valueOf(log.getFileName()).replaceFirst("\\.\\w*(?i:\\.gz)?$", ""));
        FileTransaction changes = project.changes();
        SampleStore.create(sample, files.addTo(settingsFor(sample, pipeline, project), sample, changes), changes);
        changes.apply();
        return sample;
    }

    private static JsonObject settingsFor(Path sample, Document pipeline, Project project) {
        return SampleStore.of(project, pipeline).stream()
                .findFirst()
                .map(model -> settingsLike(model, sample))
                .orElseGet(() -> JsonObject.EMPTY
                        .with("pipeline", pipeline.name())
                        .with("feed", feedBeside(pipeline, project))
                        .with("meta", SampleStore.jsonOf(SampleStore.USUAL_HEADERS)));
    }

    /** A sample's settings without its data or its times, as another sample would give them. */
    private static JsonObject settingsLike(Path model, Path sample) {
        JsonObject settings = SampleStore.readOrEmpty(model)
                .without("inputZip")
                .without("parts")
                .without(TestFiles.ALLOW_EMPTY)
                .without("now")
                .without("createTime")
                .without("effectiveTime");
        List<JsonObject> references = settings.objects("references").stream()
                .map(reference -> reference
                        .string("input")
                        .filter(input -> !model.getFileSystem().getPath(input).isAbsolute())
                        .map(input -> reference.with("input", SampleStore.relativeName(sample, model.resolve(input))))
                        .orElse(reference))
                .toList();
        return references.isEmpty() ? settings : settings.with("references", references);
    }

    private static String feedBeside(Document pipeline, Project project) {
        return project.content().documents().stream()
                .filter(feed -> feed.type().equals(DocumentType.FEED)
                        && !feed.meta().isTrue("reference")
                        && feed.folders().equals(pipeline.folders()))
                .map(Document::name)
                .findFirst()
                .orElse(Sample.DEFAULT_FEED);
    }
}
