package dev.sluice.application.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.application.ProjectDriver;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.core.Cancellation;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.TestData;
import dev.sluice.fixtures.stepping.SteppingDriver;
import dev.sluice.language.DocumentAnalyser;
import dev.sluice.language.DocumentAnalysis;
import dev.sluice.language.assist.HoverProvider;
import dev.sluice.language.check.ProblemFinder;
import dev.sluice.project.Project;
import dev.sluice.project.Sample;
import dev.sluice.project.UnsavedFiles;
import dev.sluice.project.UserHome;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.syntax.TextEdit;
import dev.sluice.xslt.XsltEngine;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The editor's checks and fixes use what stepping has seen of the sample. */
class SteppedFactsTest {

    @TempDir
    Path folder;

    @Test
    void aDatePatternIsJudgedByTheSampleAndOneThatReadsAllIsOffered() throws Refusal, IOException {
        Project project = new UserHome(folder.resolve("home")).open(TestData.copyExample("web-access", folder));
        try (SteppingDriver stepping = new SteppingDriver(folder, TrustGrants.NONE)) {
            SteppingPlan plan = stepping.stepper.plan(
                    Sample.read(project.samples().getFirst(), UnsavedFiles.NONE).toRequest(project, TrustGrants.NONE),
                    Cancellation.NEVER);
            plan.sampleRun().await(Integer.MAX_VALUE, Cancellation.NEVER);
            Document stylesheet = project.snapshot().all(DocumentType.XSLT).getFirst();
            DocumentAnalysis analysis = new DocumentAnalyser(new XsltEngine(TrustGrants.NONE))
                    .analyse(
                            stylesheet,
                            project.snapshot(),
                            new SteppedFacts(plan, plan.sampleRun(), SteppingDriver.step(plan, 0), Cancellation.NEVER));
            assertEquals(
                    "This pattern reads 23 of 24 values from the sample, but not \"2025-03-10 08:26:44\".\n\nThis reads them all, and Quick Fix puts it in:\n[dd/MMM/yyyy:HH:mm:ss Z][yyyy-MM-dd HH:mm:ss]",
                    HoverProvider.at(analysis, stylesheet.text().indexOf("MMM"))
                            .orElseThrow()
                            .body());
            FileTrees.edit(
                    folder,
                    ".xsl",
                    stylesheet.text(),
                    TextEdit.apply(
                            stylesheet.text(),
                            ProblemFinder.in(analysis)
                                    .getFirst()
                                    .fixes()
                                    .getFirst()
                                    .edits()));
        }
        assertTrue(new ProjectDriver(folder, folder).run().out().contains("2025-03-10T08:26:44.000Z"));
    }
}
