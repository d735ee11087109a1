package dev.sluice.stepping;

import static dev.sluice.fixtures.run.RunSetup.records;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sluice.core.Cancellation;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.fixtures.stepping.SteppingFixture;
import dev.sluice.reference.MapView;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The view of the reference maps that a run has loaded. */
class LoadedMapTest extends SteppingFixture {

    @Test
    void loadedMapsListTheirKeysAndThenTheirRanges() throws Exception {
        SteppingPlan plan = stepping.plan(records("a")
                .select(".")
                .reference(RunSetup.entry("M", "North", "1")
                        + RunSetup.range("M", 10, 19, "2")
                        + RunSetup.entry("M", "east", "3")
                        + RunSetup.entry("N", "x", "4")));
        MapView rows = LoadedMap.allOf(plan, 1, Cancellation.NEVER).getFirst().rows();
        assertEquals(
                List.of(new MapView.Row("east", "3"), new MapView.Row("North", "1"), new MapView.Row("10 to 19", "2")),
                IntStream.range(0, rows.size()).mapToObj(rows::row).toList());
        assertEquals(1, rows.rowOf("NO"));
    }
}
