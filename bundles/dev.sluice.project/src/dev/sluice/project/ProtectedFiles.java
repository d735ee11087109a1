package dev.sluice.project;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentFile;
import dev.sluice.content.SnapshotReads;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.stream.ByteSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The files that an output must not replace: those that a command reads, and the rest of its project's own. */
public final class ProtectedFiles {

    @FunctionalInterface
    private interface Source {
        Stream<String> locations() throws Refusal;
    }

    private record Group(String role, Source source) {}

    /** They are listed only if the output exists. */
    private final List<Group> groups = new ArrayList<>();

    private ProtectedFiles add(String role, Source source) {
        groups.add(new Group(role, source));
        return this;
    }

    /** @param role what it is to the command, such as {@code the input} */
    public ProtectedFiles add(String role, Path file) {
        return add(role, () -> Stream.of(file.toString()));
    }

    public ProtectedFiles add(List<Document> documents) {
        return add(
                "a file of the content or of a library",
                () -> documents.stream()
                        .flatMap(document -> document.files().values().stream())
                        .map(DocumentFile::location));
    }

    public ProtectedFiles add(Sample sample) {
        return add("an input", () -> sample.files().stream().map(ByteSource::label));
    }

    /** The files that a run's stylesheets read, which are known only once it has ended. */
    public ProtectedFiles add(SnapshotReads run) {
        return add("a file that a stylesheet reads", run::filesRead);
    }

    public ProtectedFiles add(UserHome home) {
        return add("the list of your libraries", home.index());
    }

    /** Adds a project's files, with every sample's settings and data. */
    public ProtectedFiles add(Project project) {
        add(project.documents());
        add("the project's settings", project.ownFolder().resolve(Project.FILE));
        add("the project's snippets", project.ownFolder().resolve(Project.SNIPPETS));
        add(
                "a file of the content",
                () -> project.content().omissions().stream()
                        .map(fault -> fault.place().file()));
        add(
                "the project's record of a document",
                () -> Provenance.filesIn(project.ownFolder()).stream().map(Path::toString));
        project.samples().forEach(this::addSample);
        return this;
    }

    public ProtectedFiles addSample(Path sample) {
        String name = "the sample " + MessageText.quote(String.valueOf(sample.getFileName()));
        add("the settings of " + name, sample.resolve(Sample.FILE));
        return add(
                "an input of " + name,
                () -> SampleStore.filesOf(sample).stream().map(Path::toString));
    }

    public ProtectedFiles addExpectedResults(Project project) {
        return add(
                "a test's expected result",
                () -> project.tests().stream()
                        .flatMap(test -> Stream.of(test.resolve(TestFiles.OUT), test.resolve(TestFiles.LOG)))
                        .map(Path::toString));
    }

    /** @throws Refusal if the output is one of them, under whatever name */
    public void check(Path output) throws Refusal {
        check(output, output.toString());
    }

    /** @param name what to call it */
    public void check(Path output, String name) throws Refusal {
        for (Group group : Files.isRegularFile(output) ? groups : List.<Group>of()) {
            if (group.source.locations().anyMatch(location -> isAt(location, output))) {
                throw new Refusal(ProjectCodes.OUTPUT_IS_INPUT
                        .fatal("Nothing was written to " + name + ", as that is " + group.role + ". "
                                + ProjectCodes.OUTPUT_IS_INPUT.advice())
                        .at(SourceLocation.inFile(output.toString())));
            }
        }
    }

    /** A location may be that of an entry in a zip, or no file's at all. */
    private static boolean isAt(String location, Path output) {
        int entry = location.lastIndexOf("!/");
        try {
            return Files.isSameFile(output.getFileSystem().getPath(location), output);
        } catch (IOException | InvalidPathException noFile) {
            return entry > 0 && isAt(location.substring(0, entry), output);
        }
    }
}
