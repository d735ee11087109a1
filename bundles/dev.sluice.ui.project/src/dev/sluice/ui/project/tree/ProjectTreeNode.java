package dev.sluice.ui.project.tree;

import static java.util.Comparator.comparing;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.json.JsonObject;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.workspace.FileListing;
import dev.sluice.ui.workspace.OpenProject;
import dev.sluice.ui.workspace.SampleFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A row of the project tree. Rows are equal if their keys are, so a tree that is built again keeps its expansion.
 *
 * @param subject what opening it opens: a document, a sample, a file, a diagnostic's place, or an offer
 */
record ProjectTreeNode(
        String key,
        String label,
        Icon icon,
        OpenProject project,
        Optional<Object> subject,
        Supplier<List<ProjectTreeNode>> children)
        implements IAdaptable {
    /** Stands for what the project lacks or for a setting, and names the command that adds or changes it. */
    record Offer(String command) {}

    static ProjectTreeNode of(OpenProject project) {
        return new ProjectTreeNode(
                project.folder().toString(),
                project.name(),
                project.faults().isEmpty() ? Icon.PROJECT : Icon.ERROR,
                project,
                Optional.empty(),
                () -> contentOf(project));
    }

    private static List<ProjectTreeNode> contentOf(OpenProject project) {
        List<ProjectTreeNode> rows = new ArrayList<>();
        String key = project.folder() + "/";
        project.faults()
                .forEach(fault -> rows.add(new ProjectTreeNode(
                        key + fault, fault.message(), Icon.ERROR, project, Optional.of(fault), List::of)));
        project.saved().ifPresent(saved -> {
            rows.addAll(documents(project, key + "content", saved.content().documents(), 0));
            if (saved.samples().isEmpty()) {
                rows.add(new ProjectTreeNode(
                        key + "samples",
                        "Add a sample to step…",
                        Icon.SAMPLE,
                        project,
                        Optional.of(new Offer("dev.sluice.project.sample")),
                        List::of));
            } else {
                rows.add(folder(
                        project,
                        key + "samples",
                        "Samples",
                        () -> project.samples().stream()
                                .map(listed -> sample(project, listed))
                                .toList()));
            }
            if (!saved.libraries().isEmpty()) {
                rows.add(folder(
                        project,
                        key + "libraries",
                        "Libraries",
                        () -> documents(project, key + "libraries", saved.libraries(), 0)));
            }
            rows.add(new ProjectTreeNode(
                    key + "version",
                    saved.stroomVersion().map(version -> "Stroom " + version).orElse("Stroom version…"),
                    Icon.SERVER,
                    project,
                    Optional.of(new Offer("dev.sluice.project.version")),
                    List::of));
        });
        return rows;
    }

    /** The rows for documents whose first folders, to this depth, are the same. */
    private static List<ProjectTreeNode> documents(
            OpenProject project, String key, List<Document> documents, int depth) {
        SortedMap<String, List<Document>> byFolder =
                new TreeMap<>(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));
        List<ProjectTreeNode> leaves = new ArrayList<>();
        for (Document document : documents) {
            if (document.folders().size() > depth) {
                byFolder.computeIfAbsent(document.folders().get(depth).name(), _ -> new ArrayList<>())
                        .add(document);
            } else if (document.type().isFolder()) {
                byFolder.putIfAbsent(document.name(), new ArrayList<>());
            } else {
                leaves.add(new ProjectTreeNode(
                        key + "/" + document.uuid(),
                        document.label(),
                        Icon.of(document.type()),
                        project,
                        Optional.of(document),
                        List::of));
            }
        }
        leaves.sort(comparing(ProjectTreeNode::label, String.CASE_INSENSITIVE_ORDER));
        List<ProjectTreeNode> rows = new ArrayList<>();
        byFolder.forEach((name, inside) -> rows.add(new ProjectTreeNode(
                key + "/" + name,
                name,
                Icon.FOLDER,
                project,
                documents.stream()
                        .flatMap(document -> folderOf(document, name, depth).stream())
                        .findFirst(),
                () -> documents(project, key + "/" + name, inside, depth + 1))));
        rows.addAll(leaves);
        return rows;
    }

    /** The folder of some name and depth that a document is, or is in. */
    private static Optional<Object> folderOf(Document document, String name, int depth) {
        List<DocumentRef> path = Stream.concat(document.folders().stream(), Stream.of(document.ref()))
                .toList();
        return path.get(depth).type().isFolder() && path.get(depth).name().equals(name)
                ? Optional.of(Document.of(path.get(depth), JsonObject.EMPTY).in(path.subList(0, depth)))
                : Optional.empty();
    }

    /** Its document or folder, unless that is a library's. */
    Optional<Document> ownDocument() {
        return subject.filter(Document.class::isInstance)
                .map(Document.class::cast)
                .filter(_ -> key.startsWith(project.folder() + "/content"));
    }

    private static ProjectTreeNode folder(
            OpenProject project, String key, String label, Supplier<List<ProjectTreeNode>> children) {
        return new ProjectTreeNode(key, label, Icon.FOLDER, project, Optional.empty(), children);
    }

    private static ProjectTreeNode sample(OpenProject project, OpenProject.ListedSample listed) {
        SampleFolder sample = new SampleFolder(project, listed.folder().path());
        return new ProjectTreeNode(
                sample.folder().toString(),
                sample.name(),
                listed.isTest() ? Icon.TEST : Icon.SAMPLE,
                sample.project(),
                Optional.of(sample),
                () -> files(project, listed.folder()));
    }

    private static List<ProjectTreeNode> files(OpenProject project, FileListing folder) {
        return folder.children().stream()
                .map(file -> {
                    String key = file.path().toString();
                    String name = String.valueOf(file.path().getFileName());
                    return file.isFolder()
                            ? folder(project, key, name, () -> files(project, file))
                            : new ProjectTreeNode(key, name, Icon.FILE, project, Optional.of(file.path()), List::of);
                })
                .toList();
    }

    String description() {
        return switch (subject.orElse(this)) {
            case Document document -> document.toString();
            case SampleFolder _ -> "Open this sample to step through it.";
            case Path file -> file.toString();
            default -> icon == Icon.PROJECT ? project.folder().toString() : label;
        };
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        return Stream.concat(subject.stream(), Stream.of(project))
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElse(null);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ProjectTreeNode node && key.equals(node.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }
}
