package dev.sluice.pipeline.element;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.pipeline.model.PipelineElement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Finds the stylesheets whose output a pipeline validates just as they wrote it. */
public final class ValidatedStylesheets {
    private ValidatedStylesheets() {}

    /** Their UUIDs. A later stylesheet may mend what an earlier one wrote, so only the last before a schema counts. */
    public static Set<String> in(Snapshot documents) {
        Set<String> found = new HashSet<>();
        for (Document document : documents.all(DocumentType.PIPELINE)) {
            try {
                Pipeline pipeline = ElementCatalogue.assemble(document, documents);
                Function<PipelineElement, List<Document>> stylesheets = element -> element.type() == XsltFilter.TYPE
                        ? XsltFilter.STYLESHEET.candidates(element, pipeline.name(), documents)
                        : List.of();
                pipeline.elements().stream()
                        .filter(element -> isValidated(element, stylesheets))
                        .flatMap(element -> stylesheets.apply(element).stream())
                        .forEach(stylesheet -> found.add(stylesheet.uuid()));
            } catch (Refusal reportedByItsOwnCheck) {
                // A pipeline that cannot run validates nothing.
            }
        }
        return found;
    }

    private static boolean isValidated(PipelineElement element, Function<PipelineElement, List<Document>> stylesheets) {
        return element.children().stream()
                .anyMatch(next -> next.type() == SchemaFilter.TYPE && next.get(SchemaFilter.VALIDATE)
                        || stylesheets.apply(next).isEmpty() && isValidated(next, stylesheets));
    }
}
