package dev.sluice.exchange;

import static java.util.stream.Collectors.joining;

import dev.sluice.content.ContentCodes;
import dev.sluice.content.pack.ContentFault;
import dev.sluice.content.pack.ListedTree;
import dev.sluice.content.pack.Pack;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.git.GitSettings;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.ConfigConstants;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.EmptyProgressMonitor;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ProgressMonitor;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.revwalk.RevTree;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.transport.FetchConnection;
import org.eclipse.jgit.transport.RemoteConfig;
import org.eclipse.jgit.transport.TagOpt;
import org.eclipse.jgit.transport.Transport;
import org.eclipse.jgit.transport.TransportHttp;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.util.FileUtils;

/**
 * A repository from which packs are read. Nothing is checked out, so no setting, attribute or filter can change a byte.
 *
 * @param label its address without any password
 * @param branch a branch or a tag; by default, that which the repository has checked out
 */
record GitRemote(String address, String label, Optional<String> branch) {

    private static final int PATIENCE_SECONDS = 60;
    private static final int MOST_NAMED = 10;

    /** @param otherFiles the bytes of those that were asked for, by their paths */
    record Commit(Pack pack, Map<String, byte[]> otherFiles) {}

    /**
     * Fetches one commit into a temporary folder, which is gone again when this returns.
     *
     * @param folders those that hold the content; none for all of it
     * @param otherFiles matches the paths of any other files that are wanted
     */
    Commit read(List<String> folders, Pattern otherFiles, Cancellation cancellation) throws Refusal {
        GitSettings.install();
        ProxySettings.enable();
        try {
            File store = Files.createTempDirectory("sluice").toFile();
            try (Repository repository =
                    new FileRepositoryBuilder().setGitDir(store).setBare().build()) {
                repository.create(true);
                RevTree tree =
                        repository.parseCommit(fetch(repository, cancellation)).getTree();
                List<Pack> packs = new ArrayList<>();
                for (String folder : folders.isEmpty() ? List.of("") : folders) {
                    packs.add(packIn(repository, tree, folder));
                }
                return new Commit(Pack.joining(packs), filesIn(repository, tree, otherFiles));
            } finally {
                FileUtils.delete(store, FileUtils.RECURSIVE | FileUtils.IGNORE_ERRORS);
            }
        } catch (IOException e) {
            throw new Refusal(FileFaults.unreadable(label, e));
        }
    }

    private ObjectId fetch(Repository repository, Cancellation cancellation) throws Refusal {
        // As a remote, its address follows the user's insteadOf rules.
        StoredConfig config = repository.getConfig();
        config.setString(ConfigConstants.CONFIG_REMOTE_SECTION, Constants.DEFAULT_REMOTE_NAME, "url", address);
        ProxiedConnections connections = new ProxiedConnections(new ProxySettings(config));
        try (Transport transport =
                Transport.open(repository, new RemoteConfig(config, Constants.DEFAULT_REMOTE_NAME))) {
            if (transport instanceof TransportHttp http) {
                http.setHttpConnectionFactory(connections);
            }
            transport.setTimeout(PATIENCE_SECONDS);
            transport.setTagOpt(TagOpt.NO_TAGS);
            transport.setDepth(1);
            try (FetchConnection connection = transport.openFetch()) {
                Ref wanted = choose(connection.getRefsMap());
                connection.fetch(monitorOf(cancellation), List.of(wanted), Set.of());
                cancellation.check();
                return Objects.requireNonNull(wanted.getObjectId());
            }
        } catch (IOException | URISyntaxException | IllegalArgumentException e) {
            cancellation.check();
            throw new Refusal(ContentCodes.PACK_UNREADABLE.fatal("Cannot clone " + label
                    + connections.proxyUsed().map(route -> " through " + route).orElse("") + ": " + causeOf(e)
                    + " For a repository that needs SSH or a password, clone it with Git and give its folder."));
        }
    }

