package dev.sluice.language.check;

import dev.sluice.language.DocumentAnalysis;
import dev.sluice.language.program.ModuleSet;
import dev.sluice.syntax.TextEdit;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xslt.ParsedStylesheet;
import dev.sluice.syntax.xslt.SymbolOccurrence;

/** Reports the variables, named templates and functions that nothing uses. */
final class UseCheck {
    private final DocumentAnalysis analysis;
    private final ProblemCollector collector;

    UseCheck(DocumentAnalysis analysis, ProblemCollector collector) {
        this.analysis = analysis;
        this.collector = collector;
    }

    void run() {
        ParsedStylesheet stylesheet = analysis.stylesheet();
        ModuleSet modules = analysis.modules();
        // A stylesheet with no template rule is a library, whose users may be in another project.
        boolean library = stylesheet
                .declarations("template")
                .allMatch(template -> template.setting("match").isEmpty());
        for (SymbolOccurrence declaration : stylesheet.occurrences()) {
            XmlNode node = declaration.node();
            boolean named = node.is("variable", "function", "template")
                    && node.setting("match").isEmpty()
                    && node.setting("name")
                            .filter(name -> name.value().holds(declaration.range()))
                            .isPresent();
            if (declaration.declares()
                    && named
                    && !modules.uses(declaration.symbol())
                    && (declaration.symbol().isLocal() || !library)
                    && !declaration.symbol().local().equals("initial-template")) {
                collector.add(
                        CheckCodes.UNUSED.hint("Nothing uses the "
                                + declaration.symbol().kind().words() + " " + declaration.name() + "."),
                        declaration.range(),
                        SourceProblem.Fix.of(
                                "Remove " + declaration.name(),
                                new TextEdit(stylesheet.tree().lines().withLines(node.range()), "")));
            }
        }
    }
}
