package dev.sluice.pipeline;

import dev.sluice.core.tape.XmlSink;
import dev.sluice.parsers.ParseListener;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.pipeline.run.ItemSink;
import dev.sluice.pipeline.run.RunContext;
import java.util.List;

/** Listens on the links of a pipeline. No element knows that it is being observed. */
public interface LinkObserver {
    LinkObserver NONE = new LinkObserver() {};

    /** Called once, before anything flows. */
    default void attach(RunContext run) {}

    /** What to put between a parser or filter and its children. */
    default XmlSink onEvents(PipelineElement from, XmlSink next) {
        return next;
    }

    /** What to put between a writer and its appenders. */
    default ItemSink onItems(PipelineElement from, ItemSink next) {
        return next;
    }

    /** What to put in front of a filter or writer. */
    default XmlSink into(PipelineElement to, XmlSink stage) {
        return stage;
    }

    /** Called as a parser begins each part. */
    default ParseListener watchOf(PipelineElement parser) {
        return ParseListener.NONE;
    }

    /** Called while the log still knows the part. */
    default void partEnded(boolean failed) {}

    /** Combines several observers. The last is the first to see an event. */
    static LinkObserver of(LinkObserver... observers) {
        return new CompositeObserver(List.of(observers));
    }
}
