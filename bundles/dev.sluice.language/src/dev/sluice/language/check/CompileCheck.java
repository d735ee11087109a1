package dev.sluice.language.check;

import static java.util.stream.Collectors.joining;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.core.Range;
import dev.sluice.core.StroomVersion;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.xml.XmlEscaper;
import dev.sluice.language.DocumentAnalysis;
import dev.sluice.language.program.XsltDeclaration;
import dev.sluice.language.xslt.SymbolResolver;
import dev.sluice.language.xslt.XsltEdits;
import dev.sluice.syntax.MarkupTag;
import dev.sluice.syntax.TextEdit;
import dev.sluice.syntax.xml.DecodedValue;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xml.XmlTree;
import dev.sluice.syntax.xpath.XPathNode;
import dev.sluice.syntax.xpath.XPathToken;
import dev.sluice.syntax.xslt.ParsedStylesheet;
import dev.sluice.syntax.xslt.SymbolOccurrence;
import dev.sluice.syntax.xslt.XsltSymbol;
import dev.sluice.syntax.xslt.XsltVocabulary;
import dev.sluice.xslt.CompilationResult;
import dev.sluice.xslt.CompileCause;
import dev.sluice.xslt.fault.FunctionCodes;
import dev.sluice.xslt.function.FunctionCatalogue;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Saxon's own complaints, each narrowed to the name or token at fault. */
final class CompileCheck {
    private final DocumentAnalysis analysis;
    private final XmlTree tree;
    private final SymbolResolver symbols;
    private final ProblemCollector collector;

    CompileCheck(DocumentAnalysis analysis, ProblemCollector collector) {
        this.analysis = analysis;
        this.collector = collector;
        tree = analysis.tree();
        symbols = new SymbolResolver(analysis);
    }

    /** A module may rely on what its importers declare, so it is compiled with them and not alone. */
    void run() {
        // Each of a module's importers meets the same fault in it.
        Set<CompilationResult.Problem> narrowed = new HashSet<>();
        analysis.compile().forEach((main, problems) -> {
            for (CompilationResult.Problem problem : problems) {
                SourceLocation place = Objects.requireNonNullElse(
                        problem.diagnostic().place(), main.document().place());
                if (analysis.stylesheet().document().uuid().equals(place.document())) {

                    if (narrowed.add(problem)) {
                        own(problem, place.position());
                    }
                } else if (problem.diagnostic().severity().isFault()) {
                    imported(problem.diagnostic(), place);
                }
            }
        });
    }

    /** A fault in an imported module stops this one too, so it is marked on the import that leads there. */
    private void imported(Diagnostic fault, SourceLocation place) {
        for (XmlNode node :
                analysis.stylesheet().declarations("import", "include").toList()) {
            node.attribute("href").flatMap(analysis::imported).stream()
                    .flatMap(module -> analysis.programOf(module).stream())
                    .map(ParsedStylesheet::document)
                    .filter(module -> module.uuid().equals(place.document()))
                    .forEach(module -> collector.add(
                            fault.withMessage("In " + module.name() + ", line "
                                    + place.position().line() + ": " + fault.message()),
                            node.setting("href").orElseThrow().value()));
        }
    }

    private void own(CompilationResult.Problem problem, Position position) {
        Diagnostic diagnostic = problem.diagnostic();
        Optional<XmlNode> found = tree.elementAt(position, problem.attribute())
                .filter(_ -> problem.cause().kind() != CompileCause.Kind.MALFORMED);
        if (found.isEmpty() || !narrow(diagnostic, problem.cause(), found.get())) {
            Range whole = tree.rangeOf(position, problem.attribute());
            collector.add(
                    diagnostic,
                    problem.offset().isEmpty()
                                    || found.flatMap(node -> node.setting(problem.attribute()))
                                            .isEmpty()
                            ? whole
                            : tokenAt(whole, problem.offset().getAsInt()));
        }
    }

    private Range tokenAt(Range value, int index) {
        DecodedValue decoded = new DecodedValue(tree.text(), value);
        int offset = decoded.rangeOf(index, index).start();
        List<XPathToken> tokens = XPathToken.allIn(decoded).stream()
                .filter(token -> token.kind() != XPathToken.Kind.END)
                .toList();
        return tokens.stream()
                .filter(token -> token.range().end() > offset)
                .findFirst()
                .or(() -> tokens.reversed().stream().findFirst())
                .map(XPathToken::range)
                .orElse(value);
    }

