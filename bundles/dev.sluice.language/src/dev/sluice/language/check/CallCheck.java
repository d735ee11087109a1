package dev.sluice.language.check;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.core.Range;
import dev.sluice.core.StroomVersion;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.xml.XPathText;
import dev.sluice.language.DocumentAnalysis;
import dev.sluice.language.xslt.DateUse;
import dev.sluice.language.xslt.OutputPaths;
import dev.sluice.language.xslt.XsltEdits;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.reference.ReferenceCodes;
import dev.sluice.syntax.TextEdit;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xpath.XPathNode;
import dev.sluice.syntax.xslt.ParsedStylesheet;
import dev.sluice.syntax.xslt.XsltVocabulary;
import dev.sluice.xslt.XsltCodes;
import dev.sluice.xslt.date.DatePatternCache;
import dev.sluice.xslt.date.PatternPitfall;
import dev.sluice.xslt.fault.FunctionCodes;
import dev.sluice.xslt.function.FunctionCatalogue;
import dev.sluice.xslt.function.StroomFunction;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the pitfalls in calls of Stroom's functions, and in messages, that can be seen from their literal arguments.
 */
final class CallCheck {
    private static final Set<String> STREAM_KEYS =
            Set.of("feed", "streamtype", "createdtime", "effectivetime", "pipeline");
    private static final List<String> SEVERITIES = List.of("INFO", "WARN", "ERROR", "FATAL");

    private final DocumentAnalysis analysis;
    private final ProblemCollector collector;

    CallCheck(DocumentAnalysis analysis, ProblemCollector collector) {
        this.analysis = analysis;
        this.collector = collector;
    }

    void run() {
        analysis.stylesheet()
                .sites()
                .forEach(site -> site.expression().inwards().forEach(part -> {
                    if (part instanceof XPathNode.Call call
                            && !XsltVocabulary.stroomName(site.node(), call).isEmpty()) {
                        check(site, call, XsltVocabulary.stroomName(site.node(), call));
                    }
                }));
        for (XmlNode node : analysis.tree().elements()) {
            if (node.is("message")) {
                checkMessage(node);
            } else if (node.is("value-of", "text")
                    && node.attribute("disable-output-escaping").equals(Optional.of("yes"))
                    && OutputPaths.nameOf(OutputPaths.hostOf(node.parent())).isPresent()) {
                collector.add(
                        PipelineCodes.INSTRUCTION_ERASES_OUTPUT.hint(
                                "An XMLWriter will lose the start of the record here."),
                        node.setting("disable-output-escaping").orElseThrow().nameRange());
            }
        }
    }

