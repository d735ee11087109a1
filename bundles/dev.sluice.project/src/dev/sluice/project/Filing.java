package dev.sluice.project;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Words;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Creates, renames, moves, copies and deletes a project's documents and folders. */
public final class Filing {
    private static final Pattern FEED_NAME = Pattern.compile("[A-Z0-9_-]{3,}");

    private final Project project;
    private final Shelves shelves;

    public Filing(Project project) {
        this.project = project;
        shelves = new Shelves(project);
    }

    /** @param name its UUID, its name, or its path; after its type and a colon if that is not enough */
    public Document find(String name) throws Refusal {
        List<Document> found = shelves.all().stream()
                .filter(document -> Stream.of(
                                document.uuid(), document.name(), String.join("/", Shelves.pathOf(document)))
                        .anyMatch(own -> name.equals(own) || name.equals(document.type() + ":" + own)))
                .toList();
        if (found.size() != 1) {
            throw new Refusal(ProjectCodes.USAGE.fatal(
                    found.isEmpty()
                            ? "The project has no document named " + Words.quote(name) + "."
                            : "Several documents are named " + Words.quote(name) + ". Give "
                                    + Words.choices(
                                            found.stream()
                                                    .map(document -> document.type() + ":" + document.uuid())
                                                    .toList(),
                                            10)
                                    + "."));
        }
        return found.getFirst();
    }

    /** @return its UUID */
    public String create(DocumentType type, String name, List<String> folder) throws Refusal {
        Document made = Blank.starting(type, name, foldersAt(folder));
        checkFree(made);
        apply(List.of(made), project.changes());
        return made.uuid();
    }

    /** Imports, dictionary calls and samples follow the name. So does the pipeline that translates a reference feed. */
    public void rename(Document document, String name) throws Refusal {
        Document renamed = document.renamed(name);
        checkFree(renamed);
        Map<String, Document> changed = new LinkedHashMap<>();
        relocated(document, renamed).forEach(own -> changed.put(own.uuid(), own));
        for (Document other : project.content().documents()) {
            Document current = changed.getOrDefault(other.uuid(), other);
            StringBuilder text = new StringBuilder(current.text());
            Needs.mentionsIn(current).reversed().stream()
                    .filter(mention -> mention.type().equals(document.type())
                            && mention.name().equals(document.name()))
                    .forEach(mention -> text.replace(
                            mention.range().start(), mention.range().end(), mention.spelling(name)));
            if (!current.text().contentEquals(text)) {
                changed.put(other.uuid(), current.withText(text.toString()).revised());
            } else if (document.meta().isTrue("reference")
                    && other.type().equals(DocumentType.PIPELINE)
                    && other.name().equals(document.name())) {
                changed.put(other.uuid(), other.renamed(name));
            }
        }
        Changes changes = project.changes();
        for (Path sample : project.samples()) {
            JsonObject settings = Samples.readOrEmpty(sample);
            JsonObject following = Samples.renamed(settings, document, name);
            if (!following.equals(settings)) {
                Samples.write(sample, following, changes);
            }
        }
        apply(List.copyOf(changed.values()), changes);
    }

    public void move(Document document, List<String> folder) throws Refusal {
        Document moved = document.in(foldersAt(folder));
        if (moved.folders().stream().anyMatch(outer -> outer.uuid().equals(document.uuid()))) {
            throw new Refusal(ProjectCodes.USAGE.fatal("A folder cannot be moved into itself."));
        }
        checkFree(moved);
        apply(relocated(document, moved), project.changes());
    }

    /** @return the copy's UUID */
    public String copy(Document document, String name) throws Refusal {
        if (document.type().isFolder()) {
            throw new Refusal(ProjectCodes.USAGE.fatal(
                    "A folder cannot be copied, as its documents would share their names. Copy each under a new one."));
        }
        Document copy =
                document.as(new DocumentRef(document.type(), UUID.randomUUID().toString(), name));
        checkFree(copy);
        apply(List.of(copy), project.changes());
        return copy.uuid();
    }

    /** What would miss a document, or anything in a folder. */
    public List<String> usersOf(Document document) {
        return new Needs(project).usersOf(shelves.withContent(document));
    }

    public void delete(Document document) throws Refusal {
        Changes changes = new Changes();
        shelves.remove(shelves.withContent(document), changes);
        changes.apply();
    }

    private List<DocumentRef> foldersAt(List<String> path) throws Refusal {
        for (String name : path) {
            Blank.checkName(name);
        }
        return shelves.folders(path);
    }

    /** A document in its new form, and all that is in it. */
    private List<Document> relocated(Document old, Document changed) {
        int depth = old.folders().size();
        return shelves.withContent(old).stream()
                .map(inside -> inside.uuid().equals(old.uuid())
                        ? changed
                        : inside.in(Stream.of(
                                        changed.folders(),
                                        List.of(changed.ref()),
                                        inside.folders()
                                                .subList(
                                                        depth + 1,
                                                        inside.folders().size()))
                                .flatMap(List::stream)
                                .toList()))
                .toList();
    }

    /** Stylesheets, dictionaries and feeds are looked up by name, so theirs must be their own in every folder. */
    private void checkFree(Document wanted) throws Refusal {
        Blank.checkName(wanted.name());
        if (wanted.type().equals(DocumentType.FEED)
                && !FEED_NAME.matcher(wanted.name()).matches()) {
            throw new Refusal(
                    ProjectCodes.NAME_REFUSED.fatal("A feed's name needs three or more capitals, digits, - or _."));
        }
        if (wanted.type().isFolder() && wanted.name().contains("/")) {
            throw new Refusal(ProjectCodes.NAME_REFUSED.fatal("A folder's name cannot hold a /."));
        }
        boolean moving = shelves.find(wanted.uuid())
                .filter(old -> old.name().equals(wanted.name()))
                .isPresent();
        if (shelves.all().stream()
                .anyMatch(other -> !other.uuid().equals(wanted.uuid())
                        && !(moving && !Shelves.pathOf(other).equals(Shelves.pathOf(wanted)))
                        && Import.clash(other, wanted))) {
            throw new Refusal(ProjectCodes.NAME_REFUSED.fatal("There is already a " + wanted + "."));
        }
    }

    private void apply(List<Document> documents, Changes changes) throws Refusal {
        shelves.put(documents, changes);
        changes.apply();
    }
}
