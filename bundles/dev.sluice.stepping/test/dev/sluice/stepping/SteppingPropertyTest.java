package dev.sluice.stepping;

import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.sluice.core.Cancellation;
import dev.sluice.core.TrustGrants;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.fixtures.stepping.SteppingDriver;
import dev.sluice.stepping.results.Verdict;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.IntRange;

/** Stepping agrees with a whole run, on random streams of several parts and a translation that keeps state. */
class SteppingPropertyTest {

    enum Kind {
        PLAIN(1),
        PUT(1),
        HEADER(1),
        WARNING(1),
        ERROR(1),
        TWO(2),
        NONE(0),
        SILENT_ERROR(0),
        FAILURE(1);

        final int events;

        Kind(int events) {
            this.events = events;
        }
    }

    private static final String RECORD = """
            <xsl:template match='r'>
              <xsl:variable name='seen' select="string-join((@id, stroom:get(concat('k', @slot)), stroom:meta('Last')), ' ')"/>
              <xsl:if test="@kind = 'FAILURE'"><xsl:value-of select='error()'/></xsl:if>
              <xsl:if test="ends-with(@kind, 'ERROR')"><xsl:message>Bad</xsl:message></xsl:if>
              <xsl:if test="@kind = 'WARNING'"><xsl:message><warn>Odd</warn></xsl:message></xsl:if>
              <xsl:if test="not(@kind = ('NONE', 'SILENT_ERROR'))"><e><xsl:value-of select='$seen'/></e></xsl:if>
              <xsl:if test="@kind = 'TWO'"><e><xsl:value-of select="@id, 'again'"/></e></xsl:if>
              <xsl:if test="@kind = 'PUT'"><xsl:value-of select="stroom:put(concat('k', @slot), @id)"/></xsl:if>
              <xsl:if test="@kind = 'HEADER'"><xsl:value-of select="stroom:add-meta('Last', @id)"/></xsl:if>
            </xsl:template>
            <xsl:template match='/'><o><xsl:apply-templates select='*/*'/></o></xsl:template>
            """;

    /** Copying whole batches leaves no trace of which record an event came from. */
    private static final String COPY = "<xsl:template match='/'><xsl:copy-of select='*'/></xsl:template>";

    @Provide
    Arbitrary<List<List<Kind>>> streams() {
        return Arbitraries.frequencyOf(
                        Tuple.of(1, Arbitraries.just(Kind.FAILURE)),
                        Tuple.of(30, Arbitraries.of(Kind.class).filter(kind -> kind != Kind.FAILURE)))
                .list()
                .ofMaxSize(12)
                .list()
                .ofMinSize(1)
                .ofMaxSize(3);
    }

    @Property(tries = 120, seed = "4")
    void verdictsAreTheRunsAndAJumpShowsWhatAWalkDoes(
            @ForAll("streams") List<List<Kind>> parts,
            @ForAll @IntRange(max = 5) int split,
            @ForAll boolean copied,
            @ForAll Random order)
            throws Exception {
        RunSetup setup = RunSetup.xml().batchSize(split).xslt(RunSetup.stylesheet(RECORD));
        if (copied) {
            setup.xslt(RunSetup.stylesheet(COPY));
        }
        List<Kind> kinds = new ArrayList<>();
        for (List<Kind> part : parts) {
            StringBuilder input = new StringBuilder("<log>");
            for (Kind kind : part) {
                input.append("<r id='%d' slot='%d' kind='%s'/>\n".formatted(kinds.size(), kinds.size() % 2, kind));
                kinds.add(kind);
            }
            setup.input(input + "</log>");
        }
        Path folder = Files.createTempDirectory("stepping");
        try (SteppingDriver walker = new SteppingDriver(folder, TrustGrants.NONE);
                SteppingDriver jumper = new SteppingDriver(folder, TrustGrants.NONE)) {
            Map<Integer, List<String>> written = setup.runIn(folder).values().stream()
                    .collect(groupingBy(value -> Integer.valueOf(value.split(" ")[0])));
            SteppingPlan walked = walker.completedPlan(setup);
            List<Step> walk = new ArrayList<>();
            for (int ordinal = 0; ordinal < kinds.size(); ordinal++) {
                walk.add(SteppingDriver.step(walked, ordinal));
                List<String> own = written.getOrDefault(ordinal, List.of());
                Verdict verdict = walked.sampleRun().verdictOf(ordinal);
                boolean whole = kinds.get(ordinal).events > 0 && own.size() == kinds.get(ordinal).events;
                assertEquals(
                        whole, verdict == Verdict.WRITTEN || verdict == Verdict.WARNED, ordinal + " is " + verdict);
                assertNotEquals(Verdict.UNALIGNED, verdict);
                if (whole && walk.getLast().outcome() == Step.Outcome.WRITTEN) {
                    assertEquals(own, SteppingDriver.values(walk.getLast()));
                }
            }
            SteppingPlan jumped = jumper.plan(setup);
            List<Integer> ordinals =
                    new ArrayList<>(IntStream.range(0, kinds.size()).boxed().toList());
            Collections.shuffle(ordinals, order);
            for (int ordinal : ordinals) {
                Step expected = walk.get(ordinal);
                Step actual = jumped.step(expected.record().orElseThrow(), Cancellation.NEVER);
                assertEquals(SteppingDriver.values(expected), SteppingDriver.values(actual));
                assertEquals(
                        Set.copyOf(expected.state().values()),
                        Set.copyOf(actual.state().values()));
                assertEquals(expected.outcome(), actual.outcome());
            }
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }
}
