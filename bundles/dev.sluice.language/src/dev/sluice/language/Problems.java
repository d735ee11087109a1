package dev.sluice.language;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Place;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.parsers.Converters;
import dev.sluice.xslt.Compilation;
import dev.sluice.xslt.XsltEngine;
import java.util.List;
import java.util.Optional;

/** Finds what is wrong in a document as it is being edited. */
public final class Problems {
    /** A problem, with the text to underline. */
    public record Marked(Diagnostic diagnostic, Range range) {}

    private Problems() {}

    /** @param documents holds the document, with its unsaved text */
    public static List<Marked> in(Document document, Snapshot documents, XsltEngine xslt) {
        if (document.text().isBlank()) {
            return List.of();
        }
        List<Compilation.Problem> problems = List.of();
        if (document.type().equals(DocumentType.XSLT)) {
            problems = xslt.compile(document, documents).problems();
        } else if (document.type().equals(DocumentType.TEXT_CONVERTER)) {
            problems = ofConverter(document).stream()
                    .map(diagnostic -> new Compilation.Problem(diagnostic, ""))
                    .toList();
        }
        // An editor does not count a byte-order mark, and nor does a parser.
        Markup markup = Markup.ofXml(document.text().replaceFirst("^\uFEFF", ""));
        return problems.stream()
                .flatMap(problem -> mark(problem, document, documents, markup).stream())
                .toList();
    }

    private static List<Diagnostic> ofConverter(Document converter) {
        try {
            return Converters.load(converter, true).hints();
        } catch (Refusal refusal) {
            return refusal.reasons();
        }
    }

    /** A fault in an imported module stops this one too, so it is marked on the first line and names its place. */
    private static Optional<Marked> mark(
            Compilation.Problem problem, Document document, Snapshot documents, Markup markup) {
        Diagnostic diagnostic = problem.diagnostic();
        Place place = diagnostic.place();
        String uuid = place == null ? null : place.document();
        if (place == null || uuid == null || uuid.equals(document.uuid())) {
            return Optional.of(new Marked(
                    diagnostic,
                    markup.rangeOf(place == null ? Position.UNKNOWN : place.position(), problem.attribute())));
        }
        String message = "In " + documents.find(uuid).map(Document::name).orElse(uuid) + ", line "
                + place.position().line() + ": " + diagnostic.message();
        return Optional.of(new Marked(diagnostic.withMessage(message), markup.rangeOf(Position.UNKNOWN, "")))
                .filter(_ -> diagnostic.severity().isFault());
    }
}
