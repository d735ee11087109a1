package dev.sluice.application;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import dev.sluice.content.ContentCodes;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.ProcessorFilter;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pack.ContentFault;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.ByteOrderMark;
import dev.sluice.core.xml.XercesParsers;
import dev.sluice.project.DependencyGraph;
import dev.sluice.project.FileTransaction;
import dev.sluice.project.NameUse;
import dev.sluice.project.Project;
import dev.sluice.project.SampleStore;
import dev.sluice.syntax.TextEdit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.xml.sax.SAXException;

/** Gives a document another name, and makes whatever finds it by name follow. */
final class DocumentRename {

    private final Project project;
    private final Snapshot snapshot;
    private final DependencyGraph graph;
    private final Document document;
    private final String name;

    DocumentRename(Project project, Document document, String name) {
        this.project = project;
        this.document = document;
        this.name = name;
        snapshot = project.snapshot();
        graph = new DependencyGraph(snapshot);
    }

    /** The pipelines that translate a reference feed, which must keep its name. */
    List<Document> followers() {
        return document.type().equals(DocumentType.FEED) && isReferenceFeed(document.name())
                ? project.content().documents().stream()
                        .filter(other -> other.type().equals(DocumentType.PIPELINE)
                                && other.name().equals(document.name()))
                        .toList()
                : List.of();
    }

    private boolean isReferenceFeed(String feed) {
        return snapshot.named(DocumentType.FEED, feed).stream()
                        .anyMatch(found -> found.meta().isTrue("reference"))
                || project.samples().stream()
                        .anyMatch(sample -> SampleStore.referenceFeedsOf(SampleStore.readOrEmpty(sample))
                                .contains(feed));
    }

    /** What finds the document by its name and cannot be made to follow, each as a sentence. */
    List<String> obstacles() {
        List<String> obstacles = new ArrayList<>();
        if (document.type().equals(DocumentType.PIPELINE) && isReferenceFeed(document.name())) {
            obstacles.add("It translates the reference feed " + document.name()
                    + ", and lookups find it by that name. If you rename the feed, it follows.");
        }
        Set<String> own =
                project.content().documents().stream().map(Document::uuid).collect(toSet());
        for (Document user : document.type().isFolder() ? List.<Document>of() : project.documents()) {
            for (NameUse use : graph.namesIn(user)) {
                obstacleIn(user, use, own.contains(user.uuid())).ifPresent(obstacles::add);
            }
            if (document.type().equals(DocumentType.FEED)
                    && ProcessorFilter.of(user)
                            .filter(filter -> filter.mentionsFeed(document.name()))
                            .isPresent()) {
                obstacles.add(user + " selects its streams by that name.");
            }
        }
        return obstacles.stream().distinct().toList();
    }

    private Optional<String> obstacleIn(Document user, NameUse use, boolean own) {
        boolean found = use.type().equals(document.type()) && use.mayName(document.name());
        String line = user + ", line " + use.place().position().line();
        return switch (use) {
            case NameUse.Literal _ ->
                Optional.of(line + ", names it, and belongs to a library.").filter(_ -> found && !own);
            case NameUse.Computed _ ->
                Optional.of(line + ", works out a name as it runs, which may be this one.")
                        .filter(_ -> found);
            case NameUse.OfElement pattern ->
                Optional.of(user + " finds a document by the " + pattern.property() + " "
                                + MessageText.quote(pattern.pattern()) + ", which would no longer find the same one.")
                        .filter(_ -> found || isFilledIn(user, pattern));
        };
    }

    /** Whether the name is put into a pattern, and decides what that finds. */
    private boolean isFilledIn(Document user, NameUse.OfElement pattern) {
        boolean feed = document.type().equals(DocumentType.FEED);
        boolean pipeline = user.uuid().equals(document.uuid()) || followers().contains(user);
        NameUse.OfElement before = feed ? pattern.withFeed(document.name()) : pattern;
        NameUse.OfElement after = feed ? pattern.withFeed(name) : pattern;
        return (feed || pipeline)
                && !graph.targetsOf(before).equals(graph.targetsOf(pipeline ? after.withPipeline(name) : after));
    }

