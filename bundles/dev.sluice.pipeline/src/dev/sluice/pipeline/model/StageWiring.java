package dev.sluice.pipeline.model;

import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.pipeline.run.ItemSink;
import dev.sluice.pipeline.run.RunContext;
import dev.sluice.pipeline.run.RunTotals;
import dev.sluice.pipeline.stage.CompilationCache;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a stage is made from.
 *
 * @param log marks each message as this element's
 * @param next takes a parser's or filter's events
 * @param appenders takes a writer's items
 */
public record StageWiring(
        Pipeline pipeline,
        PipelineElement element,
        RunContext run,
        CompilationCache compiled,
        DiagnosticLog log,
        XmlSink next,
        ItemSink appenders) {
    public <T> T get(ElementProperty<T> property) {
        return element.get(property);
    }

    /** Records a possible cause, to be reported if the run writes nothing. */
    public void suspect(RunTotals.Likelihood likelihood, String cause, @Nullable SourceLocation place) {
        run.totals().suspect(likelihood, element.id(), cause, place);
    }
}
