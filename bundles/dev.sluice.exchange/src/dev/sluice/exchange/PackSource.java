package dev.sluice.exchange;

import dev.sluice.content.Document;
import dev.sluice.content.pack.Pack;
import dev.sluice.content.pack.StreamZip;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.NewDocuments;
import dev.sluice.project.Project;
import dev.sluice.project.ProjectCodes;
import dev.sluice.project.Provenance;
import dev.sluice.project.UserHome;
import dev.sluice.project.git.GitWorkTree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where a pack comes from.
 *
 * @param address a zip, a folder or a Git URL
 * @param folders those of a repository that hold the content; none for all of it
 * @param branch a repository's branch or tag, which also makes a folder count as a repository
 */
public record PackSource(String address, List<String> folders, Optional<String> branch) {
    /** The name by which users ask for {@link #STANDARD}. */
    public static final String STANDARD_NAME = "stroom-content";

    /** The four packs that most servers hold, from Stroom's public repository. */
    public static final PackSource STANDARD = new PackSource(
            "https://github.com/gchq/stroom-content.git",
            Stream.of("core-xml-schemas", "event-logging-xml-schemas", "template-pipelines", "standard-pipelines")
                    .map(pack -> "source/" + pack + "/stroomContent")
                    .toList());

    public PackSource(String address, List<String> folders) {
        this(address, folders, Optional.empty());
    }

    /** @param directory where a relative path starts */
    public static PackSource of(String given, List<String> folders, Path directory) {
        PackSource url = new PackSource(given, folders);
        return url.isRemote()
                ? url
                : given.equals(STANDARD_NAME) && !Files.exists(directory.resolve(given))
                        ? STANDARD
                        : new PackSource(directory.resolve(given).toString(), folders);
    }

    /** The same source at a branch or tag. A blank name means the default branch. */
    public PackSource at(Optional<String> otherBranch) {
        return new PackSource(address, folders, otherBranch.map(String::strip).filter(name -> !name.isEmpty()));
    }

    public boolean isRemote() {
        return address.matches("(?s)([a-z+]{3,}://|[\\w.-]+@[\\w.-]+:).*");
    }

    /** The address without any password, for messages. */
    String label() {
        return address.replaceFirst("(?<=://)[^/]*@", "");
    }

    /** The last segment of the address, without {@code .zip} or {@code .git}. */
    public String name() {
        return label().replaceAll("[/\\\\]+$", "")
                .replaceFirst(".*[/\\\\:]", "")
                .replaceFirst("(?i)\\.(zip|git)$", "");
    }

    /** Whether it is a zip of data, and of no documents. */
    public boolean isStreamZip() throws Refusal {
        return !isRemote()
                && branch.isEmpty()
                && Files.isRegularFile(Path.of(address))
                && Pack.read(Path.of(address)).equals(Pack.EMPTY)
                && !StreamZip.read(Path.of(address)).parts().isEmpty();
    }

    /** Reads it, and keeps it among the user's libraries. */
    public UserHome.Library addTo(UserHome home, String libraryName, Cancellation cancellation) throws Refusal {
        NewDocuments.checkName(libraryName);
        return home.add(
                read(cancellation),
                label() + branch.map(name -> " (" + name + ")").orElse(""),
                libraryName);
    }

    /** Whatever comes from Git has the bytes that were committed. */
    public Pack read(Cancellation cancellation) throws Refusal {
        if (isRemote()) {
            return fetch(address, cancellation);
        }
        Path root = Path.of(address);
        if (branch.isPresent()) {
            if (!Files.exists(root.resolve(".git")) && !Files.exists(root.resolve("HEAD"))) {
                throw new Refusal(ProjectCodes.USAGE.fatal(
                        address + " is not the top folder of a Git repository, so it has no branch."));
            }
            return fetch(root.toAbsolutePath().normalize().toString(), cancellation);
        }
        Pack pack = readIn(root);
        Map<String, Document> stored = new GitWorkTree(root).converted(pack.documents());
        Pack committed = pack.with(pack.documents().stream()
                .map(document -> stored.getOrDefault(document.uuid(), document))
                .toList());
        Optional<Path> project = Project.enclosing(root).filter(_ -> Files.isDirectory(root));
        return project.isEmpty() ? committed : DocumentVersions.ofOtherProject(committed, Provenance.in(project.get()));
    }

    private Pack fetch(String repository, Cancellation cancellation) throws Refusal {
        GitRemote.Commit commit =
                new GitRemote(repository, label(), branch).read(folders, Provenance.FILE, cancellation);
        return DocumentVersions.ofOtherProject(commit.pack(), Provenance.of(commit.otherFiles()));
    }

    private Pack readIn(Path root) throws Refusal {
        if (folders.isEmpty()) {
            return Project.readPack(root);
        }
        List<Pack> packs = new ArrayList<>();
        for (String folder : folders) {
            packs.add(Project.readPack(root.resolve(folder)));
        }
        return Pack.joining(packs);
    }
}
