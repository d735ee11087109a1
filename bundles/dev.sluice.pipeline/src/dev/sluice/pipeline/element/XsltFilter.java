package dev.sluice.pipeline.element;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.PartFailure;
import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.tape.EndDocument;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.MessageEvent;
import dev.sluice.core.tape.RawSpan;
import dev.sluice.core.tape.RecordMark;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TapeEvent;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlName;
import dev.sluice.pipeline.model.ElementProperty;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.pipeline.model.StageWiring;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.pipeline.run.RunLog;
import dev.sluice.pipeline.run.RunTotals;
import dev.sluice.pipeline.stage.Stage;
import dev.sluice.reference.FilterLookups;
import dev.sluice.xslt.BatchTransformation;
import dev.sluice.xslt.CompilationResult;
import dev.sluice.xslt.EarlyTransformation;
import dev.sluice.xslt.Stylesheet;
import dev.sluice.xslt.function.FunctionEffect;
import dev.sluice.xslt.state.FilterContext;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Transforms each incoming document afresh. */
public final class XsltFilter implements Stage.OfXml {
    public static final DocumentChoice STYLESHEET = new DocumentChoice(
            DocumentType.XSLT,
            ElementProperty.document("xslt", DocumentType.XSLT, "The stylesheet."),
            ElementProperty.text(
                    "xsltNamePattern",
                    "The name of a stylesheet to try first, in which ${feed} and ${pipeline} are filled in."),
            ElementProperty.flag(
                    "suppressXSLTNotFoundWarnings", false, "Say nothing when xsltNamePattern finds none."));
    public static final ElementType TYPE = new ElementType(
            "XSLTFilter",
            ElementRole.FILTER,
            "Runs a stylesheet on each batch. Without one, it passes its input on. Its reference loaders serve the"
                    + " stylesheet's lookups.",
            Stream.concat(
                            STYLESHEET.properties().stream(),
                            Stream.of(ElementProperty.flag("usePool", true, "Affects only a server's caching.")))
                    .toList(),
            XsltFilter::new);

    private static final int MOST_ELEMENTS = 1_000_000;

    private final StageWiring wiring;
    private final RunLog log;
    private final FilterContext context;
    private Optional<Document> document = Optional.empty();
    private @Nullable Stylesheet stylesheet;
    private @Nullable BatchTransformation open;
    private @Nullable EarlyTransformation expected;
    private AbsentFieldDetector fields = new AbsentFieldDetector(Map.of());
    private int elements;
    private int depth;
    private @Nullable XmlName inputRoot;
    private boolean anyRecordOut;

    private XsltFilter(StageWiring wiring) {
        this.wiring = wiring;
        log = wiring.run().log();
        context = new FilterContext(
                wiring.run().state(),
                new FilterLookups(wiring.element().loaders(), wiring.run().references()));
    }

    /** Empty if there is no stylesheet, or a blank one. */
    static Optional<Stylesheet> compile(Optional<Document> source, StageWiring wiring) throws Refusal {
        if (source.isEmpty() || source.get().text().isBlank()) {
            return Optional.empty();
        }
        CompilationResult compilation = wiring.compiled()
                .xslt()
                .compile(
                        source.get(),
                        wiring.run().documents(),
                        wiring.run().state().cancellation());
        Map<Boolean, List<Diagnostic>> byFault = compilation.problems().stream()
                .map(CompilationResult.Problem::diagnostic)
                .collect(Collectors.partitioningBy(problem -> problem.severity().isFault()));
        byFault.get(false).forEach(wiring.log()::report);
        if (compilation.stylesheet().isEmpty()) {
            throw new Refusal(byFault.get(true));
        }
        return compilation.stylesheet();
    }

    @Override
    public void start() throws Refusal {
        document = STYLESHEET.choose(wiring);
        if (document.isEmpty() && !wiring.get(STYLESHEET.pattern()).isBlank() && !wiring.get(STYLESHEET.quiet())) {
            wiring.log()
                    .report(PipelineCodes.XSLT_PASSES_THROUGH.hint("The pattern "
                            + MessageText.quote(wiring.get(STYLESHEET.pattern())) + " finds no stylesheet for the feed "
                            + context.state().stream().feed() + "."));
        }
        Optional<Stylesheet> compiled = compile(document, wiring);
        compiled.flatMap(Stylesheet::ignoredOutputSetting)
                .filter(_ -> !writerIndents())
                .ifPresent(wiring.log()::report);
        stylesheet = compiled.orElse(null);
        fields = new AbsentFieldDetector(compiled.map(Stylesheet::fieldNames).orElse(Map.of()));
    }

    /** An {@code xsl:output} mostly asks for indenting, and does not mislead if a writer indents anyway. */
    private boolean writerIndents() {
        return wiring.element()
                .downwards()
                .anyMatch(below -> below.type() == XmlWriter.TYPE && below.get(XmlWriter.INDENT));
    }

