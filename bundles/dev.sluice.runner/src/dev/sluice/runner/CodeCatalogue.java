package dev.sluice.runner;

import dev.sluice.authoring.fault.AuthoringCodes;
import dev.sluice.content.ContentCodes;
import dev.sluice.core.diagnostic.CoreCodes;
import dev.sluice.core.diagnostic.DiagnosticCode;
import dev.sluice.language.check.CheckCodes;
import dev.sluice.parsers.ParserCodes;
import dev.sluice.parsers.SplitterCodes;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.project.ProjectCodes;
import dev.sluice.reference.ReferenceCodes;
import dev.sluice.stepping.trace.TraceCodes;
import dev.sluice.xslt.XsltCodes;
import dev.sluice.xslt.fault.FunctionCodes;
import java.util.List;
import java.util.stream.Stream;

/** Every code that any bundle can log. */
final class CodeCatalogue {
    record Group(String title, List<DiagnosticCode> codes) {
        Group(String title, Class<?>... holders) {
            this(
                    title,
                    Stream.of(holders)
                            .flatMap(holder -> DiagnosticCode.declaredIn(holder).stream())
                            .toList());
        }
    }

    static final List<Group> GROUPS = List.of(
            new Group("Projects and files", ProjectCodes.class, CoreCodes.class),
            new Group("Packs and stream zips", ContentCodes.class),
            new Group("Decoding, readers, XML and JSON", ParserCodes.class),
            new Group("Data Splitter", SplitterCodes.class),
            new Group("Stylesheets", XsltCodes.class),
            new Group("Functions", FunctionCodes.class),
            new Group("Reference data", ReferenceCodes.class),
            new Group("Pipelines", PipelineCodes.class),
            new Group("New translations", AuthoringCodes.class),
            new Group("Tracing", TraceCodes.class),
            new Group("Checks", CheckCodes.class));

    private CodeCatalogue() {}

    static List<DiagnosticCode> all() {
        return GROUPS.stream().flatMap(group -> group.codes.stream()).toList();
    }
}
