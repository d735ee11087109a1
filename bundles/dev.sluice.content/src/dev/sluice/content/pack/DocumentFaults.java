package dev.sluice.content.pack;

import dev.sluice.content.ConflictMarkers;
import dev.sluice.content.ContentCodes;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentFile;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonSyntaxException;
import dev.sluice.content.pipeline.PipelineBody;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.xml.XercesParsers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the files of a document that cannot be read. Code that does not compile is left to its compiler. */
final class DocumentFaults {

    private static final Set<DocumentType> CODE =
            Set.of(DocumentType.XSLT, DocumentType.TEXT_CONVERTER, DocumentType.XML_SCHEMA);

    private DocumentFaults() {}

    static List<ContentFault> of(Document document) {
        List<ContentFault> faults = new ArrayList<>();
        document.files()
                .forEach((suffix, file) -> conflictIn(document, suffix, file)
                        .or(() -> suffix.equals(Document.META) ? metaFault(document, file) : Optional.empty())
                        .or(() -> isPipelineBody(document, suffix) ? bodyFault(document) : Optional.empty())
                        .ifPresent(faults::add));
        return faults;
    }

    private static Optional<ContentFault> conflictIn(Document document, String suffix, DocumentFile file) {
        boolean body = suffix.equals(document.bodySuffix());
        // A compiler reports the markers in code, unless they lie in a comment or a CDATA section.
        boolean compiled = body && CODE.contains(document.type());
        SourceLocation place = body ? document.place() : SourceLocation.inFile(file.location());
        return ConflictMarkers.in(file.text())
                .filter(_ -> !compiled
                        || XercesParsers.faultIn(document.sourceText()).isEmpty())
                .map(position -> new ContentFault(
                        Optional.of(document.uuid()),
                        isPipelineBody(document, suffix)
                                ? ContentCodes.PIPELINE_BODY_UNREADABLE
                                : ContentCodes.DOCUMENT_UNREADABLE,
                        "The " + suffix + " of " + document + " " + ConflictMarkers.CAUSE,
                        place.at(position)));
    }

    private static Optional<ContentFault> metaFault(Document document, DocumentFile file) {
        try {
            // Fields are there only if the file has parsed, so few files are parsed twice.
            if (document.meta().members().isEmpty()) {
                Json.parse(file.bytes());
            }
            return Optional.empty();
        } catch (JsonSyntaxException e) {
            return Optional.of(new ContentFault(
                    Optional.of(document.uuid()),
                    ContentCodes.DOCUMENT_UNREADABLE,
                    "The .meta of " + document + " is not JSON: " + MessageText.sentence(e.getMessage()),
                    SourceLocation.inFile(file.location()).at(e.position())));
        }
    }

    private static boolean isPipelineBody(Document document, String suffix) {
        return document.type().equals(DocumentType.PIPELINE) && suffix.equals(document.bodySuffix());
    }

    /** A blank body is that of a pipeline which has never been edited. */
    private static Optional<ContentFault> bodyFault(Document pipeline) {
        try {
            if (!pipeline.sourceText().isBlank()) {
                PipelineBody.read(pipeline);
            }
            return Optional.empty();
        } catch (Refusal refusal) {
            Diagnostic reason = refusal.reasons().getFirst();
            return Optional.of(new ContentFault(
                    Optional.of(pipeline.uuid()),
                    reason.code(),
                    reason.message(),
                    reason.place() instanceof SourceLocation place ? place : pipeline.place()));
        }
    }
}