    /** @return whether it has found the very name that the message is about */
    private boolean narrow(Diagnostic fault, CompileCause cause, XmlNode node) {
        for (XPathNode part : analysis.stylesheet().sitesOf(node).stream()
                .flatMap(site -> site.expression().inwards())
                .toList()) {
            if (part instanceof XPathNode.Call call && narrowCall(fault, cause, node, call)) {
                return true;
            } else if (part instanceof XPathNode.Step step
                    && fault.is(FunctionCodes.META_KEY_NAMESPACE)
                    && step.axis().equals("attribute")
                    && step.test().equals("key")) {
                collector.add(fault, step.range(), SourceProblem.Fix.change(step.range(), "@*:key"));
                return true;
            }
        }
        for (SymbolOccurrence use : analysis.stylesheet().occurrences()) {
            if (use.node() == node
                    && !use.declares()
                    && cause.is(CompileCause.Kind.UNDECLARED_NAME, use.symbol().local())
                    && !symbols.isDeclared(use)) {
                collector.add(fault, use.range(), curesFor(use));
                return true;
            }
        }
        if (node.isXsl()
                && XsltVocabulary.constructOf(node).isEmpty()
                && fault.severity().isFault()) {
            collector.add(
                    fault,
                    node.startTag().name(),
                    ProblemCollector.respell(
                            node,
                            XsltVocabulary.CONSTRUCTS.stream()
                                    .map(XsltVocabulary.Construct::name)
                                    .toList()));
            return true;
        }
        List<String> allowed = XsltVocabulary.constructOf(node).stream()
                .flatMap(construct -> construct.attributes().stream())
                .map(XsltVocabulary.Option::name)
                .toList();
        Optional<MarkupTag.Setting> unknown = node.startTag().settings().stream()
                .filter(setting -> !allowed.contains(setting.name())
                        && cause.is(CompileCause.Kind.UNKNOWN_ATTRIBUTE, setting.name()))
                .findFirst();
        unknown.ifPresent(setting -> collector.add(
                fault, setting.nameRange(), ProblemCollector.respell(setting.nameRange(), setting.name(), allowed)));
        return unknown.isPresent();
    }

    private boolean narrowCall(Diagnostic fault, CompileCause cause, XmlNode node, XPathNode.Call call) {
        String prefix = XmlNode.prefixOf(call.name());
        String local = XmlNode.localOf(call.name());
        Optional<StroomVersion> version = analysis.documents().stroomVersion();
        if (cause.is(CompileCause.Kind.ARRAY_AS_SEQUENCE, local) && !prefix.isEmpty()) {
            collector.add(
                    fault,
                    call.range(),
                    SourceProblem.Fix.of(
                            "Add ?* to take its members",
                            TextEdit.insert(call.range().end(), "?*")));
        } else if (cause.is(CompileCause.Kind.UNDECLARED_PREFIX, prefix)) {
            collector.add(
                    fault,
                    call.nameRange(),
                    Stream.of(prefix)
                            .filter(XsltVocabulary.USUAL_PREFIXES::containsKey)
                            .map(_ -> new SourceProblem.Fix(
                                    "Declare the prefix " + prefix,
                                    XsltEdits.declare(tree, prefix, XsltVocabulary.USUAL_PREFIXES.get(prefix)))));
        } else if (isForAnotherVersion(cause, XsltVocabulary.stroomName(node, call), call, version)) {
            collector.add(fault, call.nameRange());
        } else if (cause.is(CompileCause.Kind.UNKNOWN_FUNCTION, local)) {
            collector.add(
                    fault,
                    call.nameRange(),
                    XsltVocabulary.routineOf(node, call.name(), version).isPresent()
                            ? Stream.empty()
                            : ProblemCollector.respell(
                                    call.nameRange(),
                                    call.name(),
                                    Stream.concat(
                                                    symbols.globals("function").map(XsltDeclaration::name),
                                                    XsltVocabulary.functionsIn(version)
                                                            .flatMap(routine -> (routine.prefix()
                                                                                    .isEmpty()
                                                                            ? Optional.of("")
                                                                            : node.qualifierFor(routine.namespace()))
                                                                            .map(qualifier ->
                                                                                    qualifier + routine.local())
                                                                            .stream()))
                                            .toList()));
        } else {
            return false;
        }
        return true;
    }

    /**
     * Whether a call is right for another version of Stroom. It is then not misspelt, so no other spelling is offered.
     */
    private static boolean isForAnotherVersion(
            CompileCause cause, String name, XPathNode.Call call, Optional<StroomVersion> version) {
        return cause.is(CompileCause.Kind.FUNCTION_OF_ANOTHER_VERSION, name)
                && FunctionCatalogue.named(name)
                        .flatMap(function -> function.in(version))
                        .filter(own -> own.takes(call.operands().size()))
                        .isEmpty();
    }

    private Stream<SourceProblem.Fix> curesFor(SymbolOccurrence use) {
        Stream<String> known = switch (use.symbol().kind()) {
            case VARIABLE ->
                (use.node().is("with-param")
                                        && !tree.text()
                                                .startsWith("$", use.range().start() - 1)
                                ? symbols.globals("template").flatMap(template -> template.parameters().stream())
                                : symbols.variablesAt(use.node(), use.range().start()))
                        .map(XsltDeclaration::name);
            case STYLESHEET ->
                analysis.documents().all(DocumentType.XSLT).stream()
                        .map(Document::name)
                        .map(name -> XmlEscaper.codeAttribute(name, '"'));
            default -> symbols.globals(use.symbol().kind().element()).map(XsltDeclaration::name);
        };
        String template = use.node().name().replace("call-", "");
        return Stream.concat(
                ProblemCollector.respell(use.range(), use.name(), known.toList()),
                use.symbol().kind() != XsltSymbol.Kind.TEMPLATE
                        ? Stream.empty()
                        : Stream.of(SourceProblem.Fix.of(
                                "Create the template " + use.name(),
                                XsltEdits.after(
                                        tree,
                                        use.top(),
                                        "<" + template + " name=\"" + use.name() + "\">"
                                                + use.node().children().stream()
                                                        .flatMap(passed -> passed.attribute("name").stream())
                                                        .map(name -> "\n  <" + template.replace("template", "param")
                                                                + " name=\"" + name + "\"/>")
                                                        .collect(joining())
                                                + "\n</" + template + ">"))));
    }
}
