package dev.sluice.pipeline;

import dev.sluice.core.tape.XmlSink;
import dev.sluice.parsers.ParseWatch;
import dev.sluice.pipeline.model.Element;
import dev.sluice.pipeline.run.ItemSink;
import dev.sluice.pipeline.run.Run;
import java.util.List;
import java.util.function.BiFunction;

/** Several observers of one run. */
record Observers(List<Observer> all) implements Observer {
    @Override
    public void attach(Run run) {
        all.forEach(observer -> observer.attach(run));
    }

    @Override
    public XmlSink onEvents(Element from, XmlSink next) {
        return wrap(next, (observer, inner) -> observer.onEvents(from, inner));
    }

    @Override
    public ItemSink onItems(Element from, ItemSink next) {
        return wrap(next, (observer, inner) -> observer.onItems(from, inner));
    }

    @Override
    public XmlSink into(Element to, XmlSink stage) {
        return wrap(stage, (observer, inner) -> observer.into(to, inner));
    }

    @Override
    public void partEnded(boolean failed) {
        all.forEach(observer -> observer.partEnded(failed));
    }

    /** Only one can watch. */
    @Override
    public ParseWatch watchOf(Element parser) {
        return all.stream()
                .map(observer -> observer.watchOf(parser))
                .filter(watch -> watch != ParseWatch.NONE)
                .findFirst()
                .orElse(ParseWatch.NONE);
    }

    private <T> T wrap(T innermost, BiFunction<Observer, T, T> layer) {
        T sink = innermost;
        for (Observer observer : all) {
            sink = layer.apply(observer, sink);
        }
        return sink;
    }
}
