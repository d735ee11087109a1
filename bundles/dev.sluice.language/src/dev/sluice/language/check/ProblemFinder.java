package dev.sluice.language.check;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.core.Cancellation;
import dev.sluice.core.CurrentCancellation;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.xml.XercesParsers;
import dev.sluice.language.DocumentAnalysis;
import dev.sluice.language.schema.SchemaModels;
import dev.sluice.pipeline.run.PipelineCodes;
import java.util.List;
import org.xml.sax.SAXException;

/** Finds what is wrong in a document as it is being edited. */
public final class ProblemFinder {
    private ProblemFinder() {}

    /**
     * Checks a document. This can be cancelled, since evaluating a static variable or matching a schema's pattern may
     * never end.
     */
    public static List<SourceProblem> in(DocumentAnalysis analysis, Cancellation cancellation) {
        return CurrentCancellation.of(cancellation).call(() -> in(analysis));
    }

    public static List<SourceProblem> in(DocumentAnalysis analysis) {
        ProblemCollector collector = new ProblemCollector(analysis.stylesheet());
        Document document = analysis.stylesheet().document();
        if (document.text().isBlank()) {
            return List.of();
        } else if (analysis.isStylesheet()) {
            // While the markup is broken, the tree is only a guess.
            if (XercesParsers.faultIn(analysis.stylesheet().text()).isEmpty()) {
                new CallCheck(analysis, collector).run();
                new OutputCheck(analysis, collector).run();
                new UseCheck(analysis, collector).run();
                analysis.input().ifPresent(input -> new InputCheck(analysis, input, collector).run());
            }
            // This comes last, since stepping may be compiling the same text meanwhile.
            new CompileCheck(analysis, collector).run();
        } else if (document.type().equals(DocumentType.TEXT_CONVERTER)) {
            new ConverterCheck(analysis, collector).run();
        } else if (document.type().equals(DocumentType.XML_SCHEMA)) {
            try {
                SchemaModels.compile(document, analysis.documents());
            } catch (SAXException e) {
                collector.add(
                        PipelineCodes.SCHEMA_CHOICE.fatal(
                                "The schema cannot be loaded: " + MessageText.sentence(e.getMessage())),
                        analysis.tree()
                                .rangeOf(
                                        XercesParsers.placeOf(e, document.place())
                                                .position(),
                                        ""));
            }
        }
        return collector.all();
    }
}
