package dev.sluice.stepping.results;

import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.pipeline.LinkObserver;
import dev.sluice.pipeline.element.ElementCatalogue;
import dev.sluice.pipeline.element.XsltFilter;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.pipeline.run.RunContext;
import dev.sluice.pipeline.run.RunLog;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reports each output item as it is written or dropped. In a pipeline without a writer, an item that reaches the end
 * counts as written.
 */
public final class OutputItemObserver implements LinkObserver {
    private final boolean writes;
    private final Consumer<OutputItem> items;
    private RunLog log = new RunLog(DiagnosticLog.DISCARD);

    public OutputItemObserver(Pipeline pipeline, Consumer<OutputItem> items) {
        this.items = items;
        writes = pipeline.elements().stream().anyMatch(element -> element.role() == ElementRole.WRITER);
    }

    @Override
    public void attach(RunContext run) {
        log = run.log();
    }

    @Override
    public XmlSink into(PipelineElement to, XmlSink stage) {
        XmlSink judged = to.type() == ElementCatalogue.RECORD_OUTPUT_FILTER ? dropping(stage) : stage;
        return to.role() == ElementRole.WRITER || isEnd(to) && !isSeenAtOutlet(to) ? writing(to, judged) : judged;
    }

    @Override
    public XmlSink onEvents(PipelineElement from, XmlSink next) {
        return isEnd(from) && isSeenAtOutlet(from) ? writing(from, next) : next;
    }

    private boolean isEnd(PipelineElement element) {
        return !writes && element.children().isEmpty();
    }

    /**
     * Whether to observe an element's output rather than its input. Other filters may store their input and pass
     * nothing on.
     */
    private static boolean isSeenAtOutlet(PipelineElement element) {
        return element.role() == ElementRole.PARSER
                || element.type() == XsltFilter.TYPE
                || element.type() == ElementCatalogue.RECORD_OUTPUT_FILTER;
    }

    private XmlSink dropping(XmlSink filter) {
        OutputItemReader reader = new OutputItemReader(log, false);
        return event -> {
            if (reader.read(event) && !log.raisedFlags().isEmpty()) {
                items.accept(reader.item(log.raisedFlags()));
            }
            filter.accept(event);
        };
    }

    private XmlSink writing(PipelineElement end, XmlSink stage) {
        OutputItemReader reader = new OutputItemReader(log, end.type() == ElementCatalogue.TEXT_WRITER);
        return event -> {
            long fatals = log.count(Severity.FATAL);
            stage.accept(event);
            if (reader.read(event)) {
                // An appender that cannot open its output says so with a FATAL, and goes on.
                items.accept(reader.item(
                        log.count(Severity.FATAL) > fatals
                                ? log.lastFatal().stream().toList()
                                : List.of()));
            }
        };
    }
}
