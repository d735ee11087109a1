package dev.sluice.project;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.sluice.content.ContentCodes;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pipeline.PipelineBody;
import dev.sluice.content.pipeline.PipelineLayer;
import dev.sluice.content.pipeline.PropertyValue;
import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.language.Tag;
import dev.sluice.language.xml.Decoded;
import dev.sluice.language.xml.XmlNode;
import dev.sluice.language.xml.XmlTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which of a project's own documents need which. */
public final class Needs {
    private static final Pattern UUIDS = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    /** A name in a stylesheet's text. */
    record Mention(DocumentType type, String name, Range range, char quote, Optional<Character> inner) {
        /** The text that would name another document there. */
        String spelling(String other) {
            return Decoded.escape(
                    inner.map(mark -> other.replace("" + mark, "" + mark + mark))
                            .orElse(other),
                    quote);
        }
    }

    private static final Pattern DICTIONARY =
            Pattern.compile(":dictionary\\(\\s*(?:'((?:[^']|'')*+)'|\"((?:[^\"]|\"\")*+)\")");

    private final Project project;
    private final List<Document> own;

    public Needs(Project project) {
        this.project = project;
        own = project.content().documents();
    }

    /** Its imports, includes and dictionaries. */
    static List<Mention> mentionsIn(Document stylesheet) {
        List<Mention> mentions = new ArrayList<>();
        String text = stylesheet.type().equals(DocumentType.XSLT) ? stylesheet.text() : "";
        for (XmlNode node : new XmlTree(text).elements()) {
            for (Tag.Setting setting : node.startTag().settings()) {
                Decoded value = new Decoded(text, setting.value());
                if (node.is("import", "include") && setting.name().equals("href")) {
                    mentions.add(new Mention(
                            DocumentType.XSLT,
                            value.value().strip(),
                            setting.value(),
                            setting.quote(),
                            Optional.empty()));
                }
                DICTIONARY.matcher(value.value()).results().forEach(call -> {
                    int group = call.group(1) == null ? 2 : 1;
                    char mark = group == 1 ? '\'' : '"';
                    mentions.add(new Mention(
                            DocumentType.DICTIONARY,
                            call.group(group).replace("" + mark + mark, "" + mark),
                            value.rangeOf(call.start(group), call.end(group)),
                            setting.quote(),
                            Optional.of(mark)));
                });
            }
        }
        return mentions;
    }

    /** By UUID in any of its files, by name, by a name pattern, or by a schema's location. */
    private List<Document> directly(Document user) {
        Set<String> uuids = user.files().values().stream()
                .flatMap(file -> UUIDS.matcher(file.text()).results())
                .map(MatchResult::group)
                .collect(toSet());
        List<Mention> mentions = mentionsIn(user);
        PipelineLayer layer = PipelineLayer.of(
                user.type().equals(DocumentType.PIPELINE) ? PipelineBody.readOrEmpty(user) : JsonObject.EMPTY);
        Stream.concat(
                        layer.uses().stream(),
                        Stream.concat(user.reference("parentPipeline").stream(), user.imports().stream()))
                .forEach(ref -> uuids.add(ref.uuid()));
        String text =
                user.type().equals(DocumentType.XSLT) || user.type().equals(DocumentType.XML_SCHEMA) ? user.text() : "";
        return own.stream()
                .filter(used -> !used.uuid().equals(user.uuid()) && !used.type().isFolder())
                .filter(used -> uuids.contains(used.uuid())
                        || mentions.stream()
                                .anyMatch(
                                        mention -> mention.type.equals(used.type()) && mention.name.equals(used.name()))
                        || layer.properties().added().stream().anyMatch(property -> mayChoose(property, used))
                        || used.field("systemId").filter(text::contains).isPresent()
                        || user.type().equals(DocumentType.FEED)
                                && used.type().equals(DocumentType.PIPELINE)
                                && used.name().equals(user.name()))
                .toList();
    }

    private static boolean mayChoose(PipelineLayer.Property property, Document used) {
        boolean ofItsType =
                property.name().equals("xsltNamePattern") && used.type().equals(DocumentType.XSLT)
                        || property.name().equals("namePattern") && used.type().equals(DocumentType.TEXT_CONVERTER);
        return ofItsType
                && property.value() instanceof PropertyValue.Str(String pattern)
                && used.name()
                        .matches(Stream.of(pattern.strip().split("\\$\\{[^}]*}", -1))
                                .map(Pattern::quote)
                                .collect(joining(".+")));
    }

    /** Some documents and all that they need, with the feeds of their samples and the folders that hold them. */
    public List<Document> closureOf(Collection<Document> chosen) {
        Set<String> found = new HashSet<>();
        Deque<Document> waiting = new ArrayDeque<>(chosen);
        while (!waiting.isEmpty()) {
            Document next = waiting.pop();
            if (found.add(next.uuid())) {
                waiting.addAll(directly(next));
                next.folders().forEach(folder -> found.add(folder.uuid()));
                Set<String> feeds = Samples.of(project, next).stream()
                        .flatMap(sample -> Samples.readOrEmpty(sample).string("feed").stream())
                        .collect(toSet());
                own.stream()
                        .filter(feed -> feed.type().equals(DocumentType.FEED) && feeds.contains(feed.name()))
                        .forEach(waiting::add);
            }
        }
        return own.stream().filter(document -> found.contains(document.uuid())).toList();
    }

    /** The other documents, and the samples, that would miss these. */
    public List<String> usersOf(Collection<Document> gone) {
        Set<String> uuids = gone.stream().map(Document::uuid).collect(toSet());
        Stream<String> documents = own.stream()
                .filter(user -> !uuids.contains(user.uuid())
                        && directly(user).stream().anyMatch(used -> uuids.contains(used.uuid())))
                .map(Document::toString);
        Stream<String> samples = project.samples().stream()
                .filter(sample ->
                        gone.stream().anyMatch(document -> Samples.names(Samples.readOrEmpty(sample), document)))
                .map(sample -> "the sample " + Words.quote(String.valueOf(sample.getFileName())));
        return Stream.concat(documents, samples).toList();
    }

    /** A hint for each import or dictionary that a name does not find. */
    List<Diagnostic> danglingIn(List<Document> documents, Snapshot known) {
        return documents.stream()
                .flatMap(user -> mentionsIn(user).stream()
                        .filter(mention ->
                                known.named(mention.type, mention.name).isEmpty()
                                        && UUIDS.matcher(mention.name)
                                                .results()
                                                .noneMatch(uuid ->
                                                        known.find(uuid.group()).isPresent()))
                        .map(mention -> ContentCodes.PACK_DANGLING_REFERENCE
                                .hint(user + " uses " + mention.type + " " + Words.quote(mention.name)
                                        + ", which is not here.")
                                .at(user.place())))
                .distinct()
                .toList();
    }
}
