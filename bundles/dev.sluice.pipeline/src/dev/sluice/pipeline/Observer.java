package dev.sluice.pipeline;

import dev.sluice.core.tape.XmlSink;
import dev.sluice.parsers.ParseWatch;
import dev.sluice.pipeline.model.Element;
import dev.sluice.pipeline.run.ItemSink;
import dev.sluice.pipeline.run.Run;
import java.util.List;

/** Listens on the links of a pipeline. No element knows that it is being observed. */
public interface Observer {
    Observer NONE = new Observer() {};

    /** Called once, before anything flows. */
    default void attach(Run run) {}

    /** What to put between a parser or filter and its children. */
    default XmlSink onEvents(Element from, XmlSink next) {
        return next;
    }

    /** What to put between a writer and its appenders. */
    default ItemSink onItems(Element from, ItemSink next) {
        return next;
    }

    /** What to put in front of a filter or writer. */
    default XmlSink into(Element to, XmlSink stage) {
        return stage;
    }

    /** Called as a parser begins each part. */
    default ParseWatch watchOf(Element parser) {
        return ParseWatch.NONE;
    }

    /** Called while the log still knows the part. */
    default void partEnded(boolean failed) {}

    /** All of them. The last is the first to see an event. */
    static Observer of(Observer... observers) {
        return new Observers(List.of(observers));
    }
}
