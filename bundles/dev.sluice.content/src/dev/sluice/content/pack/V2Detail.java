package dev.sluice.content.pack;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.pipeline.EmbeddedDocuments;
import dev.sluice.content.pipeline.PipelineBody;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a document may have that only a V2 pack can hold. */
public enum V2Detail {
    TAGS("tags", document -> !document.tags().isEmpty()),
    ELEMENT_NAMES(
            "the names and descriptions of pipeline elements",
            document -> document.type().equals(DocumentType.PIPELINE)
                    && PipelineBody.hasElementNames(PipelineBody.readOrEmpty(document))),
    EMBEDDING(
            "the embedding of documents in pipelines",
            document -> EmbeddedDocuments.ownerOf(document).isPresent()
                    || !EmbeddedDocuments.embeddedBy(document).isEmpty());

    private final String words;
    private final Predicate<Document> test;

    V2Detail(String words, Predicate<Document> test) {
        this.words = words;
        this.test = test;
    }

    public String words() {
        return words;
    }

    /** Those that any of the documents has. */
    public static List<V2Detail> in(Collection<Document> documents) {
        return Stream.of(values())
                .filter(detail -> documents.stream().anyMatch(detail.test))
                .toList();
    }

    /** What is left of a document after it has been in a V1 pack. */
    public static Document removedFrom(Document document) {
        Document plain = EmbeddedDocuments.release(
                new Document(document.ref(), document.folders(), "", document.meta(), document.files()));
        return plain.type().equals(DocumentType.PIPELINE)
                ? PipelineBody.editEntries(
                        EmbeddedDocuments.unflag(plain, _ -> true),
                        "elements",
                        element -> element.without("name").without("description"))
                : plain;
    }
}
