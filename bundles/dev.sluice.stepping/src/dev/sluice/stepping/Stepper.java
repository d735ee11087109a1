package dev.sluice.stepping;

import dev.sluice.content.pipeline.PropertyValue;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Tally;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.element.SplitFilter;
import dev.sluice.pipeline.model.Element;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.pipeline.model.Role;
import dev.sluice.pipeline.run.PipelineCodes;
import java.io.Closeable;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Plans the stepping of one sample, again and again as it is edited, and keeps its index for as long as that holds. */
public final class Stepper implements Closeable {
    private final Engine engine;
    private @Nullable SampleIndex index;

    public Stepper(Engine engine) {
        this.engine = engine;
    }

    /**
     * If the plan has a new index the old one is closed, and the caller is to {@link SampleIndex#build} the new.
     *
     * @throws Refusal if the pipeline cannot be built, or is not of a shape that can be stepped
     */
    public synchronized Plan plan(RunRequest given, Cancellation cancellation) throws Refusal {
        // A plan that was overtaken while it waited must not close its successor's index.
        cancellation.check();
        Tally translation = new Tally();
        RunRequest request = engine.translateReferences(given, translation, cancellation);
        Pipeline pipeline = request.assemble();
        List<Element> parsers = pipeline.elements().stream()
                .filter(element -> element.role() == Role.PARSER)
                .toList();
        if (parsers.size() != 1) {
            throw new Refusal(PipelineCodes.PIPELINE_REFUSED
                    .fatal(pipeline.document() + " cannot be stepped, as it has "
                            + (parsers.isEmpty() ? "no parser." : "more than one parser.") + " It can still be run.")
                    .at(pipeline.document().place()));
        }
        Element parser = parsers.getFirst();
        Indexer indexer = new Indexer(engine, request, pipeline, parser);
        SampleIndex current = index;
        if (current == null || !current.isFor(indexer)) {
            close();
            current = new SampleIndex(indexer);
            index = current;
        }
        // Each record is a batch of its own, so that the position functions describe it.
        Pipeline alone = pipeline.with(
                element -> element.type() == SplitFilter.TYPE, SplitFilter.COUNT.name(), new PropertyValue.Int(1));
        return new Plan(
                engine,
                request,
                alone,
                parser.id(),
                current,
                Stream.concat(translation.kept().stream(), pipeline.hints().stream())
                        .toList());
    }

    @Override
    public synchronized void close() {
        if (index != null) {
            index.close();
        }
        index = null;
    }
}
