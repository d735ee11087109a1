package dev.sluice.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.Document;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.run.RunResult;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.pipeline.RunRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A sample's folder, which a test fills and then runs. */
final class SampleFiles {
    private final Path folder;

    /** @param parent gets a new folder for the sample */
    SampleFiles(Path parent) throws IOException {
        folder = Files.createTempDirectory(parent, "sample");
    }

    SampleFiles file(String name, byte[] bytes) throws IOException {
        Files.write(folder.resolve(name), bytes);
        return this;
    }

    SampleFiles file(String name, String text) throws IOException {
        return file(name, text.getBytes(UTF_8));
    }

    /** Writes its settings and reads them back, with the clock at {@link RunSetup#NOW}. */
    Sample read(JsonObject settings) throws IOException, Refusal {
        file(Sample.FILE, Json.pretty(settings.with("now", RunSetup.NOW)));
        return Sample.read(folder, UnsavedFiles.NONE);
    }

    /** Runs the pipeline that the settings name. */
    RunResult run(JsonObject settings, List<Document> documents) throws IOException, Refusal {
        Sample sample = read(settings);
        Snapshot all = Snapshot.of(documents);
        RunRequest request = sample.toRequest(sample.pipelineIn(documents, all), documents, all, TrustGrants.NONE);
        return RunResult.of(request, folder.resolve("cache"), 1);
    }
}
