package dev.sluice.ui.workspace.resources;

import dev.sluice.content.Document;
import dev.sluice.project.DocumentStore;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IPath;

/** Gives each document and folder of a project a path of its own. */
final class DocumentPaths {

    private static final Pattern NUMBER = Pattern.compile(" \\((\\d{1,9})\\)(?=\\.\\w+$)");

    /** By the names that lead to them. Folders of exactly one name are one, as in the Projects view. */
    private final Map<List<String>, IPath> folders = new HashMap<>(Map.of(List.of(), IPath.EMPTY));

    /** By UUID. */
    private final Map<String, IPath> files = new HashMap<>();

    /** Case is ignored, as it is by a workspace on Windows or macOS. */
    private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    /** @param formerPaths by UUID. Namesakes keep the order that they had. */
    DocumentPaths(List<Document> documents, Map<String, IPath> formerPaths) {
        record Claim(String uuid, IPath folder, String name, String ending) {
            IPath path() {
                return folder.append(name + ending);
            }
        }
        List<Claim> claims = new ArrayList<>();
        for (Document document : documents) {
            List<String> names = DocumentStore.pathOf(document);
            if (document.type().isFolder()) {
                folderAt(names);
            } else {
                claims.add(new Claim(
                        document.uuid(),
                        folderAt(names.subList(0, names.size() - 1)),
                        ResourceNames.valid(names.getLast()),
                        document.mainSuffix()));
            }
        }
        Map<String, Integer> ranks = new HashMap<>();
        claims.forEach(claim ->
                ranks.put(claim.uuid, rankOf(formerPaths.getOrDefault(claim.uuid, IPath.EMPTY), claim.path())));
        claims.sort(Comparator.comparing((Claim claim) -> ranks.get(claim.uuid)).thenComparing(Claim::uuid));
        // Real names go first, so that a number never displaces a document whose own name ends in one.
        for (Claim claim : claims) {
            if (taken.add(claim.path().toString())) {
                files.put(claim.uuid, claim.path());
            }
        }
        claims.forEach(
                claim -> files.computeIfAbsent(claim.uuid, _ -> takeFree(claim.folder, claim.name, claim.ending)));
    }

    /** The number that a document had among the namesakes of a path. A newcomer comes after them all. */
    private static int rankOf(IPath former, IPath wanted) {
        if (former.equals(wanted)) {
            return 1;
        }
        Matcher number = NUMBER.matcher(former.toString());
        return number.replaceFirst("").equals(wanted.toString()) && number.find(0)
                ? Integer.parseInt(number.group(1))
                : Integer.MAX_VALUE;
    }

    private IPath folderAt(List<String> names) {
        if (!folders.containsKey(names)) {
            IPath parent = folderAt(names.subList(0, names.size() - 1));
            folders.put(names, takeFree(parent, ResourceNames.valid(names.getLast()), ""));
        }
        return folders.get(names);
    }

    private IPath takeFree(IPath folder, String name, String ending) {
        IPath free = ResourceNames.candidates(name)
                .map(candidate -> folder.append(candidate + ending))
                .filter(path -> !taken.contains(path.toString()))
                .findFirst()
                .orElseThrow();
        taken.add(free.toString());
        return free;
    }

    /** Empty for a folder. */
    Optional<IPath> fileOf(Document document) {
        return Optional.ofNullable(files.get(document.uuid()));
    }

    /** The top one, whose path is empty, is among them. */
    Set<IPath> folders() {
        return Set.copyOf(folders.values());
    }
}