    /** The stylesheets that name the document, rewritten. It may be one of them. */
    List<Document> rewrittenUsers(Document renamed) throws Refusal {
        checkNothingHidesTheName();
        List<Document> rewritten = new ArrayList<>();
        for (Document user : project.content().documents()) {
            List<TextEdit> edits = new ArrayList<>();
            for (NameUse use : graph.namesIn(user)) {
                if (use instanceof NameUse.Literal literal
                        && literal.type().equals(document.type())
                        && literal.mayName(document.name())) {
                    edits.add(new TextEdit(literal.range(), literal.spelling().apply(name)));
                }
            }
            if (!edits.isEmpty()) {
                checkEditable(user);
                Document current = user.uuid().equals(renamed.uuid()) ? renamed : user;
                rewritten.add(current.withText(TextEdit.apply(user.sourceText(), edits)));
            }
        }
        return rewritten;
    }

    /** A file that cannot be read may name the document in a way that would be missed. */
    private void checkNothingHidesTheName() throws Refusal {
        ContentFault.refuseAny(project.content().faults().stream()
                .filter(ContentFault::isDamage)
                .filter(fault -> fault.uuid().flatMap(snapshot::find).stream().anyMatch(this::mayHideTheName))
                .toList());
        boolean namedByCode =
                document.type().equals(DocumentType.XSLT) || document.type().equals(DocumentType.DICTIONARY);
        for (Document user : project.content().documents()) {
            if (namedByCode
                    && user.type().equals(DocumentType.XSLT)
                    && textOf(user).contains(document.name())) {
                checkWellFormed(user);
            }
        }
    }

    private boolean mayHideTheName(Document damaged) {
        boolean bodyLost = damaged.type().equals(DocumentType.XSLT)
                && damaged.file(damaged.bodySuffix()).isEmpty();
        return !document.type().isFolder() && (bodyLost || damaged.text().contains(document.name()));
    }

    /** A stylesheet's text, decoded by its byte-order mark even where Stroom would garble it. */
    private static String textOf(Document stylesheet) {
        byte[] bytes = stylesheet.body().bytes();
        return new String(bytes, ByteOrderMark.charsetOf(bytes).orElse(UTF_8));
    }

    private void checkWellFormed(Document user) throws Refusal {
        Optional<SAXException> fault = XercesParsers.faultIn(user.sourceText());
        if (fault.isPresent()) {
            // Another encoding is the likelier cause, and the parser would not name it.
            checkEditable(user);
            throw new Refusal(ContentCodes.DOCUMENT_UNREADABLE
                    .fatal(user + " seems to name " + document + ", but cannot follow it, as it is not well-formed: "
                            + MessageText.sentence(fault.get().getMessage()))
                    .at(XercesParsers.placeOf(fault.get(), user.place())));
        }
    }

    /** Writing its text back would replace each byte that is not UTF-8. */
    private void checkEditable(Document user) throws Refusal {
        byte[] bytes = user.body().bytes();
        int first = Arrays.mismatch(bytes, user.text().getBytes(UTF_8));
        if (first >= 0) {
            throw new Refusal(ContentCodes.DOCUMENT_UNREADABLE
                    .fatal(user + " names " + document + ", but cannot follow it, as it is not UTF-8. "
                            + ContentCodes.BODY_NOT_UTF8.advice())
                    .at(user.place().at(new String(bytes, 0, first, UTF_8).split("\n", -1).length, 0)));
        }
    }

    /** Adds the changes to the samples that name the document, or the pipelines that follow it. */
    void rewriteSamples(FileTransaction changes) throws Refusal {
        if (!document.type().equals(DocumentType.PIPELINE) && !document.type().equals(DocumentType.FEED)) {
            return;
        }
        List<Document> renamed =
                Stream.concat(Stream.of(document), followers().stream()).toList();
        for (Path sample : project.samples()) {
            if (SampleStore.mayName(sample, document)) {
                JsonObject settings = SampleStore.read(sample, changes);
                JsonObject following = settings;
                for (Document one : renamed) {
                    following = SampleStore.renamed(following, one, name);
                }
                if (!following.equals(settings)) {
                    SampleStore.write(sample, following, changes);
                }
            }
        }
    }
}
