package dev.sluice.language;

import static dev.sluice.fixtures.run.RunawayCode.SEARCH;
import static dev.sluice.fixtures.run.RunawayCode.VAST;
import static dev.sluice.fixtures.run.RunawayCode.after;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.WorkCancelled;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.language.check.ProblemFinder;
import dev.sluice.language.check.SourceProblem;
import dev.sluice.xslt.XsltEngine;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A stylesheet that is slow to compile never blocks the analysis of documents. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunawayAnalysisTest {

    private static Document stylesheetOf(String declarations) {
        return RunSetup.document(DocumentType.XSLT, "Main", RunSetup.stylesheet(declarations));
    }

    private static List<SourceProblem> problemsIn(
            DocumentAnalyser analyser, String declarations, Cancellation cancellation) {
        Document document = stylesheetOf(declarations);
        return ProblemFinder.in(
                analyser.analyse(document, Snapshot.of(List.of(document)), SampleFacts.NONE), cancellation);
    }

    @Test
    void aCompilationThatRunsAwayHoldsUpNoOtherText() throws InterruptedException {
        DocumentAnalyser analyser = new DocumentAnalyser(new XsltEngine(TrustGrants.NONE));
        String runaway = "<xsl:variable name='v' static='yes' select=\"matches(" + SEARCH + ")\"/>";
        CountDownLatch begun = new CountDownLatch(1);
        AtomicBoolean stopped = new AtomicBoolean();
        FutureTask<List<SourceProblem>> first = new FutureTask<>(() -> problemsIn(analyser, runaway, () -> {
            begun.countDown();
            return stopped.get();
        }));
        Thread.ofPlatform().daemon().start(first);
        try {
            begun.await();
            assertEquals(List.of(), problemsIn(analyser, "<xsl:template match='/'/>", Cancellation.NEVER));
            assertThrows(WorkCancelled.class, () -> problemsIn(analyser, runaway, after(3)));
        } finally {
            stopped.set(true);
        }
        assertTrue(assertThrows(ExecutionException.class, first::get).getCause() instanceof WorkCancelled);
    }

    @Test
    void aSlowConstantIsLeftForTheRun() {
        assertEquals(
                List.of(),
                problemsIn(
                        new DocumentAnalyser(new XsltEngine(TrustGrants.NONE)),
                        "<xsl:template match='/'><xsl:value-of select=\"matches(" + SEARCH + "), sum(" + VAST
                                + ")\"/></xsl:template>",
                        Cancellation.NEVER));
    }
}
