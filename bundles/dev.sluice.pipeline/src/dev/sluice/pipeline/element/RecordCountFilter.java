package dev.sluice.pipeline.element;

import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.pipeline.model.ElementProperty;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.pipeline.model.StageWiring;
import dev.sluice.pipeline.stage.Stage;

/** Counts records for the run's totals. */
final class RecordCountFilter implements Stage.OfXml {
    static final ElementProperty<Boolean> COUNT_READ =
            ElementProperty.flag("countRead", true, "Count them as read, and not as written.");
    private static final ElementProperty<Integer> DEPTH =
            ElementProperty.number("recordDepth", 1, "Records are the elements with this many ancestors.");
    static final ElementType TYPE = ElementType.of(
            "RecordCountFilter",
            ElementRole.FILTER,
            "Counts records, and passes everything on.",
            RecordCountFilter::new,
            COUNT_READ,
            DEPTH);

    private final StageWiring wiring;
    private final int recordDepth;
    private int depth;
    private long count;

    private RecordCountFilter(StageWiring wiring) {
        this.wiring = wiring;
        recordDepth = wiring.get(DEPTH);
    }

    @Override
    public void accept(XmlEvent event) {
        if (event instanceof StartElement) {
            count += depth++ == recordDepth ? 1 : 0;
        } else if (event instanceof EndElement) {
            depth--;
        } else if (event instanceof StartDocument) {
            depth = 0;
        }
        wiring.next().accept(event);
    }

    @Override
    public void endPart(boolean failed) {
        wiring.run().totals().addCounted(wiring.get(COUNT_READ), count);
        count = 0;
    }
}
