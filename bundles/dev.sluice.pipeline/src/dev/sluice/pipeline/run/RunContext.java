package dev.sluice.pipeline.run;

import dev.sluice.content.Snapshot;
import dev.sluice.reference.MapWriter;
import dev.sluice.reference.ReferenceSource;
import dev.sluice.xslt.state.StreamState;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The context that every element of one run is handed. It belongs to that run's thread.
 *
 * @param maps where a {@code ReferenceDataFilter} puts its entries, if this run is a load
 */
public record RunContext(
        StreamState state,
        RunLog log,

        ReferenceSource references,
        OutputDestinations outputs,
        RunTotals totals,
        @Nullable MapWriter maps) {
    public Snapshot documents() {
        return state.documents();
    }
}
