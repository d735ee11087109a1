package dev.sluice.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sluice.core.Range;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** The colouring of XSLT, and how little of it an edit changes. */
class MarkupScannerTest {

    @Test
    void xpathIsToldApartInAttributesAndValueTemplates() {
        String text = "<xsl:if test=\"count($a) = 'x'\"><E id=\"n{$b}\"/>";
        assertEquals(
                List.of(
                        "INSTRUCTION xsl:if",
                        "FUNCTION count",
                        "VARIABLE $a",
                        "STRING 'x'",
                        "ELEMENT E",
                        "VARIABLE $b"),
                MarkupScanner.ofXslt(text).tokens().all().stream()
                        .filter(token -> !token.kind().name().matches("PUNCTUATION|ATTRIBUTE|VALUE|EXPRESSION"))
                        .map(token -> token.kind() + " " + text.substring(token.start(), token.end()))
                        .toList());
    }

    @Property(seed = "1", tries = 2000)
    void anEditChangesNoColourOutsideItsDamage(
            @ForAll("markup") String head,
            @ForAll("markup") String old,
            @ForAll("markup") String typed,
            @ForAll("markup") String tail) {
        List<Token.Kind> before = kindsOf(head + old + tail);
        List<Token.Kind> after = kindsOf(head + typed + tail);
        UnparsedSections sections = new UnparsedSections(head + typed + tail);
        Range damage = sections.changedSince(
                new UnparsedSections(head + old + tail),
                new Range(head.length(), head.length() + old.length()),
                typed.length());
        assertEquals(before.subList(0, damage.start()), after.subList(0, damage.start()));
        assertEquals(
                MarkupScanner.ofXslt(head + typed + tail).tokens().within(damage),
                sections.tokensIn(damage, MarkupScanner::ofXslt));
        int untouched = Math.max(after.size() - damage.end(), 0);
        assertEquals(before.reversed().subList(0, untouched), after.reversed().subList(0, untouched));
    }

    private static List<Token.Kind> kindsOf(String text) {
        TokenList tokens = MarkupScanner.ofXslt(text).tokens();
        return IntStream.range(0, text.length())
                .mapToObj(at -> tokens.within(new Range(at, at + 1)).stream()
                        .map(Token::kind)
                        .findFirst()
                        .orElse(null))
                .toList();
    }

    @Provide
    Arbitrary<String> markup() {
        return Arbitraries.of(
                        "<",
                        ">",
                        "/",
                        "xsl:if",
                        " test=",
                        "\"",
                        "'",
                        "{",
                        "}",
                        "$a",
                        "f(",
                        "<!--",
                        "-->",
                        "<![CDATA[",
                        "]]>",
                        "&amp;",
                        "<?",
                        "?>",
                        "\n",
                        "(:")
                .list()
                .ofMaxSize(8)
                .map(pieces -> String.join("", pieces));
    }
}
