package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.core.Cancellation;
import dev.sluice.core.Trust;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.language.Edit;
import dev.sluice.language.assist.Hover;
import dev.sluice.language.check.Problems;
import dev.sluice.language.xslt.Analyser;
import dev.sluice.language.xslt.Analysis;
import dev.sluice.language.xslt.Evidence;
import dev.sluice.project.Edits;
import dev.sluice.project.Home;
import dev.sluice.project.Project;
import dev.sluice.project.Sample;
import dev.sluice.stepping.Plan;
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

    private Outcome check(String ending, String old, String replacement) throws IOException {
        Examples.copy("web-access", folder);
        Examples.edit(folder, ending, old, replacement);
        return Outcome.of(folder, "check", ".", "--log-format", "json");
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
        Outcome outcome = check(ending, old, replacement);
        assertEquals(codes == null ? List.of() : List.of(codes.split(" ")), outcome.codes(), outcome::err);
        assertEquals(status, outcome.status());
    }

    @Test
    void aDatePatternIsJudgedByTheSampleAndOneThatReadsAllIsOffered() throws Refusal, IOException {
        Project project = new Home(folder.resolve("home")).open(Examples.copy("web-access", folder));
        try (Stepping stepping = new Stepping(folder, Trust.NONE)) {
            Plan plan = stepping.stepper.plan(
                    Sample.read(project.samples().getFirst(), Edits.NONE).toRequest(project, Trust.NONE),
                    Cancellation.NEVER);
            plan.survey().await(Integer.MAX_VALUE, Cancellation.NEVER);
            Document stylesheet = project.snapshot().all(DocumentType.XSLT).getFirst();
            Analysis analysis = new Analyser(new XsltEngine(Trust.NONE))
                    .analyse(
                            stylesheet,
                            project.snapshot(),
                            Evidence.of(plan, plan.survey(), Stepping.step(plan, 0), Cancellation.NEVER));
            assertEquals(
                    "This pattern reads 23 of 24 values from the sample, but not \"2025-03-10 08:26:44\".\n\nThis reads them all, and Quick Fix puts it in:\n[dd/MMM/yyyy:HH:mm:ss Z][yyyy-MM-dd HH:mm:ss]",
                    Hover.at(analysis, stylesheet.text().indexOf("MMM"))
                            .orElseThrow()
                            .body());
            Examples.edit(
                    folder,
                    ".xsl",
                    stylesheet.text(),
                    Edit.apply(
                            stylesheet.text(),
                            Problems.in(analysis).getFirst().fixes().getFirst().edits()));
        }
        assertTrue(Outcome.of(folder, "run", ".").out().contains("2025-03-10T08:26:44.000Z"));
    }
}
