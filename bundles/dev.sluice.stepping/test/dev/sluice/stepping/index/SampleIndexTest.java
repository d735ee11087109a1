package dev.sluice.stepping.index;

import static dev.sluice.fixtures.run.RunSetup.records;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.fixtures.stepping.SteppingFixture;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The index numbers a sample's records across its parts. */
class SampleIndexTest extends SteppingFixture {

    @Test
    void recordsAreFoundAmongManyPartsOfWhichSomeAreEmpty() throws Refusal, IOException {
        RunSetup setup = records("a").select(".");
        List<RecordId> expected = new ArrayList<>(List.of(RecordId.FIRST));
        for (int part = 2; part <= 40; part++) {
            setup.input("<log>" + "<r/>".repeat(part % 3) + "</log>");
            for (int record = 1; record <= part % 3; record++) {
                expected.add(new RecordId(part, record));
            }
        }
        SampleIndex index = stepping.completedPlan(setup).index();
        assertEquals(
                expected,
                IntStream.range(0, index.count()).mapToObj(index::idAt).toList());
        assertEquals(
                IntStream.range(0, expected.size()).boxed().toList(),
                expected.stream().map(index::ordinalOf).toList());
    }
}
