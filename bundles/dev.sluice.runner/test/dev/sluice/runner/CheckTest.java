package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.application.SteppedFacts;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.core.Cancellation;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.TestData;
import dev.sluice.fixtures.stepping.SteppingDriver;
import dev.sluice.language.assist.HoverProvider;
import dev.sluice.language.check.ProblemFinder;
import dev.sluice.language.xslt.DocumentAnalyser;
import dev.sluice.language.xslt.DocumentAnalysis;
import dev.sluice.project.Project;
import dev.sluice.project.Sample;
import dev.sluice.project.UnsavedFiles;
import dev.sluice.project.UserHome;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.syntax.TextEdit;
import dev.sluice.xslt.XsltEngine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
    @TempDir
    Path folder;

    private CommandResult check(String ending, String old, String replacement) throws IOException {
        TestData.copyExample("web-access", folder);
        FileTrees.edit(folder, ending, old, replacement);
        return CommandResult.of(folder, "check", ".", "--log-format", "json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            .xsl; 'client'; 'clint'; field-absent; 0
            .xsl; <Generator>Web server</Generator>; <Generator>a</Generator><Generator/>; output-forbidden; 1
            .xsl; "records:2"; "records:1"; input-namespace; 0
            .xsl; "$status"; "1"; ; 0
            .xsl; name="request"/>; name="requests"/>; xslt-compile declaration-unused; 1
            .xml; $8; $9; ds-no-such-capture; 1
            sample.json; access.log; gone.log; file-unreadable; 1
            af72.json; "integer" : 1; "boolean" : true; pipeline-refused; 1
            """)
    void aFaultIsFoundWithoutARun(String ending, String old, String replacement, String codes, int status)
            throws IOException {
        CommandResult outcome = check(ending, old, replacement);
        assertEquals(codes == null ? List.of() : List.of(codes.split(" ")), outcome.codes(), outcome::err);
        assertEquals(status, outcome.status());
    }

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
        assertTrue(CommandResult.of(folder, "run", ".").out().contains("2025-03-10T08:26:44.000Z"));
    }
}
