package dev.sluice.pipeline.element;

import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.pipeline.model.StageWiring;
import dev.sluice.pipeline.stage.Stage;
import dev.sluice.xslt.state.StreamState;
import java.util.ArrayList;
import java.util.List;

/** Numbers the records of a stream. */
final class IdEnrichmentFilter implements Stage.OfXml {
    static final ElementType TYPE = ElementType.of(
            "IdEnrichmentFilter",
            ElementRole.FILTER,
            "Gives each record a StreamId and an EventId, which counts from 1 through the whole stream.",
            IdEnrichmentFilter::new);

    private static final String STREAM_ID = "StreamId";
    private static final String EVENT_ID = "EventId";

    private final StageWiring wiring;
    private int depth;

    private IdEnrichmentFilter(StageWiring wiring) {
        this.wiring = wiring;
    }

    @Override
    public void accept(XmlEvent event) {
        if (event instanceof StartDocument) {
            depth = 0;
        } else if (event instanceof EndElement) {
            depth--;
        }
        wiring.next().accept(event instanceof StartElement start && depth++ == 1 ? enriched(start) : event);
    }

    private StartElement enriched(StartElement start) {
        StreamState state = wiring.run().state();
        List<XmlAttribute> attributes = new ArrayList<>(start.attributes());
        attributes.removeIf(attribute ->
                attribute.name().is("", STREAM_ID) || attribute.name().is("", EVENT_ID));
        attributes.add(XmlAttribute.of(STREAM_ID, Long.toString(state.stream().id())));
        attributes.add(XmlAttribute.of(
                EVENT_ID, state.next(wiring.element().id(), wiring.run().log().records())));
        return start.withAttributes(attributes);
    }

    @Override
    public boolean remembers() {
        return true;
    }
}
