package dev.sluice.project;

import dev.sluice.content.ContentCodes;
import dev.sluice.content.pack.Pack;
import dev.sluice.content.pack.StreamZip;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.lib.EmptyProgressMonitor;
import org.eclipse.jgit.util.FileUtils;

/**
 * Where a pack comes from.
 *
 * @param address a zip, a folder or a Git URL
 * @param folders those of a repository that hold the content; none for all of it
 */
public record PackSource(String address, List<String> folders) {
    /** The name by which users ask for {@link #STANDARD}. */
    public static final String STANDARD_NAME = "stroom-content";

    /** The four packs that most servers hold, from Stroom's public repository. */
    public static final PackSource STANDARD = new PackSource(
            "https://github.com/gchq/stroom-content.git",
            Stream.of("core-xml-schemas", "event-logging-xml-schemas", "template-pipelines", "standard-pipelines")
                    .map(pack -> "source/" + pack + "/stroomContent")
                    .toList());

    private static final int PATIENCE_SECONDS = 60;

    /** @param directory where a relative path starts */
    public static PackSource of(String given, List<String> folders, Path directory) {
        PackSource url = new PackSource(given, folders);
        return url.isRemote()
                ? url
                : given.equals(STANDARD_NAME) && !Files.exists(directory.resolve(given))
                        ? STANDARD
                        : new PackSource(directory.resolve(given).toString(), folders);
    }

    public boolean isRemote() {
        return address.matches("(?s)([a-z+]{3,}://|[\\w.-]+@[\\w.-]+:).*");
    }

    /** Without any password. */
    public String label() {
        return address.replaceFirst("(?<=://)[^/]*@", "");
    }

    /** Its last step, without an ending. */
    public String name() {
        return label().replaceAll("[/\\\\]+$", "")
                .replaceFirst(".*[/\\\\:]", "")
                .replaceFirst("(?i)\\.(zip|git)$", "");
    }

    /** Whether it is a zip of data, and of no documents. */
    public boolean isStreamZip() throws Refusal {
        return !isRemote()
                && Files.isRegularFile(Path.of(address))
                && Pack.read(Path.of(address)).equals(Pack.EMPTY)
                && !StreamZip.read(Path.of(address)).parts().isEmpty();
    }

    /** A repository is cloned to a temporary folder, and is gone again when this returns. */
    public Pack read(Cancellation cancellation) throws Refusal {
        if (!isRemote()) {
            return readIn(Path.of(address));
        }
        try {
            Path clone = Files.createTempDirectory("sluice");
            try {
                Git.cloneRepository()
                        .setURI(address)
                        .setDirectory(clone.toFile())
                        .setDepth(1)
                        .setTimeout(PATIENCE_SECONDS)
                        .setProgressMonitor(new EmptyProgressMonitor() {
                            @Override
                            public boolean isCancelled() {
                                return cancellation.isRequested();
                            }
                        })
                        .call()
                        .close();
                return readIn(clone);
            } finally {
                FileUtils.delete(clone.toFile(), FileUtils.RECURSIVE | FileUtils.IGNORE_ERRORS);
            }
        } catch (GitAPIException | JGitInternalException | IOException e) {
            cancellation.check();
            throw new Refusal(ContentCodes.PACK_UNREADABLE.fatal("Cannot clone " + label() + ": "
                    + Words.sentence(String.valueOf(e.getMessage()).replaceAll("(?<=://)[^/\\s]*@", ""))
                    + " For a repository that needs SSH or a password, clone it with Git and give its folder."));
        }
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
