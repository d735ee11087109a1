package dev.sluice.pipeline.model;

import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.diagnostic.Place;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.pipeline.run.ItemSink;
import dev.sluice.pipeline.run.Run;
import dev.sluice.pipeline.run.Totals;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a stage is made from.
 *
 * @param log marks each message as this element's
 * @param next takes a parser's or filter's events
 * @param appenders takes a writer's items
 */
public record Wiring(Pipeline pipeline, Element element, Run run, Log log, XmlSink next, ItemSink appenders) {
    public <T> T get(Property<T> property) {
        return element.get(property);
    }

    /** Offers an explanation, in case the run writes nothing. */
    public void suspect(Totals.Likelihood likelihood, String cause, @Nullable Place place) {
        run.totals().suspect(likelihood, element.id(), cause, place);
    }
}
