package dev.sluice.authoring;

import dev.sluice.authoring.mapping.LogField;
import dev.sluice.authoring.mapping.ReferenceStylesheet;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.xml.XPathText;
import dev.sluice.core.xml.XmlEscaper;
import dev.sluice.project.DocumentStore;
import dev.sluice.project.NewDocuments;
import dev.sluice.project.Project;
import dev.sluice.project.ProjectCodes;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A reference feed made of a table, which is yet to be written anywhere.
 *
 * @param documents the feed first, and the pipeline last
 */
public record ReferenceFeed(
        RecognisedLog recognised, String map, LogField key, Optional<LogField> value, List<Document> documents) {

    /** @param value empty for all the other fields */
    public static ReferenceFeed of(
            RecognisedLog recognised, String map, LogField key, Optional<LogField> value, Project project)
            throws Refusal {
        NewDocuments.checkName(map);
        String feed = DraftDocuments.feedNameOf(map, "REFERENCE");
        if (map.contains("/")
                || !project.snapshot().named(DocumentType.FEED, feed).isEmpty()) {
            throw new Refusal(ProjectCodes.NAME_REFUSED.fatal(
                    map.contains("/")
                            ? "A map's name cannot hold a /."
                            : "There is already a feed named " + feed + ". Give the map another name."));
        }
        DraftDocuments drafts = new DraftDocuments(
                new DocumentStore(project).folders(List.of("Reference")),
                recognised.head(),
                recognised.syntax(),
                project.snapshot());
        return new ReferenceFeed(
                recognised,
                map,
                key,
                value,
                drafts.forReference(
                        map,
                        feed,
                        ReferenceStylesheet.write(recognised.syntax(), recognised.records(), map, key, value)));
    }

    public static String suggestedMap(RecognisedLog recognised) {
        return DraftDocuments.feedNameOf(recognised.suggestedName(), "")
                .replaceFirst("-$", "")
                .replace('-', '_');
    }

    /** The first field that every record fills, with a different value in each example; or else the first field. */
    public static LogField suggestedKey(RecognisedLog recognised) {
        return recognised.fields().stream()
                .filter(field -> field.alwaysFilled()
                        && Set.copyOf(field.present()).size() == field.values().size())
                .findFirst()
                .orElse(recognised.fields().getFirst());
    }

    /** The other field of a table that has just two. */
    public static Optional<LogField> suggestedValue(RecognisedLog recognised, LogField key) {
        return recognised.fields().stream()
                .filter(field -> field != key && recognised.fields().size() == 2)
                .findFirst();
    }

    /** An instruction that uses the map. */
    public String usage() {
        return "<xsl:" + (value.isPresent() ? "value-of" : "copy-of") + " select=\""
                + XmlEscaper.codeAttribute(
                        "stroom:lookup(" + XPathText.literal(map) + ", "
                                + XPathText.literal(
                                        key.present().stream().findFirst().orElse("")) + ")",
                        '"')
                + "\"/>";
    }
}
