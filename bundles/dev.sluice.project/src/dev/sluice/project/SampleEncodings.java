package dev.sluice.project;

import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.parsers.reader.EncodingDetector;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;

/** The encodings that a project's feeds declare for the files of its samples. */
final class SampleEncodings {

    private SampleEncodings() {}

    /** That in which a run reads a file. It is empty if no sample names the file, or its feed names no encoding. */
    static Optional<Charset> of(Path file, Project project) {
        return project.samples().stream()
                .flatMap(sample -> declaredBy(sample, file, project).stream())
                .findFirst()
                .flatMap(EncodingDetector::named);
    }

    private static Optional<String> declaredBy(Path sample, Path file, Project project) {
        try {
            SettingsFile settings = SettingsFile.read(sample.resolve(Sample.FILE), UnsavedFiles.NONE);
            String feed = settings.text("feed").orElse(Sample.DEFAULT_FEED);
            for (SettingsFile part : settings.objects("parts")) {
                if (names(part, "input", file)) {
                    return fieldOf(feed, "encoding", project.snapshot());
                }
                if (names(part, "context", file)) {
                    return fieldOf(feed, "contextEncoding", project.snapshot());
                }
            }
            for (SettingsFile reference : settings.objects("references")) {
                if (names(reference, "input", file)) {
                    return fieldOf(
                            reference.text("feed").orElse(Sample.DEFAULT_REFERENCE_FEED),
                            "encoding",
                            project.snapshot());
                }
            }
            return Optional.empty();
        } catch (Refusal shownWithTheSample) {
            return Optional.empty();
        }
    }

    private static boolean names(SettingsFile settings, String key, Path file) throws Refusal {
        return settings.path(key)
                .filter(named -> named.toAbsolutePath().normalize().equals(file))
                .isPresent();
    }

    static Optional<String> fieldOf(String feed, String key, Snapshot documents) {
        return documents.named(DocumentType.FEED, feed).stream().findFirst().flatMap(found -> found.field(key));
    }
}