    /** JGit's own message often says only that it could not begin. */
    private static String causeOf(Exception fault) {
        String message = String.valueOf(fault.getMessage());
        String deeper = switch (fault.getCause()) {
            case UnknownHostException unknown -> "the host " + unknown.getMessage() + " is unknown";
            case IOException cause -> Objects.toString(cause.getMessage(), "");
            case null, default -> "";
        };
        return MessageText.sentence(
                (message.contains(deeper) ? message : message + ": " + deeper).replaceAll("(?<=://)[^/\\s]*@", ""));
    }

    private static ProgressMonitor monitorOf(Cancellation cancellation) {
        return new EmptyProgressMonitor() {
            @Override
            public boolean isCancelled() {
                return cancellation.isRequested();
            }
        };
    }

    /** As in Git, a branch wins over a tag of the same name. */
    private Ref choose(Map<String, Ref> offered) throws Refusal {
        Optional<Ref> found = branch.map(name -> Stream.of(Constants.R_HEADS + name, Constants.R_TAGS + name, name))
                .orElse(Stream.of(Constants.HEAD))
                .flatMap(name -> Stream.ofNullable(offered.get(name)))
                .filter(ref -> ref.getObjectId() != null)
                .findFirst();
        List<String> names = offered.keySet().stream()
                .filter(name -> name.startsWith(Constants.R_HEADS) || name.startsWith(Constants.R_TAGS))
                .sorted()
                .map(name -> MessageText.quote(Repository.shortenRefName(name)))
                .toList();
        return found.orElseThrow(() -> new Refusal(ContentCodes.PACK_UNREADABLE.fatal(label
                + (names.isEmpty()
                        ? " has no commits."
                        : branch.map(name -> " has no branch or tag " + MessageText.quote(name))
                                        .orElse(" has no default branch")
                                + ". Name " + MessageText.choices(names, MOST_NAMED) + "."))));
    }

    private static Map<String, byte[]> filesIn(Repository repository, RevTree tree, Pattern paths) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        try (TreeWalk walk = new TreeWalk(repository)) {
            walk.addTree(tree);
            walk.setRecursive(true);
            while (walk.next()) {
                if (walk.getFileMode() == FileMode.REGULAR_FILE
                        && paths.matcher(walk.getPathString()).matches()) {
                    files.put(
                            walk.getPathString(),
                            repository.open(walk.getObjectId(0)).getBytes());
                }
            }
        }
        return files;
    }

    private Pack packIn(Repository repository, RevTree tree, String folder) throws IOException, Refusal {
        String start = Stream.of(folder.split("[/\\\\]"))
                .filter(step -> !step.isEmpty() && !step.equals("."))
                .map(step -> step + "/")
                .collect(joining());
        Map<String, ListedTree.Source> files = new HashMap<>();
        Map<String, ListedTree.Source> links = new HashMap<>();
        try (TreeWalk walk = new TreeWalk(repository)) {
            walk.addTree(tree);
            walk.setRecursive(true);
            while (walk.next()) {
                String path = walk.getPathString();
                ObjectId blob = walk.getObjectId(0);
                if (path.startsWith(start) && walk.getFileMode().getObjectType() == Constants.OBJ_BLOB) {
                    (walk.getFileMode() == FileMode.SYMLINK ? links : files)
                            .put(
                                    path.substring(start.length()),
                                    () -> repository.open(blob).openStream());
                }
            }
        }
        String name = start.isEmpty() ? label : label + "!/" + start.substring(0, start.length() - 1);
        Pack pack = ListedTree.readPack(name, files, links);
        if (pack.documents().isEmpty()) {
            ContentFault.refuseAny(pack.faults());
            throw new Refusal(ContentCodes.PACK_UNREADABLE.fatal(
                    files.isEmpty() && !start.isEmpty()
                            ? label + " has no folder " + MessageText.quote(folder) + "."
                            : name + " holds no Stroom document: there is no .node file in it."));
        }
        return pack;
    }
}
