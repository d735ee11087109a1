package dev.sluice.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.pack.Pack;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.project.git.GitWorkTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Keeps Git and a server's pushes from harming a project, and tells when they have. */
final class GitSafeguards {

    private static final String README = "README.md";
    private static final String ATTRIBUTES = "# Tests compare bytes, so Git must leave line ends alone.\n* -text\n";

    private static final String INTRODUCTION = """
            # %s

            This is a Sluice project. `content/` holds Stroom's documents, and `samples/` holds the data and tests for them.

                sluice ide .
                sluice test .

            ## Connecting a Stroom server

            In the settings of the server's Git repository, set **Path** to this project's `content` folder: `content`, if this
            file is at the top of the repository. A push from Stroom replaces everything under that path.
            """;

    /**
     * Before a push Stroom deletes every file under its path but those of this name, and then every folder. A folder that
     * still holds one fails the push, before anything is committed.
     */
    private static final String GUARD = """
            # Samples

            Keep this file in Git. A push from Stroom deletes everything under its Git path, and with a wrong path that would
            be these samples and `sluice.json`. Stroom spares a `README.md` and then cannot delete its folder, so the push
            fails and changes nothing.

            If a push has failed at this folder, set the path to this project's `content` folder.
            """;

    private GitSafeguards() {}

    /** Adds their files to the changes that make a project. All lie outside the content, where a push would delete them. */
    static void addTo(Project project, FileTransaction changes) {
        Path folder = project.folder();
        changes.create(
                folder.resolve(README), INTRODUCTION.formatted(project.name()).getBytes(UTF_8));
        changes.create(folder.resolve("samples").resolve(README), GUARD.getBytes(UTF_8));
        Path attributes = folder.resolve(".gitattributes");
        try {
            // The last rule wins over any that a template for new repositories has brought.
            String earlier = Files.exists(attributes) ? Files.readString(attributes, ISO_8859_1) : "";
            if (!earlier.endsWith(ATTRIBUTES)) {
                changes.write(
                        attributes,
                        (earlier + (earlier.isEmpty() || earlier.endsWith("\n") ? "" : "\n") + ATTRIBUTES)
                                .getBytes(ISO_8859_1));
            }
        } catch (IOException unreadable) {
            // It is then left as it is, since it could not be written back whole.
        }
    }

    /** The same project, with a warning among its content's hints for each harm that it has come to. */
    static Project inspect(Project project) {
        Pack content = project.content();
        List<Diagnostic> hints = new ArrayList<>(content.hints());
        if (!project.ownFolder().equals(project.folder())) {
            lossIn(project.folder()).ifPresent(hints::add);
        }
        // Line ends mean nothing in XML and JSON.
        List<Document> dictionaries = content.documents().stream()
                .filter(document -> document.type().equals(DocumentType.DICTIONARY)
                        && document.text().contains("\r\n"))
                .toList();
        // Loading JGit would add a tenth of a second to every command.
        Map<String, Document> converted =
                dictionaries.isEmpty() ? Map.of() : new GitWorkTree(project.contentFolder()).converted(dictionaries);
        converted.values().stream()
                .sorted(Comparator.comparing(Document::name))
                .map(dictionary -> ProjectCodes.GIT_LINE_ENDS
                        .warning(dictionary + " has carriage returns that its copy in Git lacks. "
                                + ProjectCodes.GIT_LINE_ENDS.advice())
                        .at(dictionary.place()))
                .forEach(hints::add);
        return project.withContent(new Pack(content.documents(), hints, content.omissions()));
    }

    /** Says how to get back the project that a folder was, or held. */
    static Optional<Diagnostic> lossIn(Path folder) {
        return new GitWorkTree(folder)
                .deletionOf(Project.FILE)
                .map(deletion -> ProjectCodes.GIT_PROJECT_DELETED
                        .warning("The commit " + deletion.commit() + " deleted " + deletion.path()
                                + ", as a push from Stroom does with the samples if its Git path is wrong. To get the project back,"
                                + " set that path to " + deletion.path().replace(Project.FILE, Project.CONTENT)
                                + ", run \"git revert "
                                + deletion.commit() + "\" and push that. Then push from Stroom again.")
                        .at(SourceLocation.inFile(folder.toString())));
    }
}
