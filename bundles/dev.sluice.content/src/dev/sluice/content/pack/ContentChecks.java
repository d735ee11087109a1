package dev.sluice.content.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.ContentCodes;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticCode;
import dev.sluice.core.io.ByteOrderMark;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what is amiss in documents themselves, however their files are laid out. */
final class ContentChecks {
    private static final Set<String> TYPES_STROOM_KNOWS = Set.of(
            "AnalyticRule",
            "Annotation",
            "Dashboard",
            "Dictionary",
            "Documentation",
            "ElasticCluster",
            "ElasticIndex",
            "Feed",
            "Folder",
            "GitRepo",
            "Index",
            "KafkaConfig",
            "OpenAIModel",
            "Pathways",
            "Pipeline",
            "PlanB",
            "ProcessorFilter",
            "Query",
            "Report",
            "S3Config",
            "Script",
            "ScyllaDB",
            "SolrIndex",
            "StateStore",
            "StatisticStore",
            "StroomStatsStore",
            "TextConverter",
            "View",
            "Visualisation",
            "XMLSchema",
            "XSLT");
    private static final Pattern DECLARED_ENCODING = Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']*)");

    private final List<Document> documents;

    private final List<Diagnostic> hints = new ArrayList<>();

    ContentChecks(List<Document> documents) {
        this.documents = documents;
    }

    List<Diagnostic> all() {
        for (Document document : documents) {
            if (!TYPES_STROOM_KNOWS.contains(document.type().name())) {
                hint(
                        ContentCodes.PACK_UNKNOWN_TYPE,
                        document,
                        document + " is of a type that Sluice has not heard of.");
            }
            checkEncoding(document);
            if (document.type().equals(DocumentType.PIPELINE)) {
                checkPipeline(document);
            }
        }
        return hints;
    }

    private void checkPipeline(Document pipeline) {
        if (pipeline.file(".xml").isPresent() && pipeline.file(".json").isPresent()) {
            hint(
                    ContentCodes.PIPELINE_TWO_BODIES,
                    pipeline,
                    pipeline + " has an XML body, so its JSON body is ignored.");
        }
        if (pipeline.sourceText().isBlank()) {
            hint(ContentCodes.PIPELINE_BODY_UNREADABLE, pipeline, pipeline + " counts as empty: it has no body.");
        }
    }

    private void checkEncoding(Document document) {
        try {
            String text = UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(document.body().bytes()))
                    .toString();
            Matcher declared = DECLARED_ENCODING.matcher(ByteOrderMark.strip(text));
            if (document.type().equals(DocumentType.XSLT)
                    && declared.find()
                    && !declared.group(1).equalsIgnoreCase("UTF-8")) {
                hint(
                        ContentCodes.BODY_NOT_UTF8,
                        document,
                        document + " declares the encoding " + declared.group(1) + ".");
            }
        } catch (CharacterCodingException e) {
            hint(ContentCodes.BODY_NOT_UTF8, document, document + " holds bytes that are not UTF-8.");
        }
    }

    private void hint(DiagnosticCode code, Document document, String cause) {
        hints.add(code.hint(cause).at(document.place()));
    }
}
