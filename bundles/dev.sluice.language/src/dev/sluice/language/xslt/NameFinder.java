package dev.sluice.language.xslt;

import dev.sluice.core.Range;
import dev.sluice.language.Tag;
import dev.sluice.language.xml.XmlNode;
import dev.sluice.language.xpath.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds every name in one stylesheet, and which symbol each means. */
public final class NameFinder {
    static final String LOCAL = "local ";
    /** Any template rule may be given a parameter, so all of one name are one symbol. */
    private static final String APPLIED = "applied";

    private static final String TUNNELLED = "tunnelled";
    private static final Pattern WORD = Pattern.compile("(?<![#\\S])[^#\\s]\\S*");

    private final Sheet sheet;
    private final List<Occurrence> found = new ArrayList<>();

    NameFinder(Sheet sheet) {
        this.sheet = sheet;
    }

    /** The local variables and parameters that an instruction can see, the nearest first. */
    public static Stream<XmlNode> localsAt(XmlNode node, int offset) {
        return node.outwards()
                .filter(outer -> !outer.parent().isDocument() || !outer.isXsl())
                .flatMap(outer -> outer.children().reversed().stream()
                        .filter(sibling -> sibling.range().end() <= offset && sibling.is("variable", "param")));
    }

    List<Occurrence> all() {
        for (XmlNode node : sheet.tree().elements()) {
            if (node.isXsl()) {
                declarationsIn(node);
            }
            words(
                    node,
                    node.isXsl() ? "use-attribute-sets" : "xsl:use-attribute-sets",
                    Symbol.Kind.ATTRIBUTE_SET,
                    "",
                    false);
            sheet.sitesOf(node).forEach(site -> namesIn(site.expression(), node, List.of()));
        }
        return List.copyOf(found);
    }

    private void declarationsIn(XmlNode node) {
        switch (node.local()) {
            case "variable", "param" -> words(node, "name", Symbol.Kind.VARIABLE, ownerOf(node), true);
            case "with-param" -> words(node, "name", Symbol.Kind.VARIABLE, ownerOf(node), false);
            case "template" -> {
                words(node, "name", Symbol.Kind.TEMPLATE, "", true);
                words(node, "mode", Symbol.Kind.MODE, "", true);
            }
            case "call-template" -> words(node, "name", Symbol.Kind.TEMPLATE, "", false);
            case "apply-templates" -> words(node, "mode", Symbol.Kind.MODE, "", false);
            case "mode" -> words(node, "name", Symbol.Kind.MODE, "", true);
            case "function" -> words(node, "name", Symbol.Kind.FUNCTION, "", true);
            case "key" -> words(node, "name", Symbol.Kind.KEY, "", true);
            case "attribute-set" -> words(node, "name", Symbol.Kind.ATTRIBUTE_SET, "", true);
            case "import", "include" ->
                node.setting("href")
                        .ifPresent(href -> found.add(new Occurrence(
                                new Symbol(
                                        Symbol.Kind.STYLESHEET,
                                        "",
                                        node.valueOf(href).strip(),
                                        ""),
                                sheet,
                                node,
                                href.value(),
                                false)));
            default -> {}
        }
        words(node, "default-mode", Symbol.Kind.MODE, "", false);
    }

    private String ownerOf(XmlNode binding) {
        XmlNode parent = binding.parent();
        if (parent.is("stylesheet", "transform")) {
            return "";
        } else if (binding.attribute("tunnel")
                .filter(value -> value.matches("yes|true|1"))
                .isPresent()) {
            return TUNNELLED;
        } else if (binding.is("variable") || parent.is("function")) {
            return localTo(binding.range());
        } else if (parent.is("iterate", "next-iteration")) {
            return localTo(parent.outwards()
                    .filter(outer -> outer.is("iterate"))
                    .findFirst()
                    .orElse(parent)
                    .range());
        }
        return parent.attribute("name")
                .map(name -> Symbol.of(Symbol.Kind.TEMPLATE, parent, name.strip(), "")
                        .toString())
                .orElse(APPLIED);
    }

    private String localTo(Range scope) {
        return LOCAL + sheet.document().uuid() + " " + scope.start();
    }

    private void words(XmlNode node, String attribute, Symbol.Kind kind, String owner, boolean declares) {
        node.setting(attribute)
                .map(Tag.Setting::value)
                .ifPresent(value -> WORD.matcher(sheet.text())
                        .region(value.start(), value.end())
                        .results()
                        .forEach(word -> add(kind, node, new Range(word.start(), word.end()), owner, declares)));
    }

    private void add(Symbol.Kind kind, XmlNode node, Range name, String owner, boolean declares) {
        found.add(new Occurrence(Symbol.of(kind, node, name.of(sheet.text()), owner), sheet, node, name, declares));
    }

    /** @param bound the variables that the expression itself has bound so far, the nearest first */
    private void namesIn(Expr expression, XmlNode node, List<Expr.Variable> bound) {
        switch (expression) {
            case Expr.Binding binding -> {
                namesIn(binding.value(), node, bound);
                add(
                        Symbol.Kind.VARIABLE,
                        node,
                        binding.variable().nameRange(),
                        localTo(binding.variable().range()),
                        true);
                namesIn(
                        binding.body(),
                        node,
                        Stream.concat(Stream.of(binding.variable()), bound.stream())
                                .toList());
                return;
            }
            case Expr.Variable variable ->
                add(
                        Symbol.Kind.VARIABLE,
                        node,
                        variable.nameRange(),
                        bound.stream()
                                .filter(own -> own.name().equals(variable.name()))
                                .findFirst()
                                .map(own -> localTo(own.range()))
                                .or(() -> declarationOf(node, variable).map(this::ownerOf))
                                .orElse(""),
                        false);
            case Expr.Call call
            when call.name().equals("key") ->
                call.literal(0).ifPresent(name -> add(Symbol.Kind.KEY, node, name.inside(), "", false));
            case Expr.Call call
            when call.name().contains(":")
                    && Vocabulary.routineOf(node, call.name(), Optional.empty()).isEmpty() ->
                add(Symbol.Kind.FUNCTION, node, call.nameRange(), "", false);
            default -> {}
        }
        expression.operands().forEach(operand -> namesIn(operand, node, bound));
    }

    /** Empty if it is not local. */
    private static Optional<XmlNode> declarationOf(XmlNode node, Expr.Variable variable) {
        return localsAt(node, variable.range().start())
                .filter(local -> local.attribute("name").orElse("").strip().equals(variable.name()))
                .findFirst();
    }
}
