package dev.sluice.pipeline.element;

import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.pipeline.model.ElementProperty;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.pipeline.model.StageWiring;
import dev.sluice.pipeline.run.RunLog;
import dev.sluice.pipeline.stage.Stage;
import dev.sluice.reference.EntryCollector;
import dev.sluice.reference.MapWriter;

/** Stores reference entries, when its pipeline is run as a loader. */
final class ReferenceDataFilter implements Stage.OfXml {
    private static final ElementProperty<Boolean> OVERRIDE = ElementProperty.flag(
            "overrideExistingValues", true, "Of duplicate keys the last wins; if false, the first.");
    private static final ElementProperty<Boolean> WARN =
            ElementProperty.flag("warnOnDuplicateKeys", false, "Log a WARN for each duplicate.");
    static final ElementType TYPE = ElementType.of(
            "ReferenceDataFilter",
            ElementRole.FILTER,
            "Stores the entries of reference-data:2 XML for lookups, and passes everything on.",
            ReferenceDataFilter::new,
            OVERRIDE,
            WARN);

    private final XmlSink next;
    private final XmlSink collector;

    private ReferenceDataFilter(StageWiring wiring) {
        next = wiring.next();
        MapWriter maps = wiring.run().maps();
        RunLog log = wiring.run().log();
        collector = maps == null
                ? XmlSink.DISCARD
                : new EntryCollector(
                        maps,
                        new MapWriter.Policy(wiring.get(OVERRIDE), wiring.get(WARN)),
                        () -> {
                            SourceLocation place = log.placeOf(log.records());
                            return place == null ? SourceLocation.inFile("") : place;
                        },
                        wiring.log());
    }

    @Override
    public void accept(XmlEvent event) {
        collector.accept(event);
        next.accept(event);
    }
}