    private void check(ParsedStylesheet.Site site, XPathNode.Call call, String name) {
        XmlNode node = site.node();
        checkEmptyArguments(call, name);
        FunctionCatalogue.named(name).ifPresent(function -> checkVersion(node, call, function));
        switch (name) {
            case "format-date", "parse-dateTime" -> {
                checkDate(node, call, 1, true);
                checkDate(node, call, 3, false);
                DateUse.of(analysis, node, call)
                        .filter(use -> !use.misfits().isEmpty())
                        .ifPresent(use -> collector.add(
                                FunctionCodes.DATE_UNREADABLE.warning(use.summary()),
                                use.pattern().range(),
                                use.better().map(better -> replace(node, use.pattern(), better)).stream()));
            }
            case "format-dateTime" -> checkDate(node, call, 1, false);
            case "lookup", "bitmap-lookup" -> checkLookup(site, call);
            case "current-user" ->
                collector.add(
                        FunctionCodes.USER_ABSENT.hint("current-user is an error in ordinary processing."),
                        call.nameRange());
            case "add-meta" ->
                call.literal(0)
                        .filter(key -> STREAM_KEYS.contains(key.value().toLowerCase(Locale.ROOT)))
                        .ifPresent(key -> collector.add(
                                FunctionCodes.META_KEY_HIDDEN.hint("meta will never give this " + key.value() + "."),
                                key.range()));
            case "log" ->
                call.literal(0)
                        .filter(severity ->
                                Severity.ofStroomName(severity.value().trim()).isEmpty())
                        .ifPresent(severity -> collector.add(
                                FunctionCodes.LOG_TEXT_LOST.hint(
                                        MessageText.quote(severity.value()) + " is no severity."),
                                severity.range(),
                                SEVERITIES.stream()
                                        .filter(known -> severity.value()
                                                .toUpperCase(Locale.ROOT)
                                                .startsWith(known.substring(0, 1)))
                                        .map(known -> replace(node, severity, known))));
            case "ip-in-cidr", "cidr-to-numeric-ip-range" ->
                call.literal(name.startsWith("ip") ? 1 : 0)
                        .filter(cidr -> cidr.value().matches("[\\d.]+/(0|3[3-9]|[4-9]\\d)"))
                        .ifPresent(cidr -> collector.add(
                                FunctionCodes.CIDR_PREFIX_WRAPS.hint("The prefix of " + cidr.value() + " wraps."),
                                cidr.range()));
            case "http-call" -> {
                if (call.operands().size() < 4) {
                    collector.add(
                            FunctionCodes.HTTP_ALWAYS_POST.hint("This call has no data, yet sends a POST."),
                            call.nameRange());
                }
            }
            case "dictionary" -> call.literal(0).ifPresent(wanted -> checkDictionary(node, wanted));
            default -> {}
        }
    }

    private void checkVersion(XmlNode node, XPathNode.Call call, StroomFunction function) {
        Optional<StroomVersion> version = analysis.documents().stroomVersion();
        if (function.in(version).filter(own -> !own.isRunnable()).isPresent()) {
            collector.add(FunctionCodes.NOT_RUNNABLE.warning(function.whyNotRunnable()), call.nameRange());
        } else if (defersUnknownFunctions(node) && !analysis.stylesheet().text().contains("function-available")) {
            function.absenceIn(version)
                    .ifPresent(absence -> collector.add(XsltCodes.FAILED.warning(absence), call.nameRange()));
        }
    }

    /** In XSLT 1.0 a call of an unknown function compiles, and fails only when it is reached. */
    private static boolean defersUnknownFunctions(XmlNode node) {
        return node.inherited("version")
                .filter(version -> version.strip().startsWith("1"))
                .isPresent();
    }

    private static SourceProblem.Fix replace(XmlNode node, XPathNode.Str old, String value) {
        return SourceProblem.Fix.of(
                "Change to " + XPathText.literal(value),
                new TextEdit(old.range(), XsltEdits.escaped(node, old.range().start(), XPathText.literal(value))));
    }

    private void checkEmptyArguments(XPathNode.Call call, String name) {
        int required =
                FunctionCatalogue.named(name).map(StroomFunction::required).orElse(Integer.MAX_VALUE);
        for (int index = Math.max(required, 1); index < call.operands().size() && !name.startsWith("http"); index++) {
            XPathNode argument = call.operands().get(index);
            if (argument.range().of(analysis.stylesheet().text()).matches("\\(\\s*\\)|null")) {
                collector.add(
                        FunctionCodes.NULL_ARGUMENT.hint("This empty argument will log a warning."),
                        argument.range(),
                        index < call.operands().size() - 1
                                ? Stream.empty()
                                : Stream.of(SourceProblem.Fix.of(
                                        "Leave it out",
                                        new TextEdit(
                                                new Range(
                                                        call.operands()
                                                                .get(index - 1)
                                                                .range()
                                                                .end(),
                                                        argument.range().end()),
                                                ""))));
            }
        }
    }

