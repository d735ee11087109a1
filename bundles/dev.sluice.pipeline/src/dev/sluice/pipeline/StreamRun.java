package dev.sluice.pipeline;

import dev.sluice.content.Document;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.stream.ByteSource;
import dev.sluice.parsers.reader.EncodingDetector;
import dev.sluice.pipeline.element.ElementCatalogue;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.pipeline.run.OutputDestinations;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.pipeline.run.RunContext;
import dev.sluice.pipeline.run.RunLog;
import dev.sluice.pipeline.run.RunTotals;
import dev.sluice.pipeline.stage.CompilationCache;
import dev.sluice.reference.MapWriter;
import dev.sluice.xslt.state.StreamState;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import org.eclipse.jdt.annotation.Nullable;

/** One run of one stream, from merging its pipeline to the last hint. */
final class StreamRun {
    /** @param complete whether every part was read to its end */
    record Outcome(RunTotals totals, boolean complete) {}

    private final RunRequest request;
    private final RunContext run;
    private final CompilationCache compiled;
    private final DiagnosticLog own;

    StreamRun(
            Engine engine,
            RunRequest request,
            OutputDestinations outputs,
            @Nullable MapWriter maps,
            DiagnosticLog log,
            Cancellation cancellation) {
        this.request = request;
        compiled = engine.compiled();
        String name =
                request.documents().find(request.pipeline()).map(Document::name).orElse("");
        StreamState state =
                new StreamState(request.stream(), name, request.documents(), request.environment(), cancellation);
        run = new RunContext(
                state, new RunLog(log), new ReferenceLoader(engine, request, state), outputs, new RunTotals(), maps);

        own = run.log().of(null);
    }

    OpenPipeline open(Pipeline pipeline, LinkObserver observer) {
        return new OpenPipeline(pipeline, run, compiled, observer);
    }

    /** @param threads how many batches may be transformed at once */
    Outcome runAll(LinkObserver observer, int threads) throws IOException {
        boolean complete = false;
        try {
            Pipeline pipeline = request.assemble();
            pipeline.hints().forEach(own::report);
            complete = runParts(pipeline, open(pipeline, observer), threads);
            explainTotals(pipeline);
        } catch (Refusal refusal) {
            refusal.reasons().forEach(own::report);
        } catch (UncheckedIOException unwritable) {
            throw unwritable.getCause();
        }
        run.log().finish();
        return new Outcome(run.totals(), complete);
    }

    private boolean runParts(Pipeline pipeline, OpenPipeline open, int threads) throws Refusal {
        String encoding = open.encoding();
        boolean started = false;
        boolean complete = true;
        for (int number = 1; number <= request.stream().parts().size(); number++) {
            ByteSource data = request.stream().part(number).data();
            boolean read = true;
            try {
                open.startPart(number);
                if (EncodingDetector.startsBlank(data, Charset.forName(encoding), own)) {
                    run.log().endPart();
                    continue;
                }
                if (!started) {
                    // What starting logs is about the stream, and not about its first part.
                    run.log().endPart();
                    if (!open.start(pipeline.elements())) {
                        return false;
                    }
                    started = true;
                    open.startPart(number);
                }
                if (pipeline.source().children().isEmpty()) {
                    own.report(PipelineCodes.PIPELINE_REFUSED
                            .fatal(pipeline.document() + " cannot run: its Source feeds nothing.")
                            .at(pipeline.document().place()));
                }
                read = open.process(encoding, threads);
            } catch (IOException e) {
                own.report(FileFaults.unreadable(data.label(), e));
                read = false;
            }
            open.endPart(!read);
            complete &= read;
        }
        if (started) {
            open.finish();
        }
        return complete;
    }

    private void explainTotals(Pipeline pipeline) {
        if (pipeline.elements().stream().noneMatch(element -> element.role() == ElementRole.WRITER)) {
            return;
        }
        // A FATAL has said why already.
        if (run.log().count(Severity.FATAL) == 0) {
            run.totals().nothingWritten().ifPresent(own::report);
        }
        long errors = run.log().count(Severity.ERROR);
        if (errors > 0
                && run.totals().written() > 0
                && !pipeline.source().leadsTo(ElementCatalogue.RECORD_OUTPUT_FILTER)) {
            run.log()
                    .firstError()
                    .ifPresent(first -> run.log()
                            .hintAbout(
                                    first,
                                    PipelineCodes.ERRORS_NOT_FILTERED.hint(
                                            "Nothing was dropped for " + MessageText.count(errors, "error")
                                                    + ", as the pipeline has no RecordOutputFilter.")));
        }
    }
}
