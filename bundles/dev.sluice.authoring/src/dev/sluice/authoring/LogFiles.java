package dev.sluice.authoring;

import dev.sluice.authoring.fault.AuthoringCodes;
import dev.sluice.authoring.input.LogFile;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.stream.ByteSource;
import dev.sluice.core.stream.Part;
import dev.sluice.core.stream.PartHeaders;
import dev.sluice.project.DownloadedStream;
import dev.sluice.project.FileTransaction;
import dev.sluice.project.SampleStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The files that a user's path stands for: one file, the files of a folder or a zip, or the streams of a download. Any of
 * them may be gzipped.
 */
public final class LogFiles {
    private final Path path;
    private final Optional<DownloadedStream> download;
    private final List<LogFile> files;

    private LogFiles(Path path, Optional<DownloadedStream> download, List<LogFile> files) {
        this.path = path;
        this.download = download;
        this.files = files;
    }

    public static LogFiles at(Path path) throws Refusal {
        try {
            Optional<DownloadedStream> zip = Files.isDirectory(path) ? Optional.empty() : DownloadedStream.in(path);
            if (zip.filter(DownloadedStream::hasHeaders).isPresent()) {
                return new LogFiles(
                        path,
                        zip,
                        zip.get().parts().stream()
                                .map(part -> new LogFile(nameOf(part), part.data(), Optional.empty()))
                                .toList());
            }
            if (zip.filter(LogFiles::isOfficeDocument).isPresent()) {
                throw AuthoringCodes.unrecognised(
                        path, "is a spreadsheet or another office document. Save it as CSV first");
            }
            List<LogFile> files = zip.isPresent()
                    ? unzipped(zip.get())
                    : Files.isDirectory(path) ? filesIn(path) : List.of(fileAt(path));
            if (files.isEmpty()) {
                throw AuthoringCodes.unrecognised(path, "holds no file");
            }
            return new LogFiles(
                    path,
                    Optional.empty(),
                    files.stream().sorted(LogFile.OLDEST_FIRST).toList());
        } catch (IOException e) {
            throw new Refusal(FileFaults.unreadable(path, e));
        }
    }

    private static List<LogFile> filesIn(Path folder) throws IOException, Refusal {
        List<LogFile> files = new ArrayList<>();
        try (Stream<Path> listed = Files.list(folder)) {
            for (Path file : listed.filter(Files::isRegularFile).toList()) {
                if (!isHidden(String.valueOf(file.getFileName()))) {
                    Optional<DownloadedStream> zip = DownloadedStream.in(file).filter(own -> !isOfficeDocument(own));
                    files.addAll(zip.isPresent() ? unzipped(zip.get()) : List.of(fileAt(file)));
                }
            }
        }
        return files;
    }

    private static LogFile fileAt(Path file) {
        String name = String.valueOf(file.getFileName());
        ByteSource data = ByteSource.of(file).gunzipped();
        return new LogFile(withoutGz(name), data, Optional.of(file).filter(_ -> data.equals(ByteSource.ofLog(file))));
    }

    private static List<LogFile> unzipped(DownloadedStream zip) {
        return zip.parts().stream()
                .filter(part -> !isHidden(nameOf(part)))
                .map(part -> new LogFile(withoutGz(nameOf(part)), part.data().gunzipped(), Optional.empty()))
                .toList();
    }

    /** Those of Microsoft Office and of OpenDocument are zips too. */
    private static boolean isOfficeDocument(DownloadedStream zip) {
        return zip.parts().stream()
                .map(LogFiles::nameOf)
                .anyMatch(List.of("[Content_Types].xml", "mimetype")::contains);
    }

    /** Such as the files in which macOS keeps a folder's view and a file's attributes. */
    private static boolean isHidden(String name) {
        return name.startsWith(".");
    }

    private static String nameOf(Part part) {
        return part.data().label().replaceFirst("(?s).*[/\\\\]", "");
    }

    private static String withoutGz(String name) {
        return name.replaceFirst("(?i)(?<=.)\\.gz$", "");
    }

    public Path path() {
        return path;
    }

    /** Present if they are streams from Stroom, which have headers of their own. */
    public Optional<DownloadedStream> download() {
        return download;
    }

    /** The oldest first. */
    List<LogFile> files() {
        return files;
    }

    /** A sample's settings with these as its data. The files are copied to it, and unpacked, unless one is big and can be named. */
    public JsonObject addTo(JsonObject settings, Path sample, FileTransaction changes) throws Refusal {
        List<String> inputs = bring(sample, changes);
        return download.isPresent()
                ? settings.with("inputZip", inputs.getFirst())
                : settings.with(
                        "parts",
                        inputs.stream()
                                .map(input -> JsonObject.EMPTY.with("input", input))
                                .toList());
    }

    /** @return what the sample is to call each file, or else the one zip of a download */
    public List<String> bring(Path sample, FileTransaction changes) throws Refusal {
        if (download.isPresent()) {
            return List.of(SampleStore.bring(path, sample, changes));
        }
        try {
            long size = 0;
            for (LogFile file : files) {
                size += size > SampleStore.LARGEST_COPY ? 0 : file.data().size();
            }
            boolean big = size > SampleStore.LARGEST_COPY;
            return files.stream()
                    .map(file -> file.path()
                            .filter(_ -> big)
                            .map(own -> own.toAbsolutePath().normalize().toString())
                            .orElseGet(() -> SampleStore.bring(file.data(), file.name(), sample, changes)))
                    .toList();
        } catch (IOException e) {
            throw new Refusal(FileFaults.unreadable(path, e));
        }
    }

    LogFiles withFiles(List<LogFile> some) {
        return new LogFiles(path, download, some);
    }

    /** The parts to run. A plain file is given the usual headers. A download keeps just its own, so that any that the server lacks are noticed. */
    List<Part> parts() {
        return download.map(DownloadedStream::parts)
                .orElseGet(() -> files.stream()
                        .map(file -> Part.of(file.data()).withHeaders(PartHeaders.of(SampleStore.USUAL_HEADERS)))
                        .toList());
    }

    /** When a server is taken to have received them: when it did, or else when the last of them was written. */
    Instant received() throws IOException {
        Optional<Instant> told = download.flatMap(DownloadedStream::createTime);
        if (told.isPresent()) {
            return told.get();
        }
        Instant latest = Instant.EPOCH;
        for (LogFile file : files) {
            Instant written =
                    Files.getLastModifiedTime(file.path().orElse(path)).toInstant();
            latest = written.isAfter(latest) ? written : latest;
        }
        return latest.truncatedTo(ChronoUnit.SECONDS).plusSeconds(1);
    }
}