    /** Checks a date pattern, and the zone argument that follows it. */
    private void checkDate(XmlNode node, XPathNode.Call call, int index, boolean reading) {
        call.literal(index)
                .ifPresent(pattern -> PatternPitfall.in(pattern.value(), reading)
                        .ifPresent(pitfall -> collector.add(
                                pitfall.diagnostic(),
                                pattern.range(),
                                Stream.of(pitfall.mended())
                                        .filter(mended -> !mended.equals(pattern.value()))
                                        .map(mended -> replace(node, pattern, mended)))));
        call.literal(index + 1)
                .ifPresent(zone -> DatePatternCache.zoneOf(XmlNode.localOf(call.name()), zone.value(), fault -> {
                    if (fault.is(FunctionCodes.DATE_ZONE_UNKNOWN)) {
                        collector.add(
                                fault,
                                zone.range(),
                                SpellingSuggestions.nearest(zone.value(), ZoneId.getAvailableZoneIds())
                                        .filter(meant -> meant.contains("/"))
                                        .or(() -> Optional.of("GMT/BST")
                                                .filter(_ -> zone.value().equals("BST")))
                                        .map(meant -> replace(node, zone, meant))
                                        .stream());
                    }
                }));
    }

    private void checkLookup(ParsedStylesheet.Site site, XPathNode.Call call) {
        boolean tested = site.attribute().equals("test") && site.expression() == call
                || site.expression()
                        .inwards()
                        .anyMatch(part -> part instanceof XPathNode.Call outer
                                && outer.name().matches("exists|empty|not|boolean")
                                && outer.operands().equals(List.of(call)));
        if (tested) {
            collector.add(
                    ReferenceCodes.MISS_IS_TRUE.hint(
                            "This test takes a lookup that misses its key to have found something."),
                    call.nameRange(),
                    SourceProblem.Fix.of(
                            "Test what it holds", TextEdit.insert(call.range().end(), "/node()")));
        }
        List<String> maps = analysis.facts().maps();
        call.literal(0)
                .filter(map -> !maps.isEmpty()
                        && analysis.input().isPresent()
                        && Stream.of(map.value().split("/"))
                                .anyMatch(step -> maps.stream().noneMatch(step::equalsIgnoreCase)))
                .ifPresent(map -> collector.add(
                        ReferenceCodes.LOOKUP.warning(
                                "The sample's reference data has no map " + MessageText.quote(map.value()) + "."),
                        map.range(),
                        SpellingSuggestions.nearest(map.value(), maps)
                                .map(meant -> replace(site.node(), map, meant))
                                .stream()));
    }

    private void checkDictionary(XmlNode node, XPathNode.Str wanted) {
        Snapshot documents = analysis.documents();
        if (documents.named(DocumentType.DICTIONARY, wanted.value()).isEmpty()
                && documents.find(DocumentType.DICTIONARY, wanted.value()).isEmpty()) {
            collector.add(
                    FunctionCodes.DICTIONARY.warning(
                            "No dictionary is named " + MessageText.quote(wanted.value()) + "."),
                    wanted.range(),
                    SpellingSuggestions.nearest(
                            wanted.value(),
                            documents.all(DocumentType.DICTIONARY).stream()
                                    .map(Document::name)
                                    .toList())
                            .map(meant -> replace(node, wanted, meant))
                            .stream());
        }
    }

    private void checkMessage(XmlNode message) {
        message.children().stream()
                .findFirst()
                .filter(first -> !first.isXsl()
                        && Severity.ofStroomName(first.local()).isPresent()
                        && message.attribute("terminate").isEmpty()
                        && message.texts()
                                .getFirst()
                                .of(analysis.stylesheet().text())
                                .isBlank()
                        && (message.hasText() || message.children().size() > 1))
                .ifPresent(first -> collector.add(
                        FunctionCodes.LOG_TEXT_LOST.hint("What follows " + first.name() + " will be lost."),
                        first.endTag().orElse(first.startTag()).whole(),
                        first
                                .endTag()
                                .map(end -> new SourceProblem.Fix(
                                        "Move the rest inside " + first.name(),
                                        List.of(
                                                new TextEdit(end.whole(), ""),
                                                TextEdit.insert(
                                                        message.content().end(), "</" + first.name() + ">"))))
                                .stream()));
    }
}
