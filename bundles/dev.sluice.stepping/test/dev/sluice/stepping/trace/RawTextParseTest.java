package dev.sluice.stepping.trace;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sluice.core.Cancellation;
import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.xml.NodeAddress;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.fixtures.stepping.SteppingFixture;
import dev.sluice.parsers.SplitterMatch;
import dev.sluice.parsers.UnmatchedText;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.index.RawExcerpt;
import dev.sluice.stepping.index.RecordId;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a Data Splitter makes of a record's raw text. */
class RawTextParseTest extends SteppingFixture {

    @Test
    void aSplitterShowsItsCapturesItsVariablesAndHowFarAFailedLineGot() throws Refusal, IOException {
        SteppingPlan plan = stepping.completedPlan(RunSetup.split(
                "<split delimiter='\\n'><group value='$1'>\n<regex pattern='^(\\w+) \\[(\\d+)\\] (ok|no)$'><var id='v'/><data name='$v$1' value='$2'/></regex></group></split>",
                "ann [1] ok\nbob [x] ok\n"));
        RawExcerpt raw = plan.index().raw(RecordId.FIRST);
        RawTextParse rawParse = RawTextParse.of(plan.sample(), 1, raw, Cancellation.NEVER);

        SplitterMatch regex = rawParse.matches().get(1);
        assertEquals(
                List.of("split", "regex", "split"),
                rawParse.matches().stream().map(SplitterMatch::tag).toList());
        assertEquals(
                new SplitterMatch.Value("$2", "1", List.of(new Range(5, 6))),
                regex.captures().get(2));
        assertEquals(List.of(new SplitterMatch.Value("$v$1", "ann", List.of(new Range(0, 3)))), regex.variables());

        UnmatchedText.Progress progress =
                rawParse.unmatched().getFirst().progress().orElseThrow();
        assertEquals("^(\\w+) \\[", progress.pattern().substring(0, progress.sound()));
        assertEquals("bob [", progress.raw().getFirst().of(raw.text()));
    }

    @Test
    void aRecordFarIntoTheInputKeepsItsRawPlaces() throws Refusal, IOException {
        SteppingPlan plan = stepping.completedPlan(RunSetup.split(
                "<split delimiter='\\n'><data value='$1'/></split>",
                IntStream.rangeClosed(1, 20_000)
                        .mapToObj(number -> "n" + number + "\r\n")
                        .collect(joining())));
        RawExcerpt raw = plan.index().raw(new RecordId(1, 12_345));
        assertEquals(
                "n12345",
                RawTextParse.of(plan.sample(), 1, raw, Cancellation.NEVER)
                        .rawOf(12_345, NodeAddress.attribute(1, "value"))
                        .getFirst()
                        .of(raw.text()));
    }
}
