package dev.sluice.authoring;

import dev.sluice.authoring.field.RecordReader;
import dev.sluice.authoring.format.LogSyntax;
import dev.sluice.authoring.input.LogText;
import dev.sluice.content.Document;
import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.stream.RawStream;
import dev.sluice.core.tape.RawSpan;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.LinkObserver;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.pipeline.run.OutputDestinations;
import dev.sluice.pipeline.run.RunContext;
import dev.sluice.pipeline.run.RunLog;
import dev.sluice.xslt.state.RunEnvironment;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * A log's files, with all that is needed to parse them.
 *
 * @param received when their stream is taken to have been created
 */
record ParsableLog(LogFiles files, Instant received, LogText text, LogSyntax syntax) {

    /** Runs the whole log through its readers and its parser, and no further. */
    void parse(RecordReader records, LineCoverage lines, Engine engine, DiagnosticLog log, Cancellation cancellation)
            throws IOException, Refusal {
        List<Document> documents =
                new DraftDocuments(List.of(), text, syntax, Snapshot.of(List.of())).forEvents("Fields", "FIELDS", "");
        LinkObserver observer = new LinkObserver() {
            private RunLog run = new RunLog(DiagnosticLog.DISCARD);

            @Override
            public void attach(RunContext context) {
                run = context.log();
            }

            @Override
            public XmlSink onEvents(PipelineElement from, XmlSink next) {
                return from.role() != ElementRole.PARSER
                        ? next
                        : event -> {
                            if (records.read(event) && run.span() instanceof RawSpan span) {
                                lines.addRecord(run.part(), span, !records.wasUnparsed());
                            }
                        };
            }
        };
        engine.run(requestOf(documents, List.of()), OutputDestinations.DISCARD, observer, log, cancellation);
    }

    /** @param documents a feed first, and a pipeline last */
    RunRequest requestOf(List<Document> documents, List<Document> beneath) {
        return new RunRequest(
                Snapshot.of(Stream.concat(beneath.stream(), documents.stream()).toList()),
                documents.getLast().uuid(),
                new RawStream(documents.getFirst().name(), 1, RawStream.RAW_EVENTS, received, received, files.parts()),
                List.of(),
                RunEnvironment.offline(Clock.systemUTC()));
    }
}