    @Override
    public void accept(XmlEvent event) {
        EarlyTransformation earlyResult = expected;
        if (earlyResult != null) {
            skip(event, earlyResult);
            return;
        }
        Stylesheet current = stylesheet;
        if (current != null && event instanceof StartDocument) {
            open = current.start(
                    context,
                    context.state().effectListener().tracerOf(wiring.element().id()),
                    context.state().cancellation(),
                    this::play);
            elements = 0;
            depth = 0;
        }
        BatchTransformation transformation = open;
        if (transformation == null) {
            wiring.next().accept(event);
            return;
        }
        RecordRange position = log.records();
        switch (event) {
            case StartElement start -> count(start);
            case EndElement _ -> depth--;
            case EndDocument _ -> open = null;
            default -> {}
        }
        transformation.accept(event, position);
        anyRecordOut |= transformation.madeRecords();
        log.moveTo(position);
    }

    public boolean hasStylesheet() {
        return stylesheet != null;
    }

    public boolean dependsOnOrder() {
        Stylesheet current = stylesheet;
        return current != null && current.dependsOnOrder();
    }

    /** Transforms a batch before the pipeline reaches it. Any thread may call it, on a filter that has a stylesheet. */
    public Optional<EarlyTransformation> transformEarly(
            List<TapeEvent> document, int mostEvents, Cancellation cancellation) {
        return EarlyTransformation.of(Objects.requireNonNull(stylesheet), context, document, mostEvents, cancellation);
    }

    /** Gives the filter the result of its next document, which another thread has worked out. */
    public void expect(EarlyTransformation earlyResult) {
        expected = earlyResult;
    }

    private void skip(XmlEvent event, EarlyTransformation earlyResult) {
        if (event instanceof StartElement start) {
            fields.see(start);
        } else if (event instanceof EndDocument) {
            expected = null;
            RecordRange position = log.records();
            earlyResult.playTo(this::play);
            anyRecordOut |= earlyResult.madeRecords();
            log.moveTo(position);
        }
    }

    private void count(StartElement start) {
        inputRoot = inputRoot == null ? start.name() : inputRoot;
        fields.see(start);
        depth++;
        if (++elements > MOST_ELEMENTS) {
            throw PartFailure.after(
                    wiring.log(),
                    PipelineCodes.BATCH_TOO_LARGE.fatal(
                            "One document has over " + MessageText.count(MOST_ELEMENTS, "element") + "."));
        }
    }

    private void play(TapeEvent event) {
        switch (event) {
            case XmlEvent xml -> wiring.next().accept(xml);
            case MessageEvent message -> wiring.log().report(message.diagnostic());
            case RecordMark mark -> log.moveTo(mark.records());
            case RawSpan _ -> {}
        }
    }

    @Override
    public void endPart(boolean failed) {
        expected = null;
        BatchTransformation transformation = open;
        RecordRange batch = transformation == null ? null : transformation.batch();
        // The last record of the batch is the broken one, unless it had ended.
        long waiting = batch == null ? 0 : batch.count() - (depth > 1 ? 1 : 0);
        if (failed && waiting > 0) {
            wiring.log()
                    .report(PipelineCodes.BATCH_LOST
                            .hint("The batch that was being collected is lost, with its "
                                    + MessageText.count(waiting, "good record") + ".")
                            .about(batch));
        }
    }

    @Override
    public void finish() {
        Stylesheet current = stylesheet;
        XmlName root = inputRoot;
        if (current == null || root == null) {
            return;
        }
        fields.finish(wiring.log());
        String namespace = current.defaultNamespace().getKey();
        SourceLocation place = current.defaultNamespace().getValue();
        if (!anyRecordOut && !namespace.equals(root.uri())) {
            wiring.suspect(
                    RunTotals.Likelihood.NAMESPACE,
                    "The stylesheet's xpath-default-namespace is "
                            + (namespace.isEmpty() ? "not set" : MessageText.quote(namespace))
                            + ", but its input is in "
                            + (root.uri().isEmpty() ? "no namespace" : MessageText.quote(root.uri()))
                            + ", so its templates may match nothing.",
                    place);
        } else if (!anyRecordOut) {
            wiring.suspect(
                    RunTotals.Likelihood.NO_MATCH,
                    "The stylesheet made no record, that is, no element inside a root.",
                    place);
        }
        if (!context.missingHeaders().isEmpty()) {
            wiring.suspect(
                    RunTotals.Likelihood.HEADER,
                    "The stylesheet read a header that the stream does not have: "
                            + String.join(", ", context.missingHeaders()) + ".",
                    place);
        }
    }

    @Override
    public boolean remembers() {
        Stylesheet current = stylesheet;
        return current != null && current.has(FunctionEffect.WRITES_STATE);
    }

    @Override
    public Optional<Document> code() {
        return document;
    }
}
