package dev.sluice.language.check;

import dev.sluice.language.Edit;
import dev.sluice.language.xml.XmlNode;
import dev.sluice.language.xslt.Analysis;
import dev.sluice.language.xslt.ModuleSet;
import dev.sluice.language.xslt.Occurrence;
import dev.sluice.language.xslt.Sheet;

/** Variables, named templates and functions that nothing uses. */
final class UseCheck {
    private final Analysis analysis;
    private final Findings findings;

    UseCheck(Analysis analysis, Findings findings) {
        this.analysis = analysis;
        this.findings = findings;
    }

    void run() {
        Sheet sheet = analysis.sheet();
        ModuleSet modules = analysis.modules();
        // A stylesheet with no rule of its own is a library, whose users may be elsewhere.
        boolean library = sheet.declarations("template")
                .allMatch(template -> template.setting("match").isEmpty());
        for (Occurrence declaration : sheet.occurrences()) {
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
                findings.add(
                        CheckCodes.UNUSED.hint("Nothing uses the "
                                + declaration.symbol().kind().words() + " " + declaration.name() + "."),
                        declaration.range(),
                        Problem.Fix.of(
                                "Remove " + declaration.name(),
                                new Edit(sheet.tree().lines().withLines(node.range()), "")));
            }
        }
    }
}
