package dev.sluice.pipeline.element;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.model.ElementProperty;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.pipeline.model.StageWiring;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.xslt.state.StreamState;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The three properties by which an element finds its stylesheet or converter: by a name pattern first, and else by reference. */
public record DocumentChoice(
        DocumentType type,
        ElementProperty<Optional<DocumentRef>> document,
        ElementProperty<String> pattern,
        ElementProperty<Boolean> quiet) {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{[^}]*}");

    List<ElementProperty<?>> properties() {
        return List.of(document, pattern, quiet);
    }

    Optional<Document> choose(StageWiring wiring) throws Refusal {
        Snapshot documents = wiring.run().documents();
        String written = wiring.get(pattern).trim();
        Optional<DocumentRef> fallback = wiring.get(document);
        if (!written.isEmpty()) {
            StreamState state = wiring.run().state();
            String name = filledIn(written, state.stream().feed(), state.pipelineName());
            Matcher unknown = VARIABLE.matcher(name);
            if (unknown.find()) {
                throw new Refusal(PipelineCodes.SETTING_INVALID.fatal(pattern.name() + " has " + unknown.group()
                        + ", but only ${feed} and ${pipeline} are filled in."));
            }
            List<Document> named = documents.named(type, name);
            if (named.size() > 1) {
                wiring.log()
                        .report(PipelineCodes.NAME_PATTERN.warning(named.size() + " " + type + " documents are named "
                                + MessageText.quote(name) + ". The one with the lowest UUID is used."));
            }
            if (!named.isEmpty()) {
                return Optional.of(named.getFirst());
            }
            if (!wiring.get(quiet)) {
                wiring.log()
                        .report(PipelineCodes.NAME_PATTERN.warning("No " + type + " is named " + MessageText.quote(name)
                                + fallback.map(ref -> ", so " + ref + " is used.")
                                        .orElse(".")));
            }
        }
        return fallback.isEmpty() ? Optional.empty() : Optional.of(documents.require(type, fallback.get()));
    }

    /** All that an element may choose, for any feed that is known. */
    List<Document> candidates(PipelineElement element, String pipeline, Snapshot documents) {
        String written = element.get(pattern).trim();
        Stream<String> feeds = written.contains("${feed}")
                ? documents.all(DocumentType.FEED).stream().map(Document::name)
                : Stream.of("");
        return Stream.concat(
                        feeds.flatMap(feed -> documents.named(type, filledIn(written, feed, pipeline)).stream()
                                .limit(1)),
                        element.get(document).flatMap(ref -> documents.find(type, ref.uuid())).stream())
                .toList();
    }

    private static String filledIn(String pattern, String feed, String pipeline) {
        return pattern.replace("${feed}", feed).replace("${pipeline}", pipeline);
    }
}
