package dev.sluice.pipeline;

import dev.sluice.core.tape.XmlSink;
import dev.sluice.parsers.ParseListener;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.pipeline.run.ItemSink;
import dev.sluice.pipeline.run.RunContext;
import java.util.List;
import java.util.function.BiFunction;

/** Several observers of one run. */
record CompositeObserver(List<LinkObserver> all) implements LinkObserver {
    @Override
    public void attach(RunContext run) {
        all.forEach(observer -> observer.attach(run));
    }

    @Override
    public XmlSink onEvents(PipelineElement from, XmlSink next) {
        return wrap(next, (observer, inner) -> observer.onEvents(from, inner));
    }

    @Override
    public ItemSink onItems(PipelineElement from, ItemSink next) {
        return wrap(next, (observer, inner) -> observer.onItems(from, inner));
    }

    @Override
    public XmlSink into(PipelineElement to, XmlSink stage) {
        return wrap(stage, (observer, inner) -> observer.into(to, inner));
    }

    @Override
    public void partEnded(boolean failed) {
        all.forEach(observer -> observer.partEnded(failed));
    }

    /** A parser takes one listener, so only the first observer that offers one is heard. */
    @Override
    public ParseListener watchOf(PipelineElement parser) {
        return all.stream()
                .map(observer -> observer.watchOf(parser))
                .filter(watch -> watch != ParseListener.NONE)
                .findFirst()
                .orElse(ParseListener.NONE);
    }

    private <T> T wrap(T innermost, BiFunction<LinkObserver, T, T> layer) {
        T sink = innermost;
        for (LinkObserver observer : all) {
            sink = layer.apply(observer, sink);
        }
        return sink;
    }
}
